import type * as React from 'react';
import type { Reads } from '../../field/field.js';
import type { KeyHandler } from '../../field/keys/handleKeys.js';
import { isShortcut } from '../../field/keys/keepKey.js';

export const CHIP = '[data-item-index]';

export const indexOfChip = (chip: Element | null) =>
  Number(chip?.getAttribute('data-item-index') ?? -1);

/** The index of the chip that an event is on, or -1. */
export const chipOf = ({ target }: React.SyntheticEvent) =>
  indexOfChip((target as Element).closest(CHIP));

/** Copies the focused chip's label, and keeps a held Backspace from removing chips. */
export function chipKeys({ selection, input }: Reads<'selection' | 'input'>) {
  const labelAt = (index: number) => selection.labelOf(selection.items[index]);

  const onKeyDown: KeyHandler = (event) => {
    const { key } = event;
    const index = chipOf(event);
    const isCopy = isShortcut(event, 'C');
    if (index !== -1 && (isCopy || key === 'Control' || key === 'Meta')) {
      // Keeps the focus on the chip.
      event.defaultMuiPrevented = true;
      if (isCopy) {
        // Safari fires no `copy` without a selection.
        navigator.clipboard?.writeText(labelAt(index)).catch(() => {});
      }
    }
    return key === 'Backspace' && event.repeat && input.shownText === '';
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
