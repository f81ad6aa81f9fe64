'use client';
import type { FieldPath, FieldValues } from 'react-hook-form';
import { AutocompleteField } from '../components/AutocompleteField.js';
import type { AutocompleteFieldProps } from '../components/props.js';
import type { AutocompleteFieldValue, Flag } from '../field/value/types.js';
import type { IdAccessor } from '../options/accessors.js';
import type { BoundComponent } from './signatures.js';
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

/** `AutocompleteField` bound to react-hook-form. */
export const RhfAutocomplete = withBinding('RhfAutocomplete', AutocompleteField) as BoundComponent<
  'field',
  unknown
>;
