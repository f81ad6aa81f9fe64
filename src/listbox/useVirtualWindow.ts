'use client';
import * as React from 'react';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import { useVirtualizer } from 'react-window';
import type { List } from './list.js';
import { measureRows } from './listDom.js';
import { createRowLayout, type RowLayout, type Sizes } from './rowLayout.js';

// MUI's heights on a desktop: a first guess, replaced by what is measured.
const GUESS: Sizes = { row: 36, heading: 48, measured: new Map() };
const OVERSCAN = 3;
// Filled before the popup is measured, so that it has rows to grow around.
const MIN_VIEWPORT = 320;

export interface VirtualWindow {
  /** `undefined` for a plain list. */
  layout: RowLayout | undefined;
  start: number;
  end: number;
}

/** Decides which rows are mounted. */
export function useVirtualWindow(element: HTMLElement | null, list: List): VirtualWindow {
  const { virtualize, sections, count, query } = list;
  const [known, setKnown] = React.useState({ sizes: GUESS, query });
  // Heights are kept by index, which means nothing for the rows of another query.
  const sizes = React.useMemo(
    () => (known.query === query ? known.sizes : { ...known.sizes, measured: GUESS.measured }),
    [known, query],
  );
  const layout = React.useMemo(
    () => (virtualize ? createRowLayout(sections, count, sizes) : undefined),
    [virtualize, sections, count, sizes],
  );

  // react-window is O(1) only with equal sizes. So it tracks equal bands of pixels, and the
  // layout turns those into rows, whatever headings and tall rows lie between.
  const { visibleRange } = useVirtualizer({
    element: layout ? element : null,
    count: layout ? Math.ceil(layout.height / sizes.row) : 0,
    itemSize: sizes.row,
    defaultSize: MIN_VIEWPORT,
    dir: 'ltr',
  });
  const top = visibleRange.startIndex * sizes.row;
  const bottom = Math.max((visibleRange.stopIndex + 1) * sizes.row, top + MIN_VIEWPORT);
  const start = layout ? Math.max(0, layout.indexAt(top) - OVERSCAN) : 0;
  const end = layout ? Math.min(count, layout.indexAt(bottom) + OVERSCAN) : count;

  // What the listbox adds to the height of its rows, once they have been measured.
  const padding = React.useRef<number>(undefined);
  const hasMeasured = React.useRef(false);
  useEnhancedEffect(() => {
    // If the whole is as tall as predicted, so are the rows.
    if (element && layout && element.scrollHeight - layout.height !== padding.current) {
      const next = measureRows(element, list.sections, sizes, !hasMeasured.current);
      hasMeasured.current ||= element.clientHeight > 0;
      if (next !== sizes) {
        setKnown({ sizes: next, query: list.query });
      } else if (hasMeasured.current) {
        padding.current ??= element.scrollHeight - layout.height;
      }
    }
  }, [element, list, layout, sizes, start, end]);

  return { layout, start, end };
}
