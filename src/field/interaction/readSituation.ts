import type * as React from 'react';
import { isLastRow, type ActiveRow } from '../../list/activeRow.js';
import type { List } from '../../list/list.js';
import { closest, GRID, isAllSelected } from '../../utils/dom.js';
import type { Reads, WholeField } from '../field.js';
import type { Features } from './features.js';
import type { Situation } from './situation.js';
import { findOpenDraft, hasEndedText, type WaitingInput } from './waitingInput.js';

/** One key, at the time of its turn. */
export interface Turn {
  event: React.SyntheticEvent;
  /** What still waits ahead of it. */
  earlier: WaitingInput;
  hasWaited: boolean;
}

/** The row of the first value, if the text finds it and the user has gone to no row; or -1. */
export function findValueRow({ state, selection, rows }: Reads<'state' | 'selection' | 'rows'>) {
  const isFirstValue = (index: number) =>
    rows.isSelected(index) && selection.indexOf(rows.optionAt(index)) === 0;
  return state.activeRow.get()?.chosenBy === 'auto' && selection.items.length > 0
    ? rows.findMatch(isFirstValue)
    : -1;
}

/** Whether erasing all of the text clears the value, as it does in MUI. */
export const clearsOnErase = ({ props, selection }: Reads<'selection'>) =>
  selection.showsInInput && !props.disableClearable;

/** The rows that the keys can reach. */
export const reachableRows = ({ state }: Reads<'state'>, list: List): List =>
  state.listboxRef.current?.reachable ?? list;

function describeRows(
  { state, source, query, status, rows }: WholeField,
  list: List,
): Situation['rows'] {
  if (!state.wantsRows) {
    return source.followsQuery && query.text !== '' ? 'unasked' : 'ready';
  }
  if (query.problem) {
    return status.isAnswered ? 'ready' : 'unsearchable';
  }
  if (status.hasFailed) {
    return status.isAnswered ? 'ready' : 'failed';
  }
  return !status.isAnswered || (status.isPaged && list.isBusy && rows.count === 0)
    ? 'loading'
    : 'ready';
}

const describeRow = ({ index, chosenBy, list }: ActiveRow): Situation['row'] => ({
  chosenBy: chosenBy === 'mouse' || chosenBy === 'touch' ? 'pointer' : chosenBy,
  isSelected: list.isSelected(index),
  isDisabled: list.isDisabled(index),
  isAddRow: index === list.addRow,
});

export function readSituation(field: WholeField, features: Features, turn: Turn) {
  const { props, state, source, selection, input, picking } = field;
  const { list, reader, entry } = features;
  const event = turn.event as React.KeyboardEvent;
  const active = state.activeRow.get();
  const index = active?.index ?? -1;
  const isInGrid = closest(state.inputRef.current, GRID) !== null;
  const cell = reader === 'column' ? 'column' : isInGrid ? 'custom' : undefined;
  const { earlier } = turn;

  return {
    ...entry.facts(),
    isRepeat: Boolean(event.repeat) && !turn.hasWaited,
    hasWaited: turn.hasWaited,
    hasModifier: event.shiftKey || event.altKey || event.ctrlKey || event.metaKey,

    multiple: Boolean(props.multiple),
    readOnly: Boolean(props.readOnly),
    isAlwaysOpen: Boolean(props.inline) && props.open === undefined,
    autoHighlight: Boolean(props.autoHighlight),
    autoSelect: Boolean(props.autoSelect),
    cell,
    mustPick: Boolean(reader ?? cell) && !props.freeSolo,
    hasValue: selection.items.length > 0,
    isFull: picking.room <= 0 && !picking.isExclusive,
    clearsOnErase: clearsOnErase(field),

    earlierKeys: hasEndedText(earlier) ? 'more' : earlier.length > 0 ? 'moves' : 'none',
    hasTypedAhead: findOpenDraft(earlier) !== '',

    isOpen: state.isListOpen,
    rows: describeRows(field, list),
    isRemote: source.followsQuery,
    row: active && index !== -1 ? describeRow(active) : undefined,
    wasScrolled: active?.chosenBy === 'touch',
    isPastEnd: event.key === 'ArrowDown' && isLastRow(reachableRows(field, list), index, props),
    canRetry: features.retry !== undefined,
    isBulkKey: features.findBulkAction(event, index) !== undefined,
    hint: features.hint.state,

    isEmpty: input.text === '',
    hidesValue: input.text.trim() === '' && input.label.trim() !== '',
    isAllSelected:
      input.text === '' ||
      (turn.hasWaited ? input.isSelected : isAllSelected(state.inputRef.current)),
    isKeptQuery: input.leftByPick === 'query',
    followsList: input.followsList,
    edit: features.editing.edit,

    // These may read every option, so they wait until a rule asks.
    get findsValue() {
      return !(props.freeSolo && input.leftByPick === 'label') && findValueRow(field) !== -1;
    },
    get hasMuiRow() {
      return features.hasMuiRow();
    },
    get namesOption() {
      return entry.namesOption();
    },
  } satisfies Situation;
}
