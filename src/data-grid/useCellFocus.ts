'use client';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import type { Reads } from '../field/field.js';

/** Keeps the input of the focused cell ready for typing. */
export function useCellFocus(
  hasFocus: boolean,
  { state: { inputRef }, input, selection }: Reads<'state' | 'input' | 'selection'>,
): void {
  // In layout effects, so that the key that started the edit types into the input, over the label.
  useEnhancedEffect(() => {
    if (hasFocus) {
      inputRef.current?.focus();
    }
  }, [inputRef, hasFocus]);

  const shownLabel = input.queryText === '' ? input.text : '';
  useEnhancedEffect(() => {
    if (hasFocus && shownLabel) {
      inputRef.current?.setSelectionRange(0, shownLabel.length);
    }
  }, [inputRef, hasFocus, shownLabel]);

  // Chips push the input out of the cell. `scrollIntoView` would move the grid too.
  const chips = selection.items.map(selection.labelOf).join();
  useEnhancedEffect(() => {
    const line = inputRef.current?.parentElement;
    if (line) {
      line.scrollLeft = line.scrollWidth * (getComputedStyle(line).direction === 'rtl' ? -1 : 1);
    }
  }, [inputRef, hasFocus, chips]);
}
