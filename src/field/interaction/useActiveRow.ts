'use client';
import * as React from 'react';
import { followRow, startRow, type ActiveRow } from '../../list/activeRow.js';
import type { List } from '../../list/list.js';
import { useFromLast } from '../../utils/useFromLast.js';
import type { Reads } from '../field.js';

/** Carries the active row over to each render's list. Keys that wait need it with no popup too. */
export function useActiveRow(
  { props, state, source }: Reads<'state' | 'source'>,
  list: List,
): ActiveRow | undefined {
  const { activeRow, listboxRef } = state;

  // A list that comes to have rows starts over, at the value. One from a server does so only as it
  // opens, since whether it was empty in between depends on the speed of typing.
  const { startsOver } = useFromLast<{ isOpening: boolean; startsOver: boolean }>((last) => {
    const wasOpening = last?.isOpening ?? true;
    const hasRows = list.count > 0 && !list.isStale;
    return {
      isOpening:
        !state.isListOpen ||
        (!hasRows && (!source.isFiltered || (wasOpening && list.query === ''))),
      startsOver: wasOpening,
    };
  });

  let row: ActiveRow | undefined;
  if (state.isListOpen) {
    const previous = activeRow.get();
    row = previous && !startsOver ? followRow(previous, list, props) : startRow(list);
  }
  // Before the listbox's layout effects, which may move it.
  React.useInsertionEffect(() => activeRow.commit(row));

  // After MUI's effects, which run first and remove the attribute.
  React.useEffect(() => listboxRef.current?.restoreActiveDescendant());

  return row;
}
