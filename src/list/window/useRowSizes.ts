'use client';
import * as React from 'react';
import type { List } from '../list.js';
import { measureRows } from './measureRows.js';
import type { RowLayout, Sizes } from './rowLayout.js';

// MUI's heights on a desktop: a first guess, replaced by what is measured.
const GUESS: Sizes = { row: 36, heading: 48, measured: new Map() };

// With CSS such as `li + li`, a row's height depends on which rows are mounted, and those depend on
// the heights. That may never settle.
const MAX_PASSES_PER_FRAME = 6;

/** The heights of a virtual list's rows and headings, as far as they are known. */
export function useRowSizes(list: List) {
  const { query } = list;
  const [known, setKnown] = React.useState({ sizes: GUESS, query });
  // Heights are kept by index, which means nothing for the rows of another query.
  const sizes = React.useMemo(
    () => (known.query === query ? known.sizes : { ...known.sizes, measured: GUESS.measured }),
    [known, query],
  );

  // What the listbox adds to the height of its rows, once they have been measured.
  const padding = React.useRef<number>(undefined);
  const hasMeasured = React.useRef(false);
  const passes = React.useRef({ list, count: 0 });

  /** Measures the mounted rows. Once sizes are stable, returns how much shorter the list is than predicted. */
  const measure = React.useCallback(
    (element: HTMLElement, layout: RowLayout): number => {
      const extra = element.scrollHeight - layout.height;
      // If the whole is as tall as predicted, so are the rows. jsdom has no heights.
      if (extra === padding.current || element.scrollHeight === 0) {
        return 0;
      }
      const next = measureRows(element, list.sections, sizes, !hasMeasured.current);
      hasMeasured.current ||= element.clientHeight > 0;
      if (next === sizes) {
        padding.current ??= extra >= 0 ? extra : undefined;
        return -extra;
      }
      const count = passes.current.list === list ? passes.current.count : 0;
      if (count === MAX_PASSES_PER_FRAME) {
        return -extra;
      }
      if (count === 0) {
        requestAnimationFrame(() => (passes.current.count = 0));
      }
      passes.current = { list, count: count + 1 };
      setKnown({ sizes: next, query: list.query });
      return 0;
    },
    [list, sizes],
  );

  return { sizes, measure };
}
