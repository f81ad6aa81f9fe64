'use client';
import * as React from 'react';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import type { ActiveRow } from '../activeRow.js';
import { findMovedRow } from '../list.js';
import { scrollListTo } from '../listDom.js';
import type { RowLayout } from './rowLayout.js';

/** The row that the keyboard went to if it is in view, else the top one. */
function findAnchor(
  { scrollTop, clientHeight }: HTMLElement,
  active: ActiveRow,
  layout: RowLayout,
) {
  // Each page pushes the Add row on. Following it would keep the end in view, and load for ever.
  const { index, chosenBy, list } = active;
  const isByKey = chosenBy === 'keyboard' && index !== -1 && index !== list.addRow;
  const top = isByKey ? layout.offsetOf(index) - scrollTop : -1;
  return top >= 0 && top < clientHeight ? index : layout.indexAt(scrollTop);
}

/** Keeps a virtual list's visible rows in place when other rows are added or removed. */
export function useScrollAnchor(
  element: HTMLElement | null,
  active: ActiveRow,
  layout: RowLayout | undefined,
): void {
  const previous = React.useRef({ active, layout });
  // Until rows that moved are measured again, the layout may name the wrong one as the top row.
  const lastAnchor = React.useRef<{ active: ActiveRow; scrollTop: number; index: number }>(
    undefined,
  );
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
    const isAnchorValid =
      lastAnchor.current?.active === old && lastAnchor.current.scrollTop === element.scrollTop;
    const oldIndex = isAnchorValid
      ? lastAnchor.current!.index
      : findAnchor(element, old, oldLayout);
    const newIndex = findMovedRow(list, old.list.keyAt(oldIndex), oldIndex, old.list.count);
    if (newIndex !== -1) {
      scrollListTo(
        element,
        element.scrollTop + layout.offsetOf(newIndex) - oldLayout.offsetOf(oldIndex),
      );
      lastAnchor.current = { active, scrollTop: element.scrollTop, index: newIndex };
    }
  }, [element, active, layout]);
}
