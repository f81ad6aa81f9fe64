'use client';
import * as React from 'react';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import { useOnRemoval } from '../../field/useLatest.js';
import { describeContent } from '../../utils/describeContent.js';
import { createLoader } from './loader/createLoader.js';
import type { UseAsyncOptionsParameters } from './loader/parameters.js';
import type { RemoteProps } from './props.js';

/** Props to spread on any component of the kit. */
export interface UseAsyncOptionsResult<Option> extends Omit<
  RemoteProps<Option>,
  'resolveOptions' | 'onResolveError'
> {
  options: readonly Option[];
}

/** Loads options from a server: debounced, cached, paged and aborted when no longer wanted. */
export function useAsyncOptions<Option, Cursor = never>(
  parameters: UseAsyncOptionsParameters<Option, Cursor>,
): UseAsyncOptionsResult<Option> {
  const { sourceKey, filterMode = 'server' } = parameters;
  const settings = React.useRef(parameters);
  const [loader] = React.useState(() => createLoader(() => settings.current));
  const state = React.useSyncExternalStore(loader.subscribe, loader.getState, loader.getState);

  const source = describeContent([sourceKey, filterMode]);
  const loadedSource = React.useRef(source);
  useEnhancedEffect(() => {
    settings.current = parameters;
    if (loadedSource.current !== source) {
      loadedSource.current = source;
      loader.reset();
    }
  });
  useEnhancedEffect(() => loader.abort, [loader]);
  // A field that is only hidden goes on waiting for its look-ups.
  useOnRemoval(loader.abortLookUps);

  const awaitsWholeList =
    (state.answeredQuery === null && state.status !== 'failed') || state.hasMore;

  return {
    options: state.options,
    filterMode,
    sourceKey,
    answeredQuery: state.answeredQuery,
    loading: state.status === 'loading',
    loadError: state.error,
    hasMore: state.hasMore,
    totalCount: state.total,
    onQueryChange: loader.setQuery,
    onDemandChange: loader.setDemand,
    onRetry: loader.retry,
    findOptions: filterMode === 'server' || awaitsWholeList ? loader.find : undefined,
    onLoadMore: state.isPaged ? loader.loadMore : undefined,
  };
}
