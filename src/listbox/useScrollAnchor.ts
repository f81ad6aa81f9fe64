'use client';
import * as React from 'react';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import type { ActiveRow } from './activeRow.js';
import { findMovedRow } from './list.js';
import { scrollListTo } from './listDom.js';
import type { RowLayout } from './rowLayout.js';

/** The row that the keyboard went to if it is in view, else the top one. */
function findAnchor(
  { scrollTop, clientHeight }: HTMLElement,
  active: ActiveRow,
  layout: RowLayout,
) {
  const isByKey = active.reason === 'keyboard' && active.index !== -1;
  const top = isByKey ? layout.offsetOf(active.index) - scrollTop : -1;
  return top >= 0 && top < clientHeight ? active.index : layout.indexAt(scrollTop);
}

/** Keeps the rows in view of a virtual list still when others come or go. */
export function useScrollAnchor(
  element: HTMLElement | null,
  active: ActiveRow,
  layout: RowLayout | undefined,
): void {
  const previous = React.useRef({ active, layout });
  useEnhancedEffect(() => {
    const { active: old, layout: oldLayout } = previous.current;
    previous.current = { active, layout };
    const { list } = active;

    const isSameSearch = old.list.query === list.query && old.list.selection === list.selection;
    const hasChanged = old.list !== list || oldLayout !== layout;
    if (
      !layout ||
      !oldLayout ||
      !isSameSearch ||
      !hasChanged ||
      !element ||
      element.scrollTop <= 0
    ) {
      return;
    }
    const was = findAnchor(element, old, oldLayout);
    const now = findMovedRow(list, old.list.keyAt(was), was, old.list.count);
    if (now !== -1) {
      scrollListTo(element, element.scrollTop + layout.offsetOf(now) - oldLayout.offsetOf(was));
    }
  }, [element, active, layout]);
}
