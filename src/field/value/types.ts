import type * as React from 'react';
import type {
  AutocompleteChangeDetails,
  AutocompleteChangeReason,
  AutocompleteClasses,
  AutocompleteValue,
} from '@mui/material/Autocomplete';
import type { FilterOptionsState } from '@mui/material/useAutocomplete';
import type { Given, ValueItem } from '../../options/accessors.js';
import type { AutocompleteFieldClasses } from '../../slots/classes.js';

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

/** The field never changes an array, so `value` and `defaultValue` take a `readonly` one too. */
export type ReadonlyValue<Item, Multiple, FreeSolo> = Multiple extends true
  ? readonly (Item | (FreeSolo extends true ? string : never))[]
  : never;

export interface ValueProps<Option, Value, GivenValue, Item> {
  /** The selection. It changes only when the user acts, whatever happens to `options`. */
  value?: GivenValue | undefined;
  /** The first selection of a field whose `value` is not controlled. */
  defaultValue?: GivenValue | undefined;
  /**
   * Called when the user changes the selection. `details.option` is the option concerned.
   * Where one change adds or removes several, `details.options` has them all: the removed ones, then the added.
   */
  onChange?:
    | ((
        event: React.SyntheticEvent,
        value: Value,
        reason: AutocompleteChangeReason,
        details?: AutocompleteChangeDetails<NoInfer<Option>> & { options?: NoInfer<Option>[] },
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
