'use client';
import * as React from 'react';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import type { ActiveRow } from './activeRow.js';
import { findMovedRow } from './list.js';
import { scrollListTo } from './listDom.js';
import type { RowLayout } from './rowLayout.js';

/** Keeps a row of a virtual list still when others come or go: the keyboard's if in view, else the top one. */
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
    if (
      !element ||
      !layout ||
      !oldLayout ||
      !isSameSearch ||
      (old.list === list && oldLayout === layout)
    ) {
      return;
    }
    const { scrollTop, clientHeight } = element;
    const activeTop =
      old.reason === 'keyboard' && old.index !== -1
        ? oldLayout.offsetOf(old.index) - scrollTop
        : -1;
    const isActiveInView = activeTop >= 0 && activeTop < clientHeight;
    if (scrollTop > 0) {
      const was = isActiveInView ? old.index : oldLayout.indexAt(scrollTop);
      const now = findMovedRow(list, old.list.keyAt(was), was, old.list.count);
      if (now !== -1) {
        scrollListTo(element, scrollTop + layout.offsetOf(now) - oldLayout.offsetOf(was));
      }
    }
  }, [element, active, layout]);
}
