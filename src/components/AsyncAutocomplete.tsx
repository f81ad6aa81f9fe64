'use client';
import * as React from 'react';
import type { UseAsyncOptionsParameters } from '../features/remote/loader/parameters.js';
import { useAsyncOptions, type UseAsyncOptionsResult } from '../features/remote/useAsyncOptions.js';
import type { Flag } from '../field/value/types.js';
import type { IdAccessor } from '../options/accessors.js';
import { mergeProps } from '../slots/mergeProps.js';
import { LooseField } from './AutocompleteField.js';
import type { AutocompleteFieldProps } from './props.js';
import type { KitComponent } from './signatures.js';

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
  const { loadOptions, debounceMs, cache, retries, timeoutMs, prefetch, onLoadError, ...other } =
    props;
  return <LooseField {...mergeProps(useAsyncOptions(props), other)} ref={ref} />;
}) as KitComponent<'async', never>;
