import type * as React from 'react';
import type { AutocompleteHighlightChangeReason } from '@mui/material/useAutocomplete';
import { rowAt, type ActiveRow } from './activeRow.js';

export type ActiveRowStore = ReturnType<typeof createActiveRowStore>;

/** Holds the active row outside React's state, so that moving it renders the listbox alone. */
export function createActiveRowStore() {
  const listeners = new Set<() => void>();
  let row: ActiveRow | undefined;
  let moved: ActiveRow | undefined;
  let isTouch = false;

  function move(next: ActiveRow) {
    row = moved = next;
    listeners.forEach((listener) => listener());
  }

  return {
    /** `undefined` while the list is closed. */
    get: () => row,
    /** The result of the last move. It is out of date once the field has rendered another list. */
    getMoved: () => moved,
    subscribe(listener: () => void) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    /** Takes the row that the field has rendered. */
    commit(next: ActiveRow | undefined) {
      row = next;
      if (!next) {
        moved = undefined;
        isTouch = false;
      }
    },
    /** The user goes to a row. */
    activate(event: React.SyntheticEvent, index: number, by: AutocompleteHighlightChangeReason) {
      const before = row;
      if (!before) {
        return;
      }
      const isKey = by === 'keyboard';
      // A tap is followed by mouse events.
      isTouch = by === 'touch' || (isTouch && !isKey);
      if (isKey || index !== before.index || by !== before.chosenBy) {
        move(rowAt(before.list, index, by, isKey ? { toTop: index === -1 } : before.scroll));
      }
      if (before.list.count > 0 && (by !== 'mouse' || index !== before.index)) {
        before.list.onHighlight(event, index, by);
      }
    },
    /** Moves it without scrolling, and without telling the app. */
    shift: (index: number) => row && move(rowAt(row.list, index, row.chosenBy, row.scroll)),
    /** Whether a finger, and not a mouse or a key, last chose a row. */
    wasTouched: () => isTouch,
    endTouch: () => void (isTouch = false),
  };
}
