'use client';
import * as React from 'react';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import type { Reads } from '../../field/field.js';
import { focusedIn } from '../../utils/dom.js';

/** Moves the focus to a picker's search box and back to its button. Returns that button's state. */
export function usePickerFocus({ state }: Reads<'state'>, open: boolean) {
  const [button, setButton] = React.useState<HTMLButtonElement | null>(null);
  const { inputRef } = state;

  // A Suspense fallback hides the button, which loses its focus. Layout effects are cleaned up
  // then, and run again when it is shown.
  const hadFocus = React.useRef(false);
  useEnhancedEffect(() => {
    if (!button) {
      return undefined;
    }
    // A search box that was fading out takes the focus as it is shown again.
    const focused = focusedIn(button);
    if (
      hadFocus.current &&
      [null, button.ownerDocument.body, inputRef.current].includes(focused as HTMLElement)
    ) {
      button.focus();
    }
    return () => {
      hadFocus.current = focusedIn(button) === button;
    };
  }, [button, inputRef]);

  const wasOpen = React.useRef(false);
  React.useEffect(() => {
    if (open) {
      // `autoFocus` covers a fresh dialog; this covers one that had not finished closing.
      inputRef.current?.focus();
    } else if (wasOpen.current) {
      button?.focus();
    }
    // The button is not back yet if the pick itself suspended.
    wasOpen.current = open || (wasOpen.current && !button);
  }, [open, button, inputRef]);

  return { button, setButton };
}
