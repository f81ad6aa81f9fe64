'use client';
import * as React from 'react';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import { useRerender } from '../../utils/useRerender.js';
import type { Reads } from '../field.js';
import type { WaitingItem } from './waitingInput.js';

// React takes a long chain of renders for an endless loop, and cached answers make one.
const STEPS_IN_A_ROW = 8;

/**
 * Gives what waits its turn, one item in each render, so that each meets the result of the last.
 * `prepare` returns the item's action, or nothing if it must wait on.
 */
export function useReplay(
  { state, waiting }: Reads<'state' | 'waiting'>,
  prepare: (item: WaitingItem) => (() => void) | undefined,
): void {
  const steps = React.useRef(0);
  const [, rerender] = useRerender();

  useEnhancedEffect(() => {
    const [first, ...rest] = waiting.items;
    if (!first) {
      steps.current = 0;
      return;
    }
    const action = waiting.items === waiting.get() && !state.isComposing && prepare(first);
    if (action && steps.current < STEPS_IN_A_ROW) {
      steps.current += 1;
      waiting.set(rest);
      action();
    } else if (action) {
      queueMicrotask(() => {
        steps.current = 0;
        rerender();
      });
    }
  });
}
