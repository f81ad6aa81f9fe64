'use client';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import { closest, GRID } from '../../utils/dom.js';
import { holdKeys, type Hold } from '../../utils/holdKeys.js';
import type { EnteredText } from '../contracts.js';
import type { Reads } from '../field.js';
import { useLatestCallback } from '../useLatest.js';

/** Keeps keys from the page while `isHolding`. If what was waited for fails, they are dropped. */
export function useHeldKeys(
  { state: { inputRef }, status }: Reads<'state' | 'status'>,
  entered: EnteredText,
  isHolding: boolean,
  letsPass?: Hold['letsPass'],
): void {
  const hasFailed = useLatestCallback(() => entered.hasFailed || status.hasFailed);
  const passes = useLatestCallback((event: KeyboardEvent) => Boolean(letsPass?.(event)));
  useEnhancedEffect(() => {
    const input = inputRef.current;
    if (!isHolding || !input) {
      return undefined;
    }
    const scope = closest(input, GRID) ?? input;
    const release = holdKeys({ input, scope, letsPass: passes });
    return () => release(hasFailed());
  }, [inputRef, isHolding, hasFailed, passes]);
}
