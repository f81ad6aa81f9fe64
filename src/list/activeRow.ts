// The active (highlighted) row as pure transitions. The same ones serve every kind of list.
import type { AutocompleteHighlightChangeReason } from '@mui/material/useAutocomplete';
import { findMovedRow, type List } from './list.js';

export interface ActiveRow {
  /** -1 when no row is active. */
  index: number;
  key: unknown;
  /** `'auto'` if it lit up by itself. */
  chosenBy: AutocompleteHighlightChangeReason | 'auto';
  /** A new object asks for the row to be scrolled into view. */
  scroll: { toTop: boolean };
  /** The list that `index` belongs to. */
  list: List;
}

/** MUI's props that shape the keyboard. */
export interface KeyboardProps {
  multiple?: boolean;
  includeInputInList?: boolean;
  disabledItemsFocusable?: boolean;
  handleHomeEndKeys?: boolean;
}

const PAGE_SIZE = 5;

/** The first row from `from` on, in a direction, that can be active; or -1. */
function seek(list: List, from: number, step: 1 | -1, props: KeyboardProps): number {
  for (let index = from; index >= 0 && index < list.count; index += step) {
    if (props.disabledItemsFocusable || !list.isDisabled(index)) {
      return index;
    }
  }
  return -1;
}

/** The row that can be active nearest to `target`, looking ahead first. */
function seekNear(list: List, target: number, step: 1 | -1, props: KeyboardProps): number {
  const from = Math.max(0, Math.min(list.count - 1, target));
  const ahead = seek(list, from, step, props);
  return ahead === -1 ? seek(list, from, step === 1 ? -1 : 1, props) : ahead;
}

function stepOnce(list: List, index: number, step: 1 | -1, props: KeyboardProps): number {
  const enter = () => seek(list, step === 1 ? 0 : list.count - 1, step, props);
  if (index === -1) {
    // Pinned rows that the query does not find are passed over.
    const match = step === 1 ? seek(list, list.findFirstMatch(), step, props) : -1;
    return match === -1 ? enter() : match;
  }
  const next = seek(list, index + step, step, props);
  if (next !== -1 || props.includeInputInList) {
    return next;
  }
  return list.wraps ? enter() : index;
}

/** Where a key takes the active row, or `undefined` if the key is not the list's. */
export function indexAfterKey(
  list: List,
  index: number,
  key: string,
  props: KeyboardProps,
): number | undefined {
  switch (key) {
    case 'ArrowDown':
      return stepOnce(list, index, 1, props);
    case 'ArrowUp':
      return stepOnce(list, index, -1, props);
    case 'PageDown':
      return seekNear(list, index + PAGE_SIZE, 1, props);
    case 'PageUp':
      return seekNear(list, index - PAGE_SIZE, -1, props);
    case 'Home':
      return props.handleHomeEndKeys ? seek(list, 0, 1, props) : undefined;
    case 'End':
      return props.handleHomeEndKeys ? seek(list, list.count - 1, -1, props) : undefined;
    default:
      return undefined;
  }
}

export function rowAt(
  list: List,
  index: number,
  chosenBy: ActiveRow['chosenBy'],
  scroll: ActiveRow['scroll'],
): ActiveRow {
  const key = index === -1 ? undefined : list.keyAt(index);
  return { index, key, chosenBy, scroll, list };
}

const canLightUp = (list: List) => !list.isStale && !list.followsList;
const autoIndex = (list: List) =>
  list.autoHighlight && canLightUp(list) ? list.findAutoRow() : -1;

export const isLastRow = (list: List, index: number, props: KeyboardProps) =>
  seek(list, index + 1, 1, props) === -1;

/** The active row of a list that has just opened. */
export function startRow(list: List): ActiveRow {
  const selected = canLightUp(list) ? list.findSelected() : -1;
  return rowAt(list, selected === -1 ? autoIndex(list) : selected, 'auto', { toTop: true });
}

/** Carries the active row over to a new list. */
export function followRow(active: ActiveRow, list: List, props: KeyboardProps): ActiveRow {
  const { index, key, chosenBy, scroll, list: old } = active;
  const findMoved = () => (index === -1 ? -1 : findMovedRow(list, key, index, old.count));

  if (list.followsList) {
    return rowAt(list, -1, 'auto', old.query === list.query ? scroll : { toTop: true });
  }

  if (old.query !== list.query || list.isStale !== old.isStale) {
    const isAnswer = old.query === list.query && old.isStale;
    return isAnswer && !props.multiple
      ? startRow(list)
      : rowAt(list, autoIndex(list), 'auto', { toTop: true });
  }

  if (old.selection !== list.selection) {
    const selected = props.multiple ? -1 : list.findSelected();
    if (selected !== -1 && selected !== index) {
      return rowAt(list, selected, 'auto', { toTop: false });
    }
    // Or Enter and `autoSelect` would bring back a value that was just cleared.
    if (
      !props.multiple &&
      selected === -1 &&
      (chosenBy === 'auto' || list.selection.length === 0)
    ) {
      return rowAt(list, autoIndex(list), 'auto', scroll);
    }
    // A pick keeps the place in the list, even if it takes its row away, unless it lit up by itself.
    const isGone = list.autoHighlight && chosenBy === 'auto' && index !== -1 && findMoved() === -1;
    return rowAt(
      list,
      isGone ? autoIndex(list) : Math.min(index, list.count - 1),
      chosenBy,
      scroll,
    );
  }

  const moved = findMoved();
  // If the user left the list with no active row, it stays so.
  const isLeft = index === -1 && chosenBy !== 'auto';
  // A row that lit up by itself stands for the best match, and another row has taken that place.
  const isOutranked = chosenBy === 'auto' && list.query !== '' && moved !== index;
  const isKept = isLeft || (moved !== -1 && !isOutranked);
  return isKept
    ? rowAt(list, moved, chosenBy, scroll)
    : rowAt(list, autoIndex(list), 'auto', scroll);
}
