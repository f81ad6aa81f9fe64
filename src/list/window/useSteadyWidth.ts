'use client';
import * as React from 'react';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import { listen } from '../../utils/listen.js';
import type { List } from '../list.js';

/** Has a list ask for the width that it has now, whatever rows it gets. It can still be stretched. */
function holdWidth(element: HTMLElement) {
  const { style } = element;
  if (style.containIntrinsicWidth === '') {
    const measure = () => parseFloat(getComputedStyle(element).width);
    const width = measure();
    style.contain = 'inline-size';
    style.containIntrinsicWidth = `${width}px`;
    // Less what padding and a scrollbar have added to that.
    style.containIntrinsicWidth = `${2 * width - measure()}px`;
  }
}

/**
 * A popup that is as wide as its content would follow the rows that are mounted. So a virtual list
 * keeps the width of a query's first rows. Returns what to call before others mount, but for a scroll.
 */
export function useSteadyWidth(element: HTMLElement | null, { query, isStale }: List): () => void {
  const hold = React.useCallback(() => void (element && holdWidth(element)), [element]);

  useEnhancedEffect(() => {
    if (!element) {
      return undefined;
    }
    const onScroll = () => element.scrollTop > 0 && hold();
    // In the capture phase, before the window moves.
    const stop = listen(element, 'scroll', onScroll, true);
    return () => {
      stop();
      if (element.style.containIntrinsicWidth) {
        element.style.contain = element.style.containIntrinsicWidth = '';
      }
    };
  }, [element, hold, query, isStale]);

  return hold;
}
