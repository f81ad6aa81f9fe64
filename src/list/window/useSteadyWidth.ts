'use client';
import * as React from 'react';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import { listen } from '../../utils/listen.js';
import type { List } from '../list.js';

/** Fixes a list's intrinsic width at its present one, whatever rows it gets. It can still be stretched. */
function lockWidth(element: HTMLElement) {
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
 * keeps the width of a query's first rows. A scroll locks it; call the returned function to lock it
 * before a key mounts other rows.
 */
export function useSteadyWidth(element: HTMLElement | null, { query, isStale }: List): () => void {
  const lock = React.useCallback(() => void (element && lockWidth(element)), [element]);

  useEnhancedEffect(() => {
    if (!element) {
      return undefined;
    }
    const onScroll = () => element.scrollTop > 0 && lock();
    // In the capture phase, before the window moves.
    const stop = listen(element, 'scroll', onScroll, true);
    return () => {
      stop();
      if (element.style.containIntrinsicWidth) {
        element.style.contain = '';
        element.style.containIntrinsicWidth = '';
      }
    };
  }, [element, lock, query, isStale]);

  return lock;
}
