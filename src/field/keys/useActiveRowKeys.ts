'use client';
import * as React from 'react';
import type { List } from '../../list/list.js';
import type { Completion } from '../contracts.js';
import type { Reads } from '../field.js';
import type { KeyHandler } from './handleKeys.js';

/** What the keys, and MUI's `autoSelect`, do with the active row. */
export function useActiveRowKeys(
  { props, state }: Reads<'state'>,
  list: List,
  completion: Completion | undefined,
) {
  const { listboxRef } = state;

  // After MUI's effects, which run first and remove the attribute.
  React.useEffect(() => listboxRef.current?.restoreActiveDescendant());

  const onKeyDown: KeyHandler = (event) => {
    const listbox = listboxRef.current;
    if (!listbox) {
      return false;
    }
    if (event.key === 'Enter' && listbox.active.index !== -1) {
      event.preventDefault();
      if (!list.isDisabled(listbox.active.index)) {
        list.onPick(event, listbox.active.index);
        completion?.accept();
      }
      return true;
    }
    const index = listbox.navigate(event);
    if (index === undefined) {
      return false;
    }
    event.preventDefault();
    completion?.show(index);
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
