// What each key does. The first rule that applies decides, and `perform.ts` carries it out.
// A key that waits comes back to this same table. docs/keys.md has it in users' words.
import type { Key, Situation } from './situation.js';

export type Intent =
  /** Leave the key to MUI, the browser and the page. */
  | 'pass'
  /** Do nothing, and keep the key from the form or the grid. */
  | 'hold'
  /** Keep the key, and decide again when the rows or the value have changed. */
  | 'wait'
  | 'move'
  | 'pickRow'
  | 'pickHint'
  /** Take the text as used up, and leave the value as it is. */
  | 'keepValue'
  | 'toggleMany'
  /** Select, create or refuse the text by its label. */
  | 'commitText'
  | 'takeFreeText'
  /** Say that the text could not be added. */
  | 'reportFailure'
  /** Say that the field has no room for the text. */
  | 'reportFull'
  /** Say which items of a list in the input would be refused. */
  | 'explainList'
  | 'clearText'
  | 'retry'
  | 'close'
  | 'endEdit'
  | 'removeEdited'
  /** Drop the last entry that is being added. */
  | 'takeBack'
  /** Drop the keys that wait, and keep their texts in the input. */
  | 'cancelKeys'
  /** As `cancelKeys`, and stop waiting for `onCreate` and look-ups too. */
  | 'giveUp';

/** With `alsoPass`, the key goes on to MUI, the browser and the page after it has acted. */
export interface Decision {
  intent: Intent;
  alsoPass: boolean;
}

type Rule = [intent: Intent, when: (s: Situation) => unknown, then?: 'alsoPass'];

const isBehind = (s: Situation) => s.earlierKeys !== 'none';
const isLoading = (s: Situation) => s.rows === 'loading';
const isSearching = (s: Situation) => isLoading(s) && s.items > 0;
const hasFailed = (s: Situation) => s.hasWaited && s.rows === 'failed';
const hasNoAnswer = (s: Situation) => s.rows === 'failed' || s.rows === 'unsearchable';
const wentToRow = (s: Situation) => s.row !== undefined && s.row.chosenBy !== 'auto';
const canAddRow = ({ row, multiple }: Situation) =>
  row && !row.isDisabled && !(multiple && row.isSelected);
const hasRowToToggle = (s: Situation) => wentToRow(s) || canAddRow(s);
const inColumn = (s: Situation) => s.cell === 'column';

/** A form or a grid would read the old value while the input shows this text. */
const isUnpicked = (s: Situation) => s.mustPick && s.items > 0 && !s.isKeptQuery;
const cannotTellLabel = (s: Situation) => isLoading(s) || s.rows === 'unasked';

const enterNeedsRows = (s: Situation) =>
  s.autoHighlight ||
  s.isBulkKey ||
  s.row ||
  (s.items === 1 && s.takesLabels && !s.isSearchBox) ||
  (s.isRemote && s.hasValue && !s.isFreeText && !s.cell);

/** As with a barcode scanner, Enter ends the text: what it leaves in the input is selected. */
export const endsText = (s: Situation) =>
  (s.isRemote || s.hasWaited) && (s.autoHighlight || s.takesLabels) && !s.cell;
const isCode = (s: Situation) => endsText(s) && s.items === 1;

const ENTER: Rule[] = [
  ['hold', (s) => s.isRepeat],
  ['hold', (s) => s.readOnly && s.multiple && s.isFreeText],
  ['pass', (s) => s.readOnly],
  ['wait', isBehind],
  ['endEdit', (s) => s.edit === 'unchanged' && !wentToRow(s)],
  ['removeEdited', (s) => s.edit === 'erased' && !wentToRow(s)],
  ['close', (s) => s.followsList && s.isEmpty && !s.row],

  ['reportFull', (s) => s.isFull && isCode(s) && !s.row && (isLoading(s) || !s.takesLabels)],

  // The rows are not this text's yet, or never came.
  ['wait', (s) => isLoading(s) && s.items < 2 && enterNeedsRows(s)],
  ['wait', (s) => cannotTellLabel(s) && isUnpicked(s) && !s.takesLabels],
  ['reportFailure', (s) => hasFailed(s) && s.items > 0 && !s.isSearchBox],
  ['hold', (s) => hasFailed(s) && !s.isSearchBox],
  ['toggleMany', (s) => s.isBulkKey],
  ['retry', (s) => s.canRetry && !s.row && !(s.isSearchBox && !s.isEmpty)],

  // So that the next Enter saves the cell.
  ['close', (s) => inColumn(s) && s.multiple && s.isOpen && s.isEmpty && !hasRowToToggle(s)],

  // A row is active. Only one that the user went to is deselected.
  ['hold', (s) => s.row?.isDisabled && !isLoading(s)],
  ['keepValue', (s) => s.multiple && s.row?.isSelected && !wentToRow(s)],
  ['pickRow', (s) => s.row && !isLoading(s)],

  // No row is active, so Enter is for the text. A search box then submits its form, if MUI would.
  ['takeFreeText', (s) => s.isFreeText && (s.multiple || s.findsValue || s.hasMuiRow)],
  ['takeFreeText', (s) => s.isFreeText, 'alsoPass'],
  ['hold', (s) => s.takesLabels && s.items === 1 && hasNoAnswer(s) && !s.isSearchBox],
  ['commitText', (s) => s.takesLabels && s.items > 0],
  ['commitText', (s) => isUnpicked(s) && (s.namesOption || !s.findsValue || s.multiple)],
  ['commitText', (s) => isCode(s) && s.isOpen && !hasNoAnswer(s) && !s.isKeptQuery],

  // There is nothing to take.
  ['close', (s) => s.wasScrolled],
  ['hold', (s) => s.cell && (s.isAdding || (s.isOpen && s.items > 0))],
  ['hold', (s) => s.findsValue && (s.multiple || isLoading(s))],
  ['keepValue', (s) => s.findsValue || (s.mustPick && s.hidesValue && !s.cell)],
  ['hold', (s) => !s.cell && s.hasMuiRow],
];

const LEAVE: Rule[] = [
  ['pass', (s) => s.readOnly],
  ['pass', (s) => s.edit === 'unchanged' && !isBehind(s) && !wentToRow(s)],
  ['wait', (s) => s.earlierKeys === 'more' || (isBehind(s) && (s.autoSelect || s.cell))],
  ['wait', (s) => isSearching(s) && s.autoSelect && s.autoHighlight],
  ['pickRow', (s) => s.autoSelect && s.row && s.row.chosenBy !== 'pointer' && !s.row.isDisabled],
  ['clearText', (s) => s.takesOnLeave !== 'off' && s.isKeptQuery],
  ['takeFreeText', (s) => s.takesOnLeave === 'freeText'],
  ['commitText', (s) => s.takesOnLeave === 'labels'],
  ['explainList', (s) => s.items > 1 && !s.hasMessage],
  ['pass', (s) => !isUnpicked(s) || s.items > 1 || s.hasMessage || (s.isAdding && s.isInputIdle)],
  ['wait', cannotTellLabel],
  ['commitText', (s) => s.namesOption],
  ['reportFailure', hasFailed],
];

const mayHint = (s: Situation) => s.hint !== 'off' && !s.hasModifier;
const hasHint = (s: Situation) => mayHint(s) && s.hint !== 'possible';
const awaitsHint = (s: Situation) => mayHint(s) && (isBehind(s) || isSearching(s));

const TAB: Rule[] = [
  ['pass', (s) => s.readOnly],

  // A grid saves its cell on Tab. A column makes that wait, and any other editor cannot.
  ['wait', (s) => inColumn(s) && (isBehind(s) || isSearching(s)), 'alsoPass'],
  ['hold', (s) => s.cell === 'custom' && (isBehind(s) || s.isAdding)],
  ['wait', (s) => s.cell === 'custom' && isSearching(s)],
  ['pickRow', (s) => s.cell === 'custom' && canAddRow(s) && s.row!.isAddRow],
  ['pickRow', (s) => s.cell && canAddRow(s), 'alsoPass'],
  ['pickHint', (s) => inColumn(s) && hasHint(s), 'alsoPass'],
  ['pickHint', (s) => s.cell && hasHint(s)],
  ['commitText', (s) => s.cell === 'custom' && isUnpicked(s) && s.namesOption, 'alsoPass'],
  // A column's input is never blurred, so Tab is its way to leave.
  ...LEAVE.map(([intent, when]): Rule => [intent, (s) => inColumn(s) && when(s), 'alsoPass']),

  ['pass', (s) => s.cell],
  ['wait', awaitsHint],
  ['hold', (s) => mayHint(s) && hasFailed(s)],
  ['pickHint', hasHint],
];

const FORWARD: Rule[] = [
  ['wait', awaitsHint],
  ['pickHint', (s) => mayHint(s) && s.hint === 'shown'],
];

const ESCAPE: Rule[] = [
  ['endEdit', (s) => s.edit],
  ['cancelKeys', (s) => s.isOpen && !s.isAlwaysOpen, 'alsoPass'],
  // In a grid, the same Escape cancels the edit.
  ['giveUp', (s) => s.cell && (isBehind(s) || s.isAdding), 'alsoPass'],
  ['giveUp', (s) => isBehind(s) || s.isAdding],
  ['cancelKeys', () => true, 'alsoPass'],
];

const MOVE: Rule[] = [
  ['pass', (s) => s.readOnly],
  ['wait', isBehind],
  ['hold', hasFailed],
  // What is being added will close the list, and be one of its rows.
  ['wait', (s) => s.isAdding && s.isInputIdle],
  ['pass', (s) => !s.isOpen],
  ['wait', isLoading],
  ['hold', (s) => s.isPastEnd && s.canRetry && s.isRepeat],
  ['retry', (s) => s.isPastEnd && s.canRetry],
  ['move', () => true],
];

const erasesAdded = (s: Situation) =>
  s.isAdding && s.isInputIdle && s.isAllSelected && s.earlierKeys !== 'more';

const BACKSPACE: Rule[] = [
  ['pass', (s) => s.readOnly],
  // It would erase the label that Enter leaves selected, so the browser may erase the text at once.
  ['pass', (s) => s.earlierKeys === 'more' && !s.multiple && endsText(s)],
  ['wait', (s) => s.earlierKeys === 'more' && !s.hasTypedAhead],
  ['removeEdited', (s) => s.edit === 'erased'],
  // It would have removed the chip, or cleared the value, that is still being added.
  ['takeBack', (s) => erasesAdded(s) && s.multiple],
  ['takeBack', (s) => erasesAdded(s) && s.clearsOnErase, 'alsoPass'],
];

const TABLE: Record<Key, Rule[]> = {
  Enter: ENTER,
  Tab: TAB,
  Escape: ESCAPE,
  Backspace: BACKSPACE,
  leave: LEAVE,
  forward: FORWARD,
  move: MOVE,
  selectAll: [['wait', (s) => s.earlierKeys === 'more', 'alsoPass']],
};

export function decide(key: Key, situation: Situation): Decision {
  const [intent = 'pass', , then] = TABLE[key].find(([, when]) => when(situation)) ?? [];
  // A key that is held down would pile up.
  return intent === 'wait' && situation.isRepeat
    ? { intent: 'hold', alsoPass: false }
    : { intent, alsoPass: intent === 'pass' || then === 'alsoPass' };
}
