'use client';
import * as React from 'react';
import { isSameList } from '../../utils/arrays.js';
import { listen } from '../../utils/listen.js';
import { chain } from '../../utils/props.js';
import type { Reads } from '../field.js';
import type { KeyHandler } from './handleKeys.js';
import { isShortcut } from './keepKey.js';

/** What the user has typed since the field last wrote the text, or the value changed. */
interface Typing {
  from?: string;
  to?: string;
  /** The value's `losses`, which are new with each change of it. */
  since?: unknown;
  /** Whether all of it has been undone. */
  isUndone?: boolean;
}

/**
 * Undo takes back the latest typing, and then the latest removals. The browser's history does not
 * know of text that the field wrote, and would glue older text to it, so it gets only that typing.
 */
export function useUndo({
  props,
  state: { inputRef, focused },
  mapping,
  selection,
  picking,
}: Reads<'state' | 'mapping' | 'selection' | 'picking'>): KeyHandler {
  const { items, losses } = selection;
  const [typing] = React.useState<Typing>({});
  const isTyping = () => typing.to === inputRef.current?.value && typing.since === losses.current;

  React.useEffect(() => {
    const input = inputRef.current;
    function follow(event: Event) {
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
        typing.since = losses.current;
      }
    }
    // React's `onBeforeInput` is another event.
    return focused
      ? chain(listen(input, 'beforeinput', follow), listen(input, 'input', follow))
      : undefined;
  });

  return (event) => {
    const earlier = losses.current;
    const [before, after] = earlier.at(-1) ?? [];
    // A value that the app has refused, or changed since, is not the user's to take back.
    if (
      !isShortcut(event, 'Z') ||
      !before ||
      props.readOnly ||
      (isTyping() && !typing.isUndone) ||
      !isSameList(after!, items.map(mapping.getValueKey))
    ) {
      return false;
    }
    event.preventDefault();
    const item = before.find((each, index) => mapping.getValueKey(each) !== after![index]);
    if (selection.showsInInput) {
      picking.setText(event, selection.labelOf(item), 'selectOption');
    }
    selection.change(event, before, 'selectOption', picking.detailsOf(item));
    losses.current = earlier.slice(0, -1);
    return true;
  };
}
