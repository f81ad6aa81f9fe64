'use client';
import * as React from 'react';
import type { FieldPath, FieldValues } from 'react-hook-form';
import { AsyncAutocomplete, type AsyncAutocompleteProps } from '../components/AsyncAutocomplete.js';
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
    FittingName<Values, Name, BoundValue<Option, Multiple, DisableClearable, FreeSolo, GetId>>
  >;

/** `AsyncAutocomplete` bound to react-hook-form. */
export const RhfAsyncAutocomplete = React.forwardRef<HTMLDivElement, UseRhfAutocompleteParameters>(
  function RhfAsyncAutocomplete(props, ref) {
    return useBoundElement(AsyncAutocomplete, props, ref);
  },
) as BoundComponent<'async', never>;
