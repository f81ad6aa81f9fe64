'use client';
import * as React from 'react';
import type { UseAsyncOptionsParameters } from '../features/remote/loader/parameters.js';
import type { UseAsyncOptionsResult } from '../features/remote/useAsyncOptions.js';
import type { Flag } from '../field/value/types.js';
import type { IdAccessor } from '../options/accessors.js';
import { LooseField } from './AutocompleteField.js';
import type { AutocompleteFieldProps } from './props.js';
import type { KitComponent } from './signatures.js';
import { useAsyncProps } from './useAsyncProps.js';

type FilledByLoader = Exclude<
  keyof UseAsyncOptionsResult<unknown>,
  'onQueryChange' | 'onDemandChange' | 'onRetry'
>;

export interface AsyncAutocompleteProps<
  Option,
  Multiple extends Flag = false,
  DisableClearable extends Flag = false,
  FreeSolo extends Flag = false,
  GetId extends IdAccessor<Option> = undefined,
  Cursor = never,
>
  extends
    Omit<
      AutocompleteFieldProps<Option, Multiple, DisableClearable, FreeSolo, GetId>,
      FilledByLoader
    >,
    UseAsyncOptionsParameters<Option, Cursor> {}

/** `AutocompleteField` with its options from a server. */
export const AsyncAutocomplete = React.forwardRef<
  HTMLDivElement,
  UseAsyncOptionsParameters<unknown, unknown>
>(function AsyncAutocomplete(props, ref) {
  return <LooseField {...useAsyncProps(props)} ref={ref} />;
}) as KitComponent<'async', never>;
