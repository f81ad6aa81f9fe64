import type * as React from 'react';
import type {
  AutocompleteRenderInputParams,
  AutocompleteRenderOptionState,
  AutocompleteRenderValueGetItemProps,
} from '@mui/material/Autocomplete';
import type { AutocompleteFieldOwnerState, BaseProps, FieldItem, Flag } from './baseProps.js';
import type { AutocompleteFieldLocaleText } from './localeText.js';
import type { IdAccessor } from './options.js';
import type {
  AutocompleteFieldSlotProps,
  AutocompleteFieldSlots,
  MuiSlotOwnerState,
} from './slots.js';

export interface AutocompleteFieldProps<
  Option,
  Multiple extends Flag = false,
  DisableClearable extends Flag = false,
  FreeSolo extends Flag = false,
  GetId extends IdAccessor<Option> = undefined,
> extends BaseProps<Option, Multiple, DisableClearable, FreeSolo, GetId> {
  /** A ref to the root element. */
  ref?: React.Ref<HTMLDivElement> | undefined;
  /**
   * Renders the text field yourself. `params` carries the field props that you set (`label`,
   * `error`, …), so spreading it on a `TextField` keeps them.
   */
  renderInput?: ((params: AutocompleteRenderInputParams) => React.ReactNode) | undefined;
  /** Renders a row yourself. Spread `props` on its element. */
  renderOption?:
    | ((
        props: React.HTMLAttributes<HTMLLIElement> & { key: React.Key },
        option: NoInfer<Option>,
        state: AutocompleteRenderOptionState,
        ownerState: MuiSlotOwnerState<NoInfer<Option>>,
      ) => React.ReactNode)
    | undefined;
  /** Renders the selection inside the field yourself. With `getOptionValue` it is given ids. */
  renderValue?:
    | ((
        value: Multiple extends true
          ? FieldItem<Option, FreeSolo, GetId>[]
          : FieldItem<Option, FreeSolo, GetId>,
        getItemProps: AutocompleteRenderValueGetItemProps<Multiple>,
        ownerState: MuiSlotOwnerState<NoInfer<Option>>,
      ) => React.ReactNode)
    | undefined;
  /** The components used for MUI's parts and the kit's. */
  slots?: AutocompleteFieldSlots<NoInfer<Option>> | undefined;
  /**
   * Props for each slot, or a function of `ownerState` that returns them. They are merged with the
   * kit's: classes and `sx` add up, handlers chain, refs fork.
   */
  slotProps?: AutocompleteFieldSlotProps<NoInfer<Option>> | undefined;
}

/** The props as the kit's internals see them, where an option is any value. */
export interface LooseProps extends Omit<
  AutocompleteFieldProps<unknown, boolean, boolean, boolean>,
  'getOptionValue' | 'renderValue'
> {
  getOptionValue?: string | ((option: unknown) => unknown);
  /** `'chip'` shows a single value as the default chip. */
  renderValue?:
    | 'chip'
    | ((
        value: unknown,
        getItemProps: AutocompleteRenderValueGetItemProps<true>,
        ownerState: MuiSlotOwnerState<unknown>,
      ) => React.ReactNode);
}

/** `LooseProps` once the theme and the defaults are applied. */
export interface FieldProps extends LooseProps {
  id: string | undefined;
  options: readonly unknown[];
  localeText: AutocompleteFieldLocaleText;
}

/** What a theme's `defaultProps` may set and its `variants` may test. */
export type ThemeProps = Partial<
  AutocompleteFieldProps<Record<string, never>, boolean, boolean, boolean, string>
> &
  Partial<Pick<AutocompleteFieldOwnerState, 'focused' | 'popupOpen' | 'query'>>;
