'use client';
import * as React from 'react';
import { isSameList } from '../../utils/arrays.js';
import { listen } from '../../utils/listen.js';
import { chain } from '../../utils/props.js';
import type { EnteredText } from '../contracts.js';
import type { Reads } from '../field.js';
import type { KeyHandler } from './handleKeys.js';
import { isShortcut } from './keepKey.js';

/** What the user has typed since the field last wrote the text, or the value changed. */
interface Typing {
  from?: string;
  to?: string;
  /** `selection.undoStack` when the typing began. Each change of the value replaces that array. */
  since?: unknown;
  /** Whether all of it has been undone. */
  isUndone?: boolean;
}

/**
 * Ctrl+Z undoes the latest typing, and then the latest removals. The browser may undo only that
 * typing: its history lacks the text that the field wrote, so it would mix older text into that.
 */
export function useUndo(
  {
    props,
    state: { inputRef, focused },
    mapping,
    selection,
    picking,
  }: Reads<'state' | 'mapping' | 'selection' | 'picking'>,
  entered: EnteredText,
): KeyHandler {
  const { items, undoStack } = selection;
  const [typing] = React.useState<Typing>({});
  const isTyping = () =>
    typing.to === inputRef.current?.value && typing.since === undoStack.current;

  React.useEffect(() => {
    const input = inputRef.current;
    function trackTyping(event: Event) {
      const { type, inputType } = event as InputEvent;
      const { value } = input!;
      const isUndo = inputType === 'historyUndo';
      if (type === 'input') {
        typing.to = value;
        typing.isUndone = isUndo && value === typing.from;
      } else if (isUndo || inputType === 'historyRedo') {
        if (!isTyping() || (isUndo && typing.isUndone)) {
          event.preventDefault();
        }
      } else if (!isTyping()) {
        typing.from = value;
        typing.since = undoStack.current;
      }
    }
    // React's `onBeforeInput` is not the native event, and does not fire for undo.
    return focused
      ? chain(listen(input, 'beforeinput', trackTyping), listen(input, 'input', trackTyping))
      : undefined;
  });

  return (event) => {
    if (!isShortcut(event, 'Z') || (isTyping() && !typing.isUndone)) {
      return false;
    }
    // The browser has one history for the page, and would go on to undo typing in another field.
    event.preventDefault();
    entered.undoClear?.(event);
    const earlier = undoStack.current;
    const [before, after] = earlier.at(-1) ?? [];
    // There is nothing to undo if the app refused the removal, or has changed the value since.
    if (!before || props.readOnly || !isSameList(after!, items.map(mapping.getValueKey))) {
      return false;
    }
    const item = before.find((each, index) => mapping.getValueKey(each) !== after![index]);
    if (selection.showsInInput && !entered.undoClear) {
      picking.setText(event, selection.labelOf(item), 'selectOption');
    }
    picking.change(event, before, 'selectOption', picking.detailsOf(item));
    undoStack.current = earlier.slice(0, -1);
    return true;
  };
}
