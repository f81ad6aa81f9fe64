'use client';
import type { List } from '../../list/list.js';
import { keepsRowOfEmptyList, keepsRowOnTouchScroll } from '../../mui/versions.js';
import { useFromLast } from '../../utils/useFromLast.js';
import type { Reads } from '../field.js';

/**
 * Returns a test of whether MUI would have a row active where the kit has none. Enter takes no such
 * row, but as in MUI it does not submit the form.
 */
export function useMuiRow(field: Reads<'state' | 'source' | 'rows'>, list: List) {
  const { props, state, source, rows } = field;

  // With `disableCloseOnSelect`, a list that opens empty still has the active row of the last one.
  const { isEmpty, hadRow } = useFromLast<{ isEmpty: boolean; hadRow: boolean }>(
    (last = { isEmpty: true, hadRow: Boolean(props.autoHighlight) }) => {
      const active = state.activeRow.get();
      const isKnown = active && (!last.isEmpty || active.chosenBy !== 'auto');
      return {
        isEmpty: !state.isListOpen || (last.isEmpty && rows.count === 0),
        hadRow: isKnown ? active.index !== -1 : last.hadRow,
      };
    },
  );

  return (): boolean => {
    const chosenBy = state.activeRow.get()?.chosenBy;
    if (chosenBy !== 'auto') {
      return chosenBy === 'touch' && keepsRowOnTouchScroll;
    }
    // Whether a server's list was empty in between depends on the speed of typing.
    if (isEmpty && !source.followsQuery) {
      return hadRow && Boolean(props.disableCloseOnSelect) && keepsRowOfEmptyList;
    }
    const isEnabled = (index: number) => props.disabledItemsFocusable || !list.isDisabled(index);
    return list.autoHighlight && !list.isStale && rows.findMatch(isEnabled) !== -1;
  };
}
