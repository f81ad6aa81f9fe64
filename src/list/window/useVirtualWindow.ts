'use client';
import * as React from 'react';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import { observeSize } from '../../utils/observeSize.js';
import { chain } from '../../utils/props.js';
import type { List } from '../list.js';
import { createRowLayout, type RowLayout } from './rowLayout.js';
import { useRowSizes } from './useRowSizes.js';
import { useViewport } from './useViewport.js';

const OVERSCAN = 3;
// More rows than this would freeze the page if all were mounted.
const MAX_PLAIN_ROWS = 5000;

export interface VirtualWindow {
  /** `undefined` for a plain list. */
  layout: RowLayout | undefined;
  start: number;
  end: number;
}

/** Decides which rows are mounted. */
export function useVirtualWindow(element: HTMLElement | null, list: List): VirtualWindow {
  const { sections, count, hasCustomGroups } = list;
  const { sizes, measure, isMeasured } = useRowSizes(list);

  // Rows that stand side by side, or that the app leaves out, cannot fill a window.
  const [leavesHoles, setLeavesHoles] = React.useState(false);
  const virtualize = list.virtualize && !(leavesHoles && count <= MAX_PLAIN_ROWS);
  const layout = React.useMemo(
    () => (virtualize ? createRowLayout(sections, count, sizes) : undefined),
    [virtualize, sections, count, sizes],
  );

  const view = useViewport(layout ? element : null, sizes.row);
  // A list that has just become shorter has yet to be scrolled back.
  const excess = Math.max(0, Math.min(view.top, view.bottom - (layout?.height ?? 0)));
  const [top, bottom] = [view.top - excess, view.bottom - excess];
  const start = layout ? Math.max(0, layout.indexAt(top) - OVERSCAN) : 0;
  // Most lists are never scrolled, and each row adds to the cost of a keystroke.
  const last = (rows: RowLayout) =>
    isMeasured && top === 0 ? rows.indexAt(bottom - 1) + 1 : rows.indexAt(bottom) + OVERSCAN;
  const end = layout ? Math.min(count, last(layout)) : count;

  useEnhancedEffect(() => {
    if (!element || !layout) {
      return undefined;
    }
    function check() {
      if (measure(element!, layout!) > OVERSCAN * sizes.row && count <= MAX_PLAIN_ROWS) {
        setLeavesHoles(true);
      }
    }
    check();
    if (!hasCustomGroups) {
      return undefined;
    }
    // A group of the app's own can collapse with no render of the list.
    const { scrollHeight } = element;
    const onResize = () => element.scrollHeight !== scrollHeight && check();
    return chain(...[...element.children].map((group) => observeSize(group, onResize)));
  }, [element, layout, sizes, measure, count, start, end, hasCustomGroups]);

  return { layout, start, end };
}
