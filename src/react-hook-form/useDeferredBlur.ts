'use client';
import * as React from 'react';
import { useEventCallback } from '@mui/material/utils';
import type { FormHandle } from '../features/forms/props.js';

/** Reports a blur to the form once a pending creation is over, or it would validate the old value. */
export function useDeferredBlur(
  onBlur: () => void,
  formBinding: React.RefObject<FormHandle | null>,
) {
  const reportBlur = useEventCallback(onBlur);
  const pendingCreation = React.useRef<Promise<unknown>>(undefined);

  return React.useMemo(
    () => ({
      report() {
        const creation = formBinding.current?.whenCreated();
        pendingCreation.current = creation;
        if (creation) {
          void creation.then(
            () => pendingCreation.current === creation && formBinding.current && reportBlur(),
          );
        } else {
          reportBlur();
        }
      },
      cancel: () => void (pendingCreation.current = undefined),
    }),
    [formBinding, reportBlur],
  );
}
