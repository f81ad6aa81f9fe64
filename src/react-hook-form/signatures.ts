import type * as React from 'react';
import type { FieldPath, FieldValues } from 'react-hook-form';
import type { HasIds, InferShape, InlineLoader, UntilInferred } from '../components/signatures.js';
import type { Flag } from '../field/value/types.js';
import type { IdAccessor, OptionId } from '../options/accessors.js';
import type { RhfAsyncAutocompleteProps } from './RhfAsyncAutocomplete.js';
import type { RhfAutocompleteProps } from './RhfAutocomplete.js';

interface BoundPropsOf<
  Values extends FieldValues,
  Name extends FieldPath<Values>,
  Option,
  Multiple extends Flag,
  DisableClearable extends Flag,
  FreeSolo extends Flag,
  GetId extends IdAccessor<Option>,
  Output,
  Cursor,
> {
  field: RhfAutocompleteProps<
    Values,
    Name,
    Option,
    Multiple,
    DisableClearable,
    FreeSolo,
    GetId,
    Output
  >;
  async: RhfAsyncAutocompleteProps<
    Values,
    Name,
    Option,
    Multiple,
    DisableClearable,
    FreeSolo,
    GetId,
    Output,
    Cursor
  >;
}

type Kind = 'field' | 'async';

interface WithInlineIds<Of extends Kind, Fallback> {
  <
    Option = Fallback,
    Values extends FieldValues = FieldValues,
    Name extends FieldPath<Values> = FieldPath<Values>,
    Multiple extends Flag = false,
    DisableClearable extends Flag = false,
    FreeSolo extends Flag = false,
    Id extends OptionId = never,
    Output = Values,
    Cursor = never,
  >(
    props:
      | (BoundPropsOf<
          Values,
          Name,
          Option,
          Multiple,
          DisableClearable,
          FreeSolo,
          (option: Option) => Id,
          Output,
          Cursor
        >[Of] &
          HasIds)
      | UntilInferred<'getOptionValue', Id>,
  ): React.JSX.Element;
}

interface WithKitProps<Of extends Kind, Fallback, HasInlineLoader = false> {
  <
    Option = Fallback,
    Values extends FieldValues = FieldValues,
    Name extends FieldPath<Values> = FieldPath<Values>,
    Multiple extends Flag = false,
    DisableClearable extends Flag = false,
    FreeSolo extends Flag = false,
    GetId extends IdAccessor<Option> = undefined,
    Output = Values,
    Cursor = never,
  >(
    props:
      | (BoundPropsOf<
          Values,
          Name,
          Option,
          Multiple,
          DisableClearable,
          FreeSolo,
          GetId,
          Output,
          Cursor
        >[Of] &
          InferShape<Multiple, GetId, Cursor>)
      | InlineLoader<HasInlineLoader, Option>,
  ): React.JSX.Element;
}

/** The signatures of `KitComponent`, with the form's type parameters among them. */
export interface BoundComponent<Of extends Kind, Fallback>
  extends
    WithInlineIds<Of, Fallback>,
    WithKitProps<Of, Fallback>,
    WithKitProps<Of, never, true>,
    WithKitProps<Of, never> {}
