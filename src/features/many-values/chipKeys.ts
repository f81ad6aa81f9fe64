import type * as React from 'react';
import type { Reads } from '../../field/field.js';
import type { KeyHandler } from '../../field/keys/handleKeys.js';
import { isShortcut } from '../../field/keys/keepKey.js';

/** The index of the chip that an event is on, or -1. */
export const chipOf = ({ target }: React.SyntheticEvent) =>
  Number((target as Element).closest('[data-item-index]')?.getAttribute('data-item-index') ?? -1);

/** What the kit adds to MUI's keys for chips. */
export function chipKeys({ selection, input }: Reads<'selection' | 'input'>) {
  const labelAt = (index: number) => selection.labelOf(selection.items[index]);

  const onKeyDown: KeyHandler = (event) => {
    const { key } = event;
    const index = chipOf(event);
    const isCopy = isShortcut(event, 'C');
    if (index !== -1 && (isCopy || key === 'Control' || key === 'Meta')) {
      // MUI would move the focus to the input.
      event.defaultMuiPrevented = true;
      if (isCopy) {
        // Safari fires no `copy` without a selection.
        navigator.clipboard?.writeText(labelAt(index)).catch(() => {});
      }
    }
    return (
      // A key that is held to erase the text stops there.
      (key === 'Backspace' && event.repeat && input.text === '') ||
      // Left from the first chip goes to the input. MUI would first look for each hidden chip.
      (key === 'ArrowLeft' &&
        index > 0 &&
        !event.currentTarget.querySelector(`[data-item-index="${index - 1}"]`))
    );
  };

  function onCopy(event: React.ClipboardEvent) {
    const index = chipOf(event);
    if (index !== -1) {
      event.preventDefault();
      event.clipboardData.setData('text/plain', labelAt(index));
    }
  }

  return { onKeyDown, onCopy };
}
