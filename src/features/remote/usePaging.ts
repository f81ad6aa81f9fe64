'use client';
import * as React from 'react';
import { useEventCallback } from '@mui/material/utils';
import type { Reads } from '../../field/field.js';
import type { OwnerState } from '../../field/ownerState.js';
import type { List } from '../../list/list.js';
import type { RemoteProps } from './props.js';
import { renderLoadError, renderLoadMore } from './remoteParts.js';

/** So many pages in a row may leave the end of the list as it was, before the user is asked. */
const MAX_FRUITLESS_PAGES = 5;

const NO_STREAK = { query: '', end: Symbol('none') as unknown, requests: 0 };

/** Asks for the next page near the end of the list, and for a failed one when the user says so. */
export function usePaging(
  {
    props,
    state,
    mapping,
    input,
    query,
    isListing,
    status,
    rows,
  }: Reads<
    'state' | 'mapping' | 'input' | 'query' | 'isListing' | 'status' | 'rows',
    RemoteProps<unknown, never>
  >,
  ownerState: OwnerState,
  isSearchBox: boolean,
) {
  const { listboxRef } = state;
  const hasMore = Boolean(props.hasMore && props.onLoadMore) && isListing;
  const canLoad = hasMore && !status.isLoading && !status.hasFailed;

  // A page is fruitless if it is empty, repeats known options, or only adds to groups further up.
  const end: unknown = rows.count > 0 ? mapping.getKey(rows.optionAt(rows.count - 1)) : undefined;
  const streak = React.useRef(NO_STREAK);
  const [pausedAt, setPausedAt] = React.useState<{ query: string; end: unknown }>();
  if (pausedAt && (!hasMore || pausedAt.query !== query.text || pausedAt.end !== end)) {
    setPausedAt(undefined);
  }
  const isPaused = canLoad && pausedAt !== undefined;

  function loadMore(isAsked: boolean) {
    const last = streak.current;
    const continues = !isAsked && last.query === query.text && last.end === end;
    // With no rows at all, the first page was fruitless too.
    const requests = continues ? last.requests : Number(!isAsked && end === undefined);
    const pauses = requests >= MAX_FRUITLESS_PAGES;
    streak.current = { query: query.text, end, requests: requests + 1 };
    setPausedAt(pauses ? streak.current : undefined);
    if (!pauses) {
      props.onLoadMore?.();
    }
  }

  // One request for each state of the list, even if the app is slow to set `loading`.
  const isRequested = React.useRef(false);
  const onNearEnd = useEventCallback(() => {
    if (canLoad && !isPaused && !isRequested.current) {
      isRequested.current = true;
      loadMore(false);
    }
  });
  const loadedCount = props.options.length;
  React.useEffect(() => {
    isRequested.current = false;
    if (!hasMore) {
      streak.current = NO_STREAK;
    } else if (rows.count === 0 || listboxRef.current?.isNearEnd()) {
      onNearEnd();
    }
  }, [hasMore, canLoad, loadedCount, rows.count, query.text, listboxRef, onNearEnd]);

  let resume: (() => void) | undefined;
  if (isPaused) {
    resume = () => loadMore(true);
  } else if (status.hasFailed && isListing && props.onRetry) {
    resume = () => props.onRetry?.();
  }
  // Enter stays with the text of a search box, whose suggestions are only an extra.
  const takesEnter = !(isSearchBox && input.text !== '');

  // The server's total says nothing of a search in the browser.
  const hasTotal =
    hasMore && props.totalCount != null && (props.filterMode === 'server' || query.text === '');
  const total = hasTotal ? Math.max(props.totalCount!, rows.matchCount) : undefined;

  // A page is on its way, or about to be asked for.
  const isBusy = status.isLoading || (canLoad && !isPaused && rows.count === 0);

  function extendList(list: List): List {
    if (!props.hasMore) {
      return list;
    }
    return { ...list, setSize: total ?? -1, virtualize: true, wraps: false, isBusy, onNearEnd };
  }

  const keys = takesEnter ? 'Enter ArrowDown' : 'ArrowDown';
  let stop: React.ReactNode;
  if (status.hasFailed) {
    stop = renderLoadError(ownerState, resume, keys);
  } else if (isPaused) {
    stop = renderLoadMore(ownerState, resume, keys);
  }

  return {
    /** All the matches, if some are not loaded yet and their number is known. */
    total,
    count:
      total === undefined || status.isStale
        ? undefined
        : props.localeText.loadedCount(rows.count, total),
    stop,
    keys: resume && keys,
    resume,
    extendList,
  };
}
