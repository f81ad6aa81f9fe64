'use client';
import type { UseAsyncOptionsParameters } from '../features/remote/loader/parameters.js';
import { useAsyncOptions } from '../features/remote/useAsyncOptions.js';
import { mergeProps } from '../slots/mergeProps.js';
import type { AnyProps } from '../utils/props.js';

/** Turns the props of `AsyncAutocomplete` into the field's. */
export function useAsyncProps(props: UseAsyncOptionsParameters<unknown, unknown>): AnyProps {
  const { loadOptions, debounceMs, cache, retries, timeoutMs, prefetch, onLoadError, ...other } =
    props;
  return mergeProps(useAsyncOptions(props), other);
}
