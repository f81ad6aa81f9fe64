'use client';
import type * as React from 'react';
import type { FieldPath, FieldValues } from 'react-hook-form';
import { AutocompleteField } from '../components/AutocompleteField.js';
import type { AutocompleteFieldValue, Flag } from '../types/baseProps.js';
import type { HasIds } from '../types/component.js';
import type { IdAccessor, OptionId } from '../types/options.js';
import type { AutocompleteFieldProps } from '../types/props.js';
import type { BindingProps, FittingName } from './types.js';
import { withBinding } from './withBinding.js';

export type RhfAutocompleteProps<
  Values extends FieldValues,
  Name extends FieldPath<Values>,
  Option,
  Multiple extends Flag = false,
  DisableClearable extends Flag = false,
  FreeSolo extends Flag = false,
  GetId extends IdAccessor<Option> = undefined,
  Output = Values,
> = BindingProps<Values, Name, Output> &
  Omit<
    AutocompleteFieldProps<Option, Multiple, DisableClearable, FreeSolo, GetId>,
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
interface RhfAutocompleteComponent {
  <
    Option,
    Values extends FieldValues = FieldValues,
    Name extends FieldPath<Values> = FieldPath<Values>,
    Multiple extends Flag = false,
    DisableClearable extends Flag = false,
    FreeSolo extends Flag = false,
    Id extends OptionId = never,
    Output = Values,
  >(
    props: RhfAutocompleteProps<
      Values,
      Name,
      Option,
      Multiple,
      DisableClearable,
      FreeSolo,
      (option: Option) => Id,
      Output
    > &
      HasIds,
  ): React.JSX.Element;
  <
    Option,
    Values extends FieldValues = FieldValues,
    Name extends FieldPath<Values> = FieldPath<Values>,
    Multiple extends Flag = false,
    DisableClearable extends Flag = false,
    FreeSolo extends Flag = false,
    GetId extends IdAccessor<Option> = undefined,
    Output = Values,
  >(
    props: RhfAutocompleteProps<
      Values,
      Name,
      Option,
      Multiple,
      DisableClearable,
      FreeSolo,
      GetId,
      Output
    >,
  ): React.JSX.Element;
}

/** `AutocompleteField` bound to react-hook-form. */
export const RhfAutocomplete = withBinding(
  'RhfAutocomplete',
  AutocompleteField,
) as RhfAutocompleteComponent;
