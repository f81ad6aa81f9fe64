'use client';
import * as React from 'react';
import { useEventCallback } from '@mui/material/utils';
import type { FormHandle } from '../features/forms/props.js';

/** Tells the form of a blur once a pending creation is over, or it would validate the old value. */
export function useDeferredBlur(
  onBlur: () => void,
  formBinding: React.RefObject<FormHandle | null>,
) {
  const tell = useEventCallback(onBlur);
  const awaited = React.useRef<Promise<unknown>>(undefined);

  return React.useMemo(
    () => ({
      report() {
        const creation = formBinding.current?.whenCreated();
        awaited.current = creation;
        if (creation) {
          void creation.then(() => awaited.current === creation && formBinding.current && tell());
        } else {
          tell();
        }
      },
      cancel: () => void (awaited.current = undefined),
    }),
    [formBinding, tell],
  );
}
