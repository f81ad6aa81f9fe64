'use client';
import * as React from 'react';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';

/** Derives a value from the one of the last commit. Unlike state, it needs no second render. */
export function useFromLast<T>(derive: (last: T | undefined) => T): T {
  const committed = React.useRef<T>(undefined);
  const value = derive(committed.current);
  useEnhancedEffect(() => {
    committed.current = value;
  });
  return value;
}
