'use client';
import * as React from 'react';
import type { List } from '../../listbox/list.js';
import type { Field } from '../field/field.js';
import type { KeyHandler } from '../keys/handleKeys.js';

/** What the keys, and MUI's `autoSelect` and `autoComplete`, do with the active row. */
export function useActiveRowKeys({ props, state, input }: Field, list: List) {
  const { inputRef, listboxRef } = state;
  const { text } = input;

  // After MUI's effects, which run first and remove the attribute.
  React.useEffect(() => listboxRef.current?.restoreActiveDescendant());

  /** Shows a row's label in the input, with the part that was not typed selected. */
  function complete(index: number, onlyIfItContinues: boolean) {
    const element = inputRef.current;
    const label = index === -1 ? text : list.labelAt(index);
    const continues = text !== '' && label.toLowerCase().startsWith(text.toLowerCase());
    if (element && (continues || !onlyIfItContinues)) {
      element.value = label;
      element.setSelectionRange(continues ? text.length : label.length, label.length);
    }
  }

  // Only typing forward completes, or the completion could never be erased.
  const completeLatest = React.useRef(complete);
  const previousText = React.useRef(text);
  const completesTyping = props.autoComplete && props.autoHighlight && input.queryText !== '';
  React.useEffect(() => {
    completeLatest.current = complete;
  });
  React.useEffect(() => {
    const grew = text.length > previousText.current.length;
    previousText.current = text;
    if (!grew || !completesTyping) {
      return undefined;
    }
    // Later, once React has restored the controlled value and the list has mounted.
    const timer = setTimeout(() =>
      completeLatest.current(listboxRef.current?.active.index ?? -1, true),
    );
    return () => clearTimeout(timer);
  }, [text, completesTyping, listboxRef]);

  const onKeyDown: KeyHandler = (event) => {
    const listbox = listboxRef.current;
    if (!listbox) {
      return false;
    }
    if (event.key === 'Enter' && listbox.active.index !== -1) {
      event.preventDefault();
      if (!list.isDisabled(listbox.active.index)) {
        list.onPick(event, listbox.active.index);
        if (props.autoComplete) {
          const end = inputRef.current?.value.length ?? 0;
          inputRef.current?.setSelectionRange(end, end);
        }
      }
      return true;
    }
    const index = listbox.navigate(event);
    if (index === undefined) {
      return false;
    }
    event.preventDefault();
    if (props.autoComplete) {
      complete(index, false);
    }
    return true;
  };

  /** Picks the active row as the user leaves, unless the pointer merely passed over it. */
  function onLeave(event: React.FocusEvent): boolean {
    const { index = -1, reason } = listboxRef.current?.active ?? {};
    const picks =
      Boolean(props.autoSelect) &&
      index !== -1 &&
      (!reason || reason === 'keyboard') &&
      !list.isDisabled(index);
    if (picks) {
      list.onPick(event, index);
    }
    return picks;
  }

  return { onKeyDown, onLeave };
}
