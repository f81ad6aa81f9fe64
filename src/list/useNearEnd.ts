'use client';
import * as React from 'react';
import { useEventCallback } from '@mui/material/utils';
import { observeVisibility } from '../utils/observeVisibility.js';
import type { ActiveRow } from './activeRow.js';
import type { List } from './list.js';

const NEAR_ROWS = 5;
// Stands in for the height of the popup where there is no geometry, as in jsdom.
const ROWS_IN_VIEW = 10;

/** Tells the list when its end comes close, by scrolling or by keyboard. */
export function useNearEnd(
  element: HTMLElement | null,
  list: List,
  active: ActiveRow,
  mountedEnd: number,
) {
  function isNearEnd(): boolean {
    if (!element?.clientHeight) {
      return element !== null && list.count < ROWS_IN_VIEW;
    }
    const { scrollHeight, scrollTop, clientHeight } = element;
    return scrollHeight > clientHeight + 1 && scrollHeight - scrollTop < clientHeight * 1.5;
  }

  const reportNearEnd = useEventCallback((hasMoved: boolean) => {
    if (
      list.onNearEnd &&
      (isNearEnd() ||
        (hasMoved && active.chosenBy === 'keyboard' && active.index >= list.count - NEAR_ROWS))
    ) {
      list.onNearEnd();
    }
  });

  // `scroll` is new when the list opens and on each key, but not when a page moves the active row.
  React.useEffect(() => reportNearEnd(true), [element, active.scroll, reportNearEnd]);

  // A list that does not scroll may be as long as the page. Its end is near once it is in sight.
  React.useEffect(() => {
    const { onNearEnd, count } = list;
    const rows = onNearEnd && mountedEnd === count && element?.querySelectorAll('[role=option]');
    const last = rows && rows[rows.length - 1];
    return last
      ? observeVisibility(last, (isSeen) => isSeen && onNearEnd(), { rootMargin: '25%' })
      : undefined;
  }, [element, list, mountedEnd]);

  return { isNearEnd, reportNearEnd };
}
