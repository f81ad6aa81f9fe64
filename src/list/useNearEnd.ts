'use client';
import * as React from 'react';
import { useEventCallback } from '@mui/material/utils';
import type { ActiveRow } from './activeRow.js';
import type { List } from './list.js';

const NEAR_ROWS = 5;
// Stands in for the height of the popup where there is no geometry, as in jsdom.
const ROWS_IN_VIEW = 10;

/** Tells the list when its end comes close, by scrolling or by keyboard. */
export function useNearEnd(element: HTMLElement | null, list: List, active: ActiveRow) {
  function isNearEnd(): boolean {
    if (!element?.clientHeight) {
      return element !== null && list.count < ROWS_IN_VIEW;
    }
    return element.scrollHeight - element.scrollTop < element.clientHeight * 1.5;
  }

  const reportNearEnd = useEventCallback((hasMoved: boolean) => {
    if (
      list.onNearEnd &&
      (isNearEnd() ||
        (hasMoved && active.reason === 'keyboard' && active.index >= list.count - NEAR_ROWS))
    ) {
      list.onNearEnd();
    }
  });

  // `scroll` is new when the list opens and on each key, but not when a page moves the active row.
  React.useEffect(() => reportNearEnd(true), [element, active.scroll, reportNearEnd]);

  return { isNearEnd, reportNearEnd };
}
