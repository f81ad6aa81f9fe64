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
 * TypeScript checks a call first without its inline functions, and reports an error that it finds
 * there as if they had the wrong types. In a union with the props, this passes that first check if
 * `Prop` is such a function: only a skipped function fits a constructor, and nothing is `Inferred` yet.
 */
export type UntilInferred<Prop extends string, Inferred> = {
  [Name in Prop]: [Inferred] extends [never] ? new () => never : never;
};

export type InlineLoader<IsOn, Option> = IsOn extends true
  ? UntilInferred<'loadOptions', Option>
  : never;

/**
 * TypeScript infers nothing from props that both lack a required one and have an unknown one, as with
 * `loadOptions` in place of `options`. This is a second place to infer from. `Deferred` is any type
 * parameter: once that is known, the type is `unknown` and adds nothing.
 */
export type InferShape<Multiple, GetId, Deferred> = [Deferred] extends [unknown]
  ? unknown
  : { multiple?: Multiple; getOptionValue?: GetId };

/** For a `getOptionValue` that is an inline function, which the next signature cannot type. */
interface WithInlineIds<Of extends Kind, Fallback, Extra> {
  <
    Option = Fallback,
    Multiple extends Flag = false,
    DisableClearable extends Flag = false,
    FreeSolo extends Flag = false,
    Id extends OptionId = never,
    Cursor = never,
  >(
    props:
      | (PropsOf<Option, Multiple, DisableClearable, FreeSolo, (option: Option) => Id, Cursor>[Of] &
          Extra &
          HasIds)
      | UntilInferred<'getOptionValue', Id>,
  ): React.JSX.Element;
}

interface WithKitProps<Of extends Kind, Fallback, Extra, HasInlineLoader = false> {
  <
    Option = Fallback,
    Multiple extends Flag = false,
    DisableClearable extends Flag = false,
    FreeSolo extends Flag = false,
    GetId extends IdAccessor<Option> = undefined,
    Cursor = never,
  >(
    props:
      | (PropsOf<Option, Multiple, DisableClearable, FreeSolo, GetId, Cursor>[Of] &
          Extra &
          InferShape<Multiple, GetId, Cursor>)
      | InlineLoader<HasInlineLoader, Option>,
  ): React.JSX.Element;
}

/**
 * A generic component. `Fallback` is the option's type where none can be inferred.
 *
 * The last two signatures put an error at the prop that is wrong. Of four or more, TypeScript reports
 * only the last; of fewer it lists them all, at the tag. With `never` as the fallback, missing options
 * are not blamed on an accessor.
 */
export interface KitComponent<Of extends Kind, Fallback>
  extends
    WithInlineIds<Of, Fallback, unknown>,
    WithKitProps<Of, Fallback, unknown>,
    WithKitProps<Of, never, unknown, true>,
    WithKitProps<Of, never, unknown> {}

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
 * As an interface, the compiler finds it too complex to check.
 */
export type FieldComponent<Extra = unknown> = WithInlineIds<'field', unknown, Extra> &
  WithKitProps<'field', unknown, Extra> &
  WithMuiProps<Extra> &
  WithKitProps<'fieldOrMui', never, Extra>;
