'use client';
import * as React from 'react';
import { useEventCallback } from '@mui/material/utils';
import type { Reads } from '../../field/field.js';
import { describeQueryProblem } from '../../field/matches/useQuery.js';
import { hasOnlyNear } from '../../field/matches/useRows.js';
import type { List } from '../../list/list.js';
import { useFromLast } from '../../utils/useFromLast.js';

const SETTLE_MS = 500;

/** Tells the state of the list once typing settles: its count, loading, failure or a new page. */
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
  say: (text: string) => void,
): void {
  const { localeText } = props;
  const { focused, open } = state;

  let status: string | undefined;
  if (open) {
    status = query.problem ?? (hasFailed ? 'failed' : list.isBusy ? 'loading' : 'results');
  }

  // MUI 9 has a live region for what stands in place of the list. It cannot speak its first
  // content, with which it is mounted, but from then on it does, and the kit keeps quiet.
  const placeholder = list.count > 0 ? undefined : status;
  const region = useFromLast<{ placeholder?: string; hasChanged?: boolean } | false>(
    (last) =>
      open && {
        placeholder,
        hasChanged: last && (last.hasChanged || last.placeholder !== placeholder),
      },
  );

  const spoken = React.useRef<{ query: string; count: number }>(undefined);
  const sayStatus = useEventCallback(() => {
    const last = spoken.current;
    const count = rows.matchCount;
    if (placeholder && region && region.hasChanged && state.muiStatusRef.current?.hasChildNodes()) {
      return;
    }
    if (status === 'results') {
      spoken.current = { query: query.text, count };
      const isNextPage = isPaged && last?.query === query.text && count > last.count;
      const results = isNextPage
        ? localeText.announceMore(count - last.count)
        : localeText.announceResults(total ?? count);
      say(hasOnlyNear(rows) ? `${localeText.nearMatches} ${results}` : results);
    } else if (query.problem) {
      say(describeQueryProblem(props, query.problem));
    } else {
      say(status === 'failed' ? localeText.announceFailure : localeText.announceLoading);
    }
  });
  React.useEffect(() => {
    if (!focused || !status) {
      spoken.current = undefined;
      return undefined;
    }
    const timer = setTimeout(sayStatus, SETTLE_MS);
    return () => clearTimeout(timer);
  }, [focused, status, query.text, rows.matchCount, sayStatus]);
}
