import type * as React from 'react';
import type { SxProps, Theme } from '@mui/material/styles';
import type { TextFieldProps } from '@mui/material/TextField';
import type { MuiSlotProps, MuiSlots, MuiState } from '../mui/types.js';
import type { AutocompleteFieldOwnerState } from './props.js';

/** The field's state, with what MUI adds for the parts that it renders. */
export type MuiSlotOwnerState<Option> = AutocompleteFieldOwnerState<Option> & MuiState<Option>;

interface OptionOwnerState<Option = unknown> extends AutocompleteFieldOwnerState<Option> {
  option: Option;
  index: number;
  selected: boolean;
}

interface ChipState<Option> {
  /** `undefined` for free text, and for an id that has no option. */
  option: Option | undefined;
  /** Its place in the value. */
  index: number;
}

interface GroupHeaderOwnerState<Option = unknown> extends AutocompleteFieldOwnerState<Option> {
  group: string;
  /** The number of matches in the group. */
  count: number;
}

interface CreateOptionOwnerState<Option = unknown> extends AutocompleteFieldOwnerState<Option> {
  /** The text that the row would create. */
  text: string;
  /** Whether `onCreate` is at work on it. */
  pending: boolean;
}

type ElementProps<Tag extends 'div' | 'li'> = React.ComponentPropsWithRef<Tag> & {
  sx?: SxProps<Theme>;
};

/** For each of the kit's slots, the props that it takes and the `ownerState` that it is given. */
interface SlotTable<Option> {
  /** The text field, unless `renderInput` replaces it. */
  textField: [Partial<TextFieldProps>, AutocompleteFieldOwnerState<Option>];
  /** A row, unless `renderOption` replaces it. `children` is the default content. */
  option: [ElementProps<'li'>, OptionOwnerState<Option>];
  /** The heading of a group, unless `renderGroup` replaces it. */
  groupHeader: [ElementProps<'div'>, GroupHeaderOwnerState<Option>];
  /** The row that creates an option. `children` is its text. */
  createOption: [ElementProps<'li'>, CreateOptionOwnerState<Option>];
  /** A failed request. `children` is the message and the Retry button; see `ownerState.loadError`. */
  error: [ElementProps<'div'>, AutocompleteFieldOwnerState<Option>];
  /** Above the list. Rendered only if the slot or its `children` are given. */
  header: [ElementProps<'div'>, AutocompleteFieldOwnerState<Option>];
  /** Below the list. Rendered only if the slot or its `children` are given. */
  footer: [ElementProps<'div'>, AutocompleteFieldOwnerState<Option>];
  /** In place of the list while the first rows load. `children` is `loadingText`. */
  loading: [ElementProps<'div'>, AutocompleteFieldOwnerState<Option>];
  /** In place of the list when nothing matches. `children` is `noOptionsText`. */
  noOptions: [ElementProps<'div'>, AutocompleteFieldOwnerState<Option>];
}

type SlotName = keyof SlotTable<unknown>;

/** The props of a component that fills one of the kit's slots. */
export type AutocompleteFieldSlotComponentProps<
  Name extends SlotName,
  Option = unknown,
> = SlotTable<Option>[Name][0] & {
  ownerState: SlotTable<Option>[Name][1];
};

export type AutocompleteFieldSlots<Option = unknown> = MuiSlots & {
  [Name in keyof SlotTable<Option>]?:
    | React.JSXElementConstructor<AutocompleteFieldSlotComponentProps<Name, Option>>
    | keyof React.JSX.IntrinsicElements;
};

type PropsOrCallback<Props, OwnerState> = Props | ((ownerState: OwnerState) => Props);

type ExtraProps = { component?: React.ElementType; [data: `data-${string}`]: unknown };

/** `State` is the `ownerState` of the slots that are MUI's. */
export type SlotProps<Option, State> = {
  [Name in keyof MuiSlotProps<Option>]?: PropsOrCallback<
    Exclude<MuiSlotProps<Option>[Name], undefined | ((ownerState: never) => unknown)>,
    Name extends 'chip' ? State & ChipState<Option> : State
  >;
} & {
  [Name in keyof SlotTable<Option>]?: PropsOrCallback<
    SlotTable<Option>[Name][0] & ExtraProps,
    SlotTable<Option>[Name][1]
  >;
};

export type AutocompleteFieldSlotProps<Option = unknown> = SlotProps<
  Option,
  MuiSlotOwnerState<Option>
>;
