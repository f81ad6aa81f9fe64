'use client';
import * as React from 'react';
import type { Field } from '../field/field.js';
import type { PickerProps } from './usePickerProps.js';

interface PickerFocus {
  button: HTMLButtonElement | null;
  setButton: React.Ref<HTMLButtonElement>;
  close: PickerProps['close'];
}

/** Takes the focus to a picker's search box and back to its button. */
export function usePickerFocus({ state, input }: Field, picker: PickerProps): PickerFocus {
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

  const close: PickerProps['close'] = (event, reason) => {
    // Escape takes the text back; any other way out leaves it to `createOnBlur`.
    if (reason === 'escape') {
      input.set(event, '', 'reset');
    }
    picker.close(event, reason);
  };

  return { button, setButton, close };
}
