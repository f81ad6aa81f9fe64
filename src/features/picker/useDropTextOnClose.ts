'use client';
import * as React from 'react';
import type { Entering } from '../../field/contracts.js';
import type { Reads } from '../../field/field.js';

/**
 * Escape takes back the text of a picker that closes. So does any way out once the user has seen
 * it refused, or it would stop a submit unseen. Other text is left to `createOnBlur`.
 */
export function useDropTextOnClose(
  { state, input }: Reads<'state' | 'input'>,
  { message }: Entering,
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
