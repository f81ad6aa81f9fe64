'use client';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import { closest, GRID } from '../../utils/dom.js';
import { bufferKeys, type Waiter } from '../../utils/bufferKeys.js';
import type { EnteredText } from '../contracts.js';
import type { Reads } from '../field.js';
import { useLatestCallback } from '../useLatest.js';

/** Keeps keys from the page while `isBuffering`. If what was waited for fails, they are dropped. */
export function useKeyBuffer(
  { state: { inputRef }, status }: Reads<'state' | 'status'>,
  entered: EnteredText,
  isBuffering: boolean,
  letsPass?: Waiter['letsPass'],
): void {
  const hasFailed = useLatestCallback(() => entered.hasFailed || status.hasFailed);
  const passes = useLatestCallback((event: KeyboardEvent) => Boolean(letsPass?.(event)));
  useEnhancedEffect(() => {
    const input = inputRef.current;
    if (!isBuffering || !input) {
      return undefined;
    }
    const scope = closest(input, GRID) ?? input;
    const release = bufferKeys({ input, scope, letsPass: passes });
    return () => release(hasFailed());
  }, [inputRef, isBuffering, hasFailed, passes]);
}
