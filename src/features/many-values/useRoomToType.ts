'use client';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import type { Reads } from '../../field/field.js';

/** Widens the input when its text overflows beside chips, so that it wraps to a new line. */
export function useRoomToType({
  state: { inputRef },
  selection,
  input: { shownText: text },
}: Reads<'state' | 'selection' | 'input'>): void {
  const count = selection.showsInInput ? 0 : selection.items.length;
  useEnhancedEffect(() => {
    const input = inputRef.current;
    if (count === 0 || text === '' || !input || input.scrollWidth <= input.clientWidth) {
      return undefined;
    }
    input.style.flexBasis = `${input.scrollWidth}px`;
    return () => void (input.style.flexBasis = '');
  }, [inputRef, count, text]);
}
