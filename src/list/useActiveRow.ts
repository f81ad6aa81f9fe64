'use client';
import * as React from 'react';
import { useEventCallback } from '@mui/material/utils';
import { useFromLast } from '../utils/useFromLast.js';
import { followRow, rowAt, startRow, type ActiveRow, type KeyboardProps } from './activeRow.js';
import type { List } from './list.js';

/** The state of the active row: it follows the list, and the user moves it. */
export function useActiveRow(list: List, props: KeyboardProps) {
  const [chosen, setActive] = React.useState(() => startRow(list));
  // Following a new list is derived, not stored, which spares each keystroke a second render.
  const { active } = useFromLast<{ chosen: ActiveRow; active: ActiveRow }>((last) => {
    const row = last?.chosen === chosen ? last.active : chosen;
    return { chosen, active: row.list === list ? row : followRow(row, list, props) };
  });

  const isTouch = React.useRef(false);
  const activate = useEventCallback(
    (event: React.SyntheticEvent, index: number, reason: NonNullable<ActiveRow['reason']>) => {
      const isKey = reason === 'keyboard';
      // A tap is followed by mouse events.
      isTouch.current = reason === 'touch' || (isTouch.current && !isKey);
      if (isKey || index !== active.index || reason !== active.reason) {
        setActive(rowAt(list, index, reason, isKey ? { toTop: index === -1 } : active.scroll));
      }
      if (reason !== 'mouse' || index !== active.index) {
        list.onHighlight(event, index, reason);
      }
    },
  );

  return {
    active,
    activate,
    isTouch,
    /** Moves it without scrolling, and without telling the app. */
    shift: (index: number) => setActive(rowAt(list, index, active.reason, active.scroll)),
  };
}

export type ActiveRowState = ReturnType<typeof useActiveRow>;
