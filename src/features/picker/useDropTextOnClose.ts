'use client';
import * as React from 'react';
import type { EnteredText } from '../../field/contracts.js';
import type { Reads } from '../../field/field.js';

/**
 * Clears a picker's text when Escape closes it, or when it closes after the user saw the text refused:
 * hidden, that text would block a submit. Other text is left to `createOnBlur`.
 */
export function useDropTextOnClose(
  { state, input }: Reads<'state' | 'input'>,
  { message }: EnteredText,
) {
  const hasSeenMessage = React.useRef(false);
  React.useEffect(() => {
    // The click that closes it may itself cause a refusal, by taking the focus from the input.
    hasSeenMessage.current = message !== undefined && (state.focused || hasSeenMessage.current);
  });

  return (event: React.SyntheticEvent) => {
    if (hasSeenMessage.current || (event as React.KeyboardEvent).key === 'Escape') {
      input.set(event, '', 'reset');
    }
  };
}
