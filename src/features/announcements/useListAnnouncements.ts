'use client';
import * as React from 'react';
import { useEventCallback } from '@mui/material/utils';
import type { Reads } from '../../field/field.js';
import { describeQueryProblem } from '../../field/matches/useQuery.js';
import { hasOnlyNear } from '../../field/matches/useRows.js';
import type { List } from '../../list/list.js';
import { useFromLast } from '../../utils/useFromLast.js';

const DEBOUNCE_MS = 500;

/** Announces the state of the list after a pause in typing: its count, loading, failure or a new page. */
export function useListAnnouncements(
  {
    props,
    state,
    query,
    status: { hasFailed, isPaged },
    rows,
  }: Reads<'state' | 'query' | 'status' | 'rows'>,
  list: List,
  total: number | undefined,
  announce: (text: string) => void,
): void {
  const { localeText } = props;
  const { focused, open } = state;

  let status: string | undefined;
  if (open) {
    status = query.problem ?? (hasFailed ? 'failed' : list.isBusy ? 'loading' : 'results');
  }

  // MUI 9 has its own live region for "Loading…" and "No options". A screen reader skips the content
  // that it mounts with, so the kit announces that, and leaves later changes to MUI.
  const placeholder = list.count > 0 ? undefined : status;
  const muiRegion = useFromLast<{ placeholder?: string; hasChanged?: boolean } | false>(
    (last) =>
      open && {
        placeholder,
        hasChanged: last && (last.hasChanged || last.placeholder !== placeholder),
      },
  );

  const lastAnnounced = React.useRef<{ query: string; count: number }>(undefined);
  const announceStatus = useEventCallback(() => {
    const last = lastAnnounced.current;
    const count = rows.matchCount;
    if (
      placeholder &&
      muiRegion &&
      muiRegion.hasChanged &&
      state.muiStatusRef.current?.hasChildNodes()
    ) {
      return;
    }
    if (status === 'results') {
      lastAnnounced.current = { query: query.text, count };
      const isNextPage = isPaged && last?.query === query.text && count > last.count;
      const results = isNextPage
        ? localeText.announceMore(count - last.count)
        : localeText.announceResults(total ?? count);
      announce(hasOnlyNear(rows) ? `${localeText.nearMatches} ${results}` : results);
    } else if (query.problem) {
      announce(describeQueryProblem(props, query.problem));
    } else {
      announce(status === 'failed' ? localeText.announceFailure : localeText.announceLoading);
    }
  });
  React.useEffect(() => {
    if (!focused || !status) {
      lastAnnounced.current = undefined;
      return undefined;
    }
    const timer = setTimeout(announceStatus, DEBOUNCE_MS);
    return () => clearTimeout(timer);
  }, [focused, status, query.text, rows.matchCount, announceStatus]);
}
