'use client';
// Filled before the popup is measured, so that it has rows to grow around.
import * as React from 'react';
import { flushSync } from 'react-dom';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import { listen } from '../../utils/listen.js';
import { observeSize } from '../../utils/observeSize.js';
import { chain } from '../../utils/props.js';

const MIN_HEIGHT = 320;

/** The part of a list that is in view, widened to whole steps: scrolling within one renders nothing. */
export function useViewport(
  element: HTMLElement | null,
  step: number,
): { top: number; bottom: number } {
  const [view, setView] = React.useState({ top: 0, bottom: MIN_HEIGHT });

  useEnhancedEffect(() => {
    if (!element) {
      return undefined;
    }
    function read() {
      const { scrollTop, clientHeight } = element!;
      const top = Math.max(0, Math.floor(scrollTop / step) * step);
      const bottom = Math.ceil((scrollTop + Math.max(clientHeight, MIN_HEIGHT)) / step) * step;
      setView((last) => (last.top === top && last.bottom === bottom ? last : { top, bottom }));
    }
    // Before the frame is painted. The list's own scroll events come from effects, which render at once anyway.
    const onScroll = (event: Event) => (event.isTrusted ? flushSync(read) : read());

    read();
    return chain(listen(element, 'scroll', onScroll), observeSize(element, read));
  }, [element, step]);

  return view;
}
