'use client';
import * as React from 'react';
import type { Reads } from '../../field/field.js';

/** Takes the focus to a picker's search box and back to its button. Returns that button's state. */
export function usePickerFocus({ state }: Reads<'state'>, open: boolean) {
  const [button, setButton] = React.useState<HTMLButtonElement | null>(null);
  const { inputRef } = state;

  const wasOpen = React.useRef(false);
  React.useEffect(() => {
    if (open) {
      // `autoFocus` covers a fresh dialog; this covers one that had not finished closing.
      inputRef.current?.focus();
    } else if (wasOpen.current) {
      button?.focus();
    }
    wasOpen.current = open;
  }, [open, button, inputRef]);

  return { button, setButton };
}
