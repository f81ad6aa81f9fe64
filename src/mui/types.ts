import type * as React from 'react';
import type { AutocompleteOwnerState, AutocompleteProps } from '@mui/material/Autocomplete';
import type { ChipProps } from '@mui/material/Chip';
import type { PaperProps } from '@mui/material/Paper';
import type { PopperProps } from '@mui/material/Popper';
import type { SxProps, Theme } from '@mui/material/styles';

/** MUI's props, less those to which the kit gives a wider type or an `ownerState` of its own. */
export type MuiProps<
  Option,
  Multiple extends boolean | undefined,
  DisableClearable extends boolean | undefined,
  FreeSolo extends boolean | undefined,
> = Omit<
  AutocompleteProps<Option, Multiple, DisableClearable, FreeSolo>,
  'groupBy' | 'slots' | 'slotProps' | 'renderInput' | 'renderOption' | 'renderValue' | 'ref'
>;

/** What only MUI knows of its parts. */
export type MuiState<Option = unknown> = Pick<
  AutocompleteOwnerState<Option, boolean, boolean, boolean>,
  | 'disablePortal'
  | 'expanded'
  | 'fullWidth'
  | 'hasClearIcon'
  | 'hasPopupIcon'
  | 'inputFocused'
  | 'size'
>;

interface ItemProps {
  className: string;
  disabled: boolean;
  'data-item-index': number;
  tabIndex: -1;
  onDelete: (event: unknown) => void;
}

/** The second parameter of `renderValue`, which came with MUI 7.0.2. */
export type GetItemProps<Multiple = true> = Multiple extends true
  ? (item: { index: number }) => ItemProps & { key: number }
  : (item?: { index?: number | undefined }) => ItemProps;

type AnyAutocomplete<Option> = AutocompleteProps<Option, boolean, boolean, boolean>;
type Installed<Option, Name> = NonNullable<
  AnyAutocomplete<Option>[Name & keyof AnyAutocomplete<Option>]
>;

/** The slots that the kit has with any version, and their props. */
interface CommonSlots {
  chip: ChipProps;
  listbox: React.HTMLAttributes<HTMLElement>;
  paper: PaperProps;
  popper: PopperProps;
}

type InstalledSlots = 'slots' extends keyof AnyAutocomplete<unknown>
  ? Installed<unknown, 'slots'>
  : unknown;

export type MuiSlots = InstalledSlots & {
  [Name in Exclude<keyof CommonSlots, keyof InstalledSlots>]?: React.JSXElementConstructor<
    CommonSlots[Name]
  >;
};

export type MuiSlotProps<Option> = Installed<Option, 'slotProps'> & {
  [Name in Exclude<keyof CommonSlots, keyof Installed<unknown, 'slotProps'>>]?: Partial<
    CommonSlots[Name]
  > & { component?: React.ElementType; sx?: SxProps<Theme>; ref?: React.Ref<Element> };
};

/** Before 9, MUI's `isOptionEqualToValue` is not typed for free text. As a method, either form fits. */
export type MuiComparison<Option, Item> = {
  compare(option: Option, value: Item): boolean;
}['compare'];
