'use client';
import * as React from 'react';
import {
  unstable_useEnhancedEffect as useEnhancedEffect,
  useEventCallback,
} from '@mui/material/utils';
import type { FieldProps } from '../../types/props.js';
import type { OptionsDemand } from '../../types/remote.js';
import type { FieldState } from './useFieldState.js';
import type { FieldOptions } from './useOptions.js';
import type { Query } from './useQuery.js';

export type RemoteState = ReturnType<typeof useRemoteState>;

/** Tells the source of the options what is wanted, and works out whether `options` answer it. */
export function useRemoteState(
  props: FieldProps,
  state: FieldState,
  options: FieldOptions,
  query: Query,
) {
  const { onQueryChange, onDemandChange } = props;
  const isServer = props.filterMode === 'server';

  // Set by focus or hover. Closing clears it, so that a pick does not ask for options again.
  const [isExpected, setIsExpected] = React.useState(false);
  if (isExpected && state.open) {
    setIsExpected(false);
  }
  let demand: OptionsDemand = 'none';
  if (!query.problem && (state.open || isExpected)) {
    demand = state.open ? 'now' : 'soon';
  }

  const [told, setTold] = React.useState({ text: '', demand: 'none' as OptionsDemand });
  const lastTold = React.useRef(told);
  const tell = useEventCallback((text: string | undefined, next: OptionsDemand) => {
    const last = lastTold.current;
    const now = { text: text ?? last.text, demand: next };
    if ((onQueryChange || onDemandChange) && (now.text !== last.text || next !== last.demand)) {
      lastTold.current = now;
      setTold(now);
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
  const wantedText = state.open || isExpected ? query.text : undefined;
  useEnhancedEffect(() => tell(wantedText, demand), [tell, wantedText, demand]);
  useEnhancedEffect(() => () => tell(undefined, 'none'), [tell]);

  // For one render the source has yet to hear the news. "No options" must not flash in it.
  const isUntold =
    (isServer && onQueryChange !== undefined && told.text !== query.text) ||
    (onDemandChange !== undefined && told.demand !== demand);
  const isLoading = Boolean(props.loading) || (demand === 'now' && isUntold);
  const hasFailed = Boolean(props.loadError) && !isLoading;

  const answered = React.useRef<string>(undefined);
  const isSettled = !isLoading && !hasFailed;
  useEnhancedEffect(() => {
    if (demand !== 'now') {
      answered.current = undefined;
    } else if (isSettled) {
      answered.current = query.text;
    }
  });
  const hasRowsForQuery =
    options.all.length > options.created.size && (!isServer || answered.current === query.text);
  const isAnswered = isSettled || hasRowsForQuery;

  const expect = (expected: boolean) => () =>
    setIsExpected(expected && !props.disabled && !props.readOnly);
  return {
    isLoading,
    hasFailed,
    /** Whether `options` tell what there is for this query. Later pages may still be loading. */
    isAnswered: isAnswered && !(isServer && query.problem),
    /** Whether the rows are left over from an earlier query. */
    isStale: isServer && !isAnswered,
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
