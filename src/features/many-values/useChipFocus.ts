'use client';
import * as React from 'react';
import { chipClasses } from '@mui/material/Chip';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import type { Reads } from '../../field/field.js';
import type { KeyEvent } from '../../field/keys/handleKeys.js';
import { rightGoesToFirstChip } from '../../mui/versions.js';
import { afterListeners } from '../../utils/afterListeners.js';
import { focusedIn } from '../../utils/dom.js';
import { CHIP, chipOf, indexOfChip } from './chipKeys.js';

/** The chip that an arrow key goes to from the chip at `from`, or from the input (-1). */
function findNextChip(root: Element, from: number, isBackward: boolean) {
  const chips = [...root.querySelectorAll<HTMLElement>(`${CHIP}[tabindex]`)]
    .filter((chip) => !chip.matches(':disabled, [aria-disabled="true"]'))
    .sort((a, b) => indexOfChip(a) - indexOfChip(b));
  if (!isBackward) {
    return chips.find((chip) => (from !== -1 || rightGoesToFirstChip) && indexOfChip(chip) > from);
  }
  // The first chip keeps the focus.
  return chips.filter((chip) => from === -1 || indexOfChip(chip) < Math.max(from, 1)).at(-1);
}

/**
 * Moves the focus between the chips and the input, and removes the focused chip. The DOM's focus
 * says which chip that is. MUI keeps an index, which older versions do not update on a click.
 */
export function useChipFocus({
  props,
  state,
  selection,
  picking,
}: Reads<'state' | 'selection' | 'picking'>) {
  const { inputRef } = state;
  const focusInput = () => inputRef.current?.focus({ preventScroll: true });
  // MUI drops the text as the input loses the focus, so chips take it only while there is none.
  const hasText = () => Boolean(inputRef.current?.value);

  // A chip that unmounts loses the focus with no event.
  const focusedChip = React.useRef<Element | null>(null);
  useEnhancedEffect(() => {
    if (focusedChip.current?.isConnected === false) {
      focusedChip.current = null;
      focusInput();
    }
  });

  // VoiceOver repeats a Backspace on the input that takes the focus from a removed chip.
  const isRemovalKeyDown = React.useRef(false);

  function onArrow(event: KeyEvent) {
    if (hasText()) {
      event.defaultMuiPrevented = true;
    } else if (props.multiple) {
      event.defaultMuiPrevented = true;
      state.close(event, 'toggleInput');
      const next = findNextChip(event.currentTarget, chipOf(event), event.key === 'ArrowLeft');
      (next ?? inputRef.current)?.focus();
    }
  }

  function onChipKey(event: KeyEvent, index: number) {
    inputRef.current?.focus();
    if (props.multiple && !props.readOnly && ['Backspace', 'Delete'].includes(event.key)) {
      event.defaultMuiPrevented = true;
      event.preventDefault();
      isRemovalKeyDown.current = event.key === 'Backspace';
      const details = picking.detailsOf(selection.items[index]);
      picking.remove(event, (each) => each === index, 'removeOption', details);
    }
  }

  /** Runs after the field's other key handlers, and before MUI's. */
  function onKeyDown(event: KeyEvent) {
    const isRepeatedRemoval = isRemovalKeyDown.current && event.key === 'Backspace';
    isRemovalKeyDown.current = false;
    if (event.defaultMuiPrevented || isRepeatedRemoval) {
      event.defaultMuiPrevented = true;
    } else if (event.key === 'ArrowLeft' || event.key === 'ArrowRight') {
      onArrow(event);
    } else if (chipOf(event) !== -1) {
      onChipKey(event, chipOf(event));
    }
  }

  function onClickCapture({ target, nativeEvent, detail }: React.MouseEvent) {
    const chip = (target as Element).closest<HTMLElement>(CHIP);
    if (!chip || !props.multiple || (target as Element).closest(`.${chipClasses.deleteIcon}`)) {
      return;
    }
    // Enter on a chip clicks it, and the focus is then on its way to the input.
    if (detail === 0 && focusedIn(chip) === chip) {
      return;
    }
    const removals = selection.undoStack.current;
    // MUI's own click handler focuses the input.
    afterListeners(nativeEvent, () => {
      const isRemoved = selection.undoStack.current !== removals;
      if (!isRemoved && !hasText() && focusedIn(chip) === inputRef.current) {
        chip.focus();
      }
    });
  }

  // Noted on the press, since Safari on iOS reports the click of a tap as a mouse's.
  const pointerType = React.useRef('mouse');

  return {
    /** For a click that removes a chip, so that Ctrl+Z reaches the field. A tap raises no keyboard. */
    focusForUndo() {
      if (pointerType.current === 'mouse') {
        focusInput();
      }
    },
    rootProps: {
      onKeyDown,
      onKeyUp: () => void (isRemovalKeyDown.current = false),
      onClickCapture,
      onPointerDownCapture: (event: React.PointerEvent) =>
        void (pointerType.current = event.pointerType),
      onFocus: ({ target }: React.FocusEvent) => void (focusedChip.current = target.closest(CHIP)),
      onBlur: () => void (focusedChip.current = null),
    },
  };
}
