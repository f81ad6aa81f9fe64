import type * as React from 'react';
import type { FieldState } from '../useFieldState.js';
import { isComposingKey, isInputKey, keepKey } from './keepKey.js';

export type KeyEvent = React.KeyboardEvent & { defaultMuiPrevented?: boolean };

/** Returns `true` if the key was its own. It calls `preventDefault` itself where it wants to. */
export type KeyHandler = (event: KeyEvent) => boolean;

/** Offers a key to each handler in turn. What none of them takes goes on to MUI. */
export function handleKeys(state: FieldState, handlers: KeyHandler[]) {
  return (event: KeyEvent) => {
    if (isComposingKey(event)) {
      event.defaultMuiPrevented = true;
    } else if (!event.defaultMuiPrevented && handlers.some((handler) => handler(event))) {
      event.defaultMuiPrevented = true;
      // MUI would have done this for a key pressed on a chip.
      if ((event.target as Element).hasAttribute('data-item-index')) {
        state.inputRef.current?.focus();
      }
    }
    // An Enter or Tab that was used is prevented by now. MUI itself keeps an Escape that it uses.
    if (event.defaultPrevented || isInputKey(event)) {
      keepKey(event);
    }
  };
}
