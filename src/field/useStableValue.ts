'use client';
import * as React from 'react';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';

/** Returns the earlier value for as long as the new one is equal to it. */
export function useStableValue<T>(next: T, isEqual: (a: T, b: T) => boolean): T {
  const committed = React.useRef({ stable: next, latest: next });
  const { stable, latest } = committed.current;
  const value = next === latest || isEqual(stable, next) ? stable : next;
  useEnhancedEffect(() => {
    committed.current = { stable: value, latest: next };
  });
  return value;
}
