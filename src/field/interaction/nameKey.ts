import type * as React from 'react';
import type { Reads } from '../field.js';
import { isShortcut } from '../keys/keepKey.js';
import type { Key } from './situation.js';

/** The table's name for a key, or `undefined` if the table has no say in it. */
export function nameKey(
  { props, state }: Reads<'state'>,
  event: React.KeyboardEvent,
): Key | undefined {
  const { key } = event;
  const input = state.inputRef.current;
  if (key === 'Enter' || key === 'Tab' || key === 'Escape') {
    return key;
  }
  if (key === 'Home' || key === 'End') {
    // With Shift, they select text.
    return props.handleHomeEndKeys && !event.shiftKey ? 'move' : undefined;
  }
  if (/^(Arrow|Page)(Up|Down)$/.test(key)) {
    return 'move';
  }
  if (!input || event.target !== input) {
    return undefined;
  }
  if (key === 'ArrowLeft' || key === 'ArrowRight') {
    const forward = getComputedStyle(input).direction === 'rtl' ? 'ArrowLeft' : 'ArrowRight';
    return key === forward && input.selectionStart === input.value.length ? 'forward' : undefined;
  }
  return key === 'Backspace' ? key : isShortcut(event, 'A') ? 'selectAll' : undefined;
}
