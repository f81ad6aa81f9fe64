'use client';
import * as React from 'react';
import type { Entries } from '../entry/useEntries.js';
import type { Field } from '../field/field.js';
import type { Close } from '../field/useOpenState.js';
import type { PickerProps } from './usePickerProps.js';

interface PickerFocus {
  button: HTMLButtonElement | null;
  setButton: React.Ref<HTMLButtonElement>;
  close: Close;
}

/** Takes the focus to a picker's search box and back to its button. */
export function usePickerFocus(
  { state, input }: Field,
  entries: Entries,
  picker: PickerProps,
): PickerFocus {
  const { open } = picker;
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

  const close: Close = (event, reason) => {
    // Escape takes the text back. So does any way out once it is refused, or it would stop a submit
    // unseen. Other text is left to `createOnBlur`.
    if (reason === 'escape' || entries.message) {
      input.set(event, '', 'reset');
    }
    picker.close(event, reason);
  };

  return { button, setButton, close };
}
