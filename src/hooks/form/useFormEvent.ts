'use client';
import * as React from 'react';
import { useEventCallback } from '@mui/material/utils';

/** The input that ties the field to a form, and carries its validity. */
export type ControlRef = React.RefObject<HTMLInputElement | null>;

/** Listens to the control's form from above React's root: to a submit before it, a reset after it. */
export function useFormEvent<Type extends 'submit' | 'reset'>(
  controlRef: ControlRef,
  type: Type,
  handler: (event: WindowEventMap[Type], form: HTMLFormElement) => void,
): void {
  const listener = useEventCallback((event: WindowEventMap[Type]) => {
    const form = controlRef.current?.form;
    if (form && event.target === form) {
      handler(event, form);
    }
  });

  React.useEffect(() => {
    const page = controlRef.current?.ownerDocument.defaultView;
    const capture = type === 'submit';
    page?.addEventListener(type, listener, capture);
    return () => page?.removeEventListener(type, listener, capture);
  }, [controlRef, type, listener]);
}
