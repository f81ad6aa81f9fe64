'use client';
import * as React from 'react';
import {
  unstable_useEnhancedEffect as useEnhancedEffect,
  useEventCallback,
} from '@mui/material/utils';
import type { ListStatus } from '../../field/contracts.js';
import type { Reads } from '../../field/field.js';
import type { OptionsDemand, RemoteProps } from './props.js';

/** Tells the source of the options what is wanted, and works out whether `options` answer it. */
export function useRemoteState({
  props,
  state,
  options,
  query,
}: Reads<'state' | 'options' | 'query', RemoteProps<unknown, never>>) {
  const { onQueryChange, onDemandChange } = props;
  const isServer = props.filterMode === 'server';

  // Set by focus or hover. Closing clears it, so that a pick does not ask for options again.
  const [isExpected, setIsExpected] = React.useState(false);
  if (isExpected && state.wantsRows) {
    setIsExpected(false);
  }
  let demand: OptionsDemand = 'none';
  if (!query.problem && (state.wantsRows || isExpected)) {
    demand = state.wantsRows ? 'now' : 'soon';
  }

  const [reported, setReported] = React.useState({ text: '', demand: 'none' as OptionsDemand });
  const lastReported = React.useRef(reported);
  const report = useEventCallback((text: string | undefined, next: OptionsDemand) => {
    const last = lastReported.current;
    const now = { text: text ?? last.text, demand: next };
    if ((onQueryChange || onDemandChange) && (now.text !== last.text || next !== last.demand)) {
      lastReported.current = now;
      setReported(now);
      // In this order, a query is never wanted before it is known or after it is dropped.
      if (next !== last.demand && next === 'none') {
        onDemandChange?.(next);
      }
      if (now.text !== last.text) {
        onQueryChange?.(now.text);
      }
      if (next !== last.demand && next !== 'none') {
        onDemandChange?.(next);
      }
    }
  });
  const wantedText = state.wantsRows || isExpected ? query.text : undefined;
  useEnhancedEffect(() => report(wantedText, demand), [report, wantedText, demand]);
  useEnhancedEffect(() => () => report(undefined, 'none'), [report]);

  // For one render, the source has not been told yet. "No options" must not flash in it.
  const isUnreported =
    (isServer && onQueryChange !== undefined && reported.text !== query.text) ||
    (onDemandChange !== undefined && reported.demand !== demand);
  const isLoading = Boolean(props.loading) || (demand === 'now' && isUnreported);
  const hasFailed = Boolean(props.loadError) && !isLoading;

  // The built-in loader says which query it has answered. For an app that sets the props by hand,
  // it is the last one for which loading has ended.
  const guess = React.useRef<string>(undefined);
  const isSettled = !isLoading && !hasFailed;
  useEnhancedEffect(() => {
    if (demand !== 'now') {
      guess.current = undefined;
    } else if (isSettled) {
      guess.current = query.text;
    }
  });
  // An app may rewrite the query before the loader gets it, and then the guess is all there is.
  const { answeredQuery } = props;
  const isForQuery =
    answeredQuery === query.text || (answeredQuery !== null && guess.current === query.text);
  const hasRowsForQuery = options.all.length > options.unlisted.size && (!isServer || isForQuery);
  const isAnswered = isSettled || hasRowsForQuery;

  const expect = (expected: boolean) => () =>
    setIsExpected(expected && !props.disabled && !props.readOnly);
  const status: ListStatus = {
    isLoading,
    hasFailed,
    isAnswered: isAnswered && !(isServer && query.problem),
    isStale: isServer && !isAnswered,
    isPaged: props.onLoadMore !== undefined,
    hasMore: Boolean(props.hasMore),
  };
  return {
    status,
    rootProps: onDemandChange
      ? {
          onFocus: expect(true),
          onMouseEnter: expect(true),
          onBlur: expect(false),
          onMouseLeave: expect(isExpected && state.focused),
        }
      : {},
  };
}
