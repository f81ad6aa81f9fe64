import type * as React from 'react';
import type { AutocompleteProps } from '@mui/material/Autocomplete';
import type { Flag } from '../field/value/types.js';
import type { IdAccessor, OptionId } from '../options/accessors.js';
import type { AsyncAutocompleteProps } from './AsyncAutocomplete.js';
import type { CreatableAutocompleteProps } from './CreatableAutocomplete.js';
import type { AutocompleteFieldProps, FieldOrMuiProps, KitProps } from './props.js';

/** The props of each kind of component. A table, since a generic type cannot be a type argument. */
export interface PropsOf<
  Option,
  Multiple extends Flag,
  DisableClearable extends Flag,
  FreeSolo extends Flag,
  GetId extends IdAccessor<Option>,
  Cursor,
> {
  field: AutocompleteFieldProps<Option, Multiple, DisableClearable, FreeSolo, GetId>;
  fieldOrMui: FieldOrMuiProps<Option, Multiple, DisableClearable, FreeSolo, GetId>;
  async: AsyncAutocompleteProps<Option, Multiple, DisableClearable, FreeSolo, GetId, Cursor>;
  creatable: CreatableAutocompleteProps<Option, Multiple, DisableClearable, FreeSolo, GetId>;
}

type Kind = keyof PropsOf<never, never, never, never, never, never>;

export interface HasIds {
  getOptionValue: NonNullable<unknown>;
}

/**
 * TypeScript first checks a call without its inline functions. This lets a `value` pass that check
 * when `getOptionValue` is such a function.
 */
interface WithInlineIds<Of extends Kind, Fallback, Extra> {
  <
    Option = Fallback,
    Multiple extends Flag = false,
    DisableClearable extends Flag = false,
    FreeSolo extends Flag = false,
    Id extends OptionId = never,
    Cursor = never,
  >(
    props: PropsOf<
      Option,
      Multiple,
      DisableClearable,
      FreeSolo,
      (option: Option) => Id,
      Cursor
    >[Of] &
      Extra &
      HasIds,
  ): React.JSX.Element;
}

interface WithKitProps<Of extends Kind, Fallback, Extra> {
  <
    Option = Fallback,
    Multiple extends Flag = false,
    DisableClearable extends Flag = false,
    FreeSolo extends Flag = false,
    GetId extends IdAccessor<Option> = undefined,
    Cursor = never,
  >(
    props: PropsOf<Option, Multiple, DisableClearable, FreeSolo, GetId, Cursor>[Of] & Extra,
  ): React.JSX.Element;
}

/** A generic component. `Fallback` is the option's type where none can be inferred. */
export interface KitComponent<Of extends Kind, Fallback, Extra = unknown>
  extends WithInlineIds<Of, Fallback, Extra>, WithKitProps<Of, Fallback, Extra> {}

type AddedProps<Option> = Omit<
  KitProps<Option, undefined>,
  keyof AutocompleteProps<Option, Flag, Flag, Flag>
>;

/** Takes whatever MUI's component does, which infers more loosely. */
interface WithMuiProps<Extra> {
  <
    Option,
    Multiple extends Flag = false,
    DisableClearable extends Flag = false,
    FreeSolo extends Flag = false,
  >(
    props: AutocompleteProps<Option, Multiple, DisableClearable, FreeSolo> &
      AddedProps<NoInfer<Option>> &
      Extra,
  ): React.JSX.Element;
}

/**
 * A generic component that takes the field's props, and `Extra`. The signatures are tried in this
 * order. The kit's stands again at the end, since errors and `styled` go by the last.
 */
export interface FieldComponent<Extra = unknown>
  extends
    KitComponent<'field', unknown, Extra>,
    WithMuiProps<Extra>,
    WithKitProps<'fieldOrMui', unknown, Extra> {}
