'use client';
import * as React from 'react';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import { useVirtualizer } from 'react-window';
import { observeSize } from '../../utils/observeSize.js';
import { chain } from '../../utils/props.js';
import type { List } from '../list.js';
import { createRowLayout, type RowLayout } from './rowLayout.js';
import { useRowSizes } from './useRowSizes.js';

const OVERSCAN = 3;
// A popup is as tall as its rows, so at least this many pixels are filled for it to grow around.
const MIN_HEIGHT = 320;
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
  const { sizes, measure } = useRowSizes(list);

  // Rows that stand side by side, or that the app leaves out, cannot fill a window.
  const [leavesHoles, setLeavesHoles] = React.useState(false);
  const virtualize = list.virtualize && !(leavesHoles && count <= MAX_PLAIN_ROWS);
  const layout = React.useMemo(
    () => (virtualize ? createRowLayout(sections, count, sizes) : undefined),
    [virtualize, sections, count, sizes],
  );

  // react-window takes constant time only with equal sizes. So it tracks equal bands of pixels, and
  // the layout turns those into rows, whatever headings and tall rows lie between.
  const { visibleRange } = useVirtualizer({
    element: layout ? element : null,
    count: layout ? Math.ceil(layout.height / sizes.row) : 0,
    itemSize: sizes.row,
    defaultSize: MIN_HEIGHT,
    // It matters only sideways, and would otherwise be read from the computed style.
    dir: 'ltr',
  });
  const top = visibleRange.startIndex * sizes.row;
  const bottom = Math.max((visibleRange.stopIndex + 1) * sizes.row, top + MIN_HEIGHT);
  const start = layout ? Math.max(0, layout.indexAt(top) - OVERSCAN) : 0;
  const end = layout ? Math.min(count, layout.indexAt(bottom) + OVERSCAN) : count;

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
