'use client';
import * as React from 'react';
import { useAsyncOptions, type UseAsyncOptionsResult } from '../hooks/remote/useAsyncOptions.js';
import { mergeProps } from '../slots/mergeProps.js';
import type { Flag } from '../types/baseProps.js';
import type { HasIds } from '../types/component.js';
import type { IdAccessor, OptionId } from '../types/options.js';
import type { AutocompleteFieldProps } from '../types/props.js';
import type { UseAsyncOptionsParameters } from '../types/remote.js';
import { LooseField } from './AutocompleteField.js';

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

// Two signatures, for the reason given at `WithInlineIds`.
interface AsyncAutocompleteComponent {
  <
    Option = never,
    Multiple extends Flag = false,
    DisableClearable extends Flag = false,
    FreeSolo extends Flag = false,
    Id extends OptionId = never,
    Cursor = never,
  >(
    props: AsyncAutocompleteProps<
      Option,
      Multiple,
      DisableClearable,
      FreeSolo,
      (option: Option) => Id,
      Cursor
    > &
      HasIds,
  ): React.JSX.Element;
  <
    Option = never,
    Multiple extends Flag = false,
    DisableClearable extends Flag = false,
    FreeSolo extends Flag = false,
    GetId extends IdAccessor<Option> = undefined,
    Cursor = never,
  >(
    props: AsyncAutocompleteProps<Option, Multiple, DisableClearable, FreeSolo, GetId, Cursor>,
  ): React.JSX.Element;
}

/** `AutocompleteField` with its options from a server. */
export const AsyncAutocomplete = React.forwardRef<
  HTMLDivElement,
  UseAsyncOptionsParameters<unknown, unknown>
>(function AsyncAutocomplete(props, ref) {
  const { loadOptions, debounceMs, cache, retries, timeoutMs, prefetch, onLoadError, ...other } =
    props;
  return <LooseField {...mergeProps(useAsyncOptions(props), other)} ref={ref} />;
}) as AsyncAutocompleteComponent;
