import type * as React from 'react';
import type {
  AutocompleteChangeDetails,
  AutocompleteChangeReason,
  AutocompleteClasses,
  AutocompleteProps,
  AutocompleteValue,
} from '@mui/material/Autocomplete';
import type { FilterOptionsState } from '@mui/material/useAutocomplete';
import type { AutocompleteFieldClasses } from './classes.js';
import type { FeatureProps } from './featureProps.js';
import type { Given, ValueItem } from './options.js';

export type Flag = boolean | undefined;

/** One item of the value: an option or its id, or with `freeSolo` any text. */
export type FieldItem<Option, FreeSolo, GetId> = NoInfer<
  ValueItem<Option, GetId> | (FreeSolo extends true ? string : never)
>;

/** The type of `value`, given the props that shape it. */
export type AutocompleteFieldValue<
  Option,
  Multiple extends Flag = false,
  DisableClearable extends Flag = false,
  FreeSolo extends Flag = false,
  GetId = undefined,
> = AutocompleteValue<ValueItem<Option, GetId>, Multiple, DisableClearable, FreeSolo>;

interface ValueProps<Option, Value, GivenValue, Item> {
  /** The selection. It changes only when the user acts, whatever happens to `options`. */
  value?: GivenValue | undefined;
  /** The first selection of a field whose `value` is not controlled. */
  defaultValue?: GivenValue | undefined;
  /** Called when the user changes the selection. `details.option` is the option concerned. */
  onChange?:
    | ((
        event: React.SyntheticEvent,
        value: Value,
        reason: AutocompleteChangeReason,
        details?: AutocompleteChangeDetails<NoInfer<Option>>,
      ) => void)
    | undefined;
  /** Replaces the comparison by key. It runs for each pair, so prefer `getOptionKey`. */
  isOptionEqualToValue?: ((option: Option, value: Item) => boolean) | undefined;
  /** Replaces the built-in search. Its results are still grouped and marked. */
  filterOptions?:
    | ((
        options: NoInfer<Option>[],
        state: FilterOptionsState<NoInfer<Option>>,
      ) => readonly NoInfer<Given<Option>>[])
    | undefined;
  /** Adds class names to the kit's parts and to MUI's. */
  classes?: Partial<AutocompleteClasses & AutocompleteFieldClasses> | undefined;
}

/** The props whose types mention `ownerState`, which in turn holds the others. */
type RenderPropName = 'slots' | 'slotProps' | 'renderInput' | 'renderOption' | 'renderValue';

export interface BaseProps<
  Option,
  Multiple extends Flag,
  DisableClearable extends Flag,
  FreeSolo extends Flag,
  GetId,
>
  extends
    Omit<
      AutocompleteProps<NoInfer<Option>, Multiple, DisableClearable, FreeSolo>,
      | keyof FeatureProps<Option, GetId>
      | keyof ValueProps<Option, never, never, never>
      | RenderPropName
      | 'ref'
    >,
    FeatureProps<Option, GetId>,
    ValueProps<
      Option,
      NoInfer<AutocompleteFieldValue<Option, Multiple, DisableClearable, FreeSolo, GetId>>,
      NoInfer<
        AutocompleteValue<Given<ValueItem<Option, GetId>>, Multiple, DisableClearable, FreeSolo>
      >,
      FieldItem<Option, FreeSolo, GetId>
    > {}

/** What slots, `slotProps` callbacks and theme callbacks know of the field: its props and state. */
export interface AutocompleteFieldOwnerState<Option = unknown> extends Omit<
  BaseProps<Option, boolean, boolean, boolean, unknown>,
  Exclude<keyof ValueProps<Option, never, never, never>, 'classes'> | 'options' | 'getOptionLabel'
> {
  options: readonly Option[];
  /** The current selection, controlled or not. */
  value: unknown;
  /** The label of an option, whichever form the prop has. */
  getOptionLabel: (option: Option) => string;
  inputValue: string;
  /** The trimmed text that is being searched for. */
  query: string;
  focused: boolean;
  popupOpen: boolean;
}
