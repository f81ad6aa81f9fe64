'use client';
import type * as React from 'react';
import type { FieldPath, FieldValues } from 'react-hook-form';
import { AsyncAutocomplete, type AsyncAutocompleteProps } from '../components/AsyncAutocomplete.js';
import type { AutocompleteFieldValue, Flag } from '../types/baseProps.js';
import type { HasIds } from '../types/component.js';
import type { IdAccessor, OptionId } from '../types/options.js';
import type { BindingProps, FittingName } from './types.js';
import { withBinding } from './withBinding.js';

export type RhfAsyncAutocompleteProps<
  Values extends FieldValues,
  Name extends FieldPath<Values>,
  Option,
  Multiple extends Flag = false,
  DisableClearable extends Flag = false,
  FreeSolo extends Flag = false,
  GetId extends IdAccessor<Option> = undefined,
  Output = Values,
  Cursor = never,
> = BindingProps<Values, Name, Output> &
  Omit<
    AsyncAutocompleteProps<Option, Multiple, DisableClearable, FreeSolo, GetId, Cursor>,
    'name' | 'required' | 'value' | 'defaultValue'
  > &
  NoInfer<
    FittingName<
      Values,
      Name,
      AutocompleteFieldValue<Option, Multiple, DisableClearable, FreeSolo, GetId>
    >
  >;

// Two signatures, for the reason given at `WithInlineIds`.
interface RhfAsyncAutocompleteComponent {
  <
    Option = never,
    Values extends FieldValues = FieldValues,
    Name extends FieldPath<Values> = FieldPath<Values>,
    Multiple extends Flag = false,
    DisableClearable extends Flag = false,
    FreeSolo extends Flag = false,
    Id extends OptionId = never,
    Output = Values,
    Cursor = never,
  >(
    props: RhfAsyncAutocompleteProps<
      Values,
      Name,
      Option,
      Multiple,
      DisableClearable,
      FreeSolo,
      (option: Option) => Id,
      Output,
      Cursor
    > &
      HasIds,
  ): React.JSX.Element;
  <
    Option = never,
    Values extends FieldValues = FieldValues,
    Name extends FieldPath<Values> = FieldPath<Values>,
    Multiple extends Flag = false,
    DisableClearable extends Flag = false,
    FreeSolo extends Flag = false,
    GetId extends IdAccessor<Option> = undefined,
    Output = Values,
    Cursor = never,
  >(
    props: RhfAsyncAutocompleteProps<
      Values,
      Name,
      Option,
      Multiple,
      DisableClearable,
      FreeSolo,
      GetId,
      Output,
      Cursor
    >,
  ): React.JSX.Element;
}

/** `AsyncAutocomplete` bound to react-hook-form. */
export const RhfAsyncAutocomplete = withBinding(
  'RhfAsyncAutocomplete',
  AsyncAutocomplete,
) as RhfAsyncAutocompleteComponent;
