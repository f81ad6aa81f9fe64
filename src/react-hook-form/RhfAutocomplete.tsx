'use client';
import * as React from 'react';
import type { FieldPath, FieldValues } from 'react-hook-form';
import { AutocompleteField } from '../components/AutocompleteField.js';
import type { AutocompleteFieldProps } from '../components/props.js';
import type { Flag } from '../field/value/types.js';
import type { IdAccessor } from '../options/accessors.js';
import type { BoundComponent } from './signatures.js';
import type {
  BindingProps,
  BoundValue,
  FittingName,
  UseRhfAutocompleteParameters,
} from './types.js';
import { useBoundElement } from './useBoundElement.js';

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
    FittingName<Values, Name, BoundValue<Option, Multiple, DisableClearable, FreeSolo, GetId>>
  >;

/** `AutocompleteField` bound to react-hook-form. */
export const RhfAutocomplete = React.forwardRef<HTMLDivElement, UseRhfAutocompleteParameters>(
  function RhfAutocomplete(props, ref) {
    return useBoundElement(AutocompleteField, props, ref);
  },
) as BoundComponent<'field', unknown>;
