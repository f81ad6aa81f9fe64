// The order of the table, where more than one rule applies.
import { expect, it } from 'vitest';
import { decide } from '../../src/field/interaction/decide.ts';

const IDLE = { earlierKeys: 'none', rows: 'ready', hint: 'off', items: 0, takesOnLeave: 'off' };
const typed = { isOpen: true, items: 1 };
const loading = { ...typed, rows: 'loading', isRemote: true };
const failed = { ...typed, rows: 'failed', canRetry: true };
const row = (chosenBy, more) => ({ isOpen: true, row: { chosenBy, ...more } });
const selected = (chosenBy) => ({ multiple: true, ...row(chosenBy, { isSelected: true }) });

it.each([
  ['Enter', {}, 'pass'],
  ['Enter', { ...row('keyboard'), isRepeat: true }, 'hold'],
  ['Enter', { ...row('keyboard'), readOnly: true }, 'pass'],
  ['Enter', { ...row('keyboard'), earlierKeys: 'moves' }, 'wait'],
  ['Enter', { ...row('auto'), edit: 'unchanged' }, 'endEdit'],
  ['Enter', { ...row('keyboard'), edit: 'unchanged' }, 'pickRow'],
  ['Enter', { ...row('auto'), edit: 'erased' }, 'removeEdited'],
  ['Enter', { followsList: true, isEmpty: true, rows: 'loading', autoHighlight: true }, 'close'],
  ['Enter', { ...loading, autoHighlight: true, isFull: true }, 'reportFull'],
  ['Enter', { ...loading, ...row('pointer') }, 'wait'],
  ['Enter', { ...loading, isFreeText: true, isSearchBox: true }, 'takeFreeText and pass'],
  ['Enter', { ...loading, takesLabels: true, items: 2 }, 'commitText'],
  ['Enter', { items: 1, rows: 'unasked', mustPick: true }, 'wait'],
  ['Enter', failed, 'retry'],
  ['Enter', { ...failed, hasWaited: true }, 'reportFailure'],
  ['Enter', { ...failed, hasWaited: true, items: 0 }, 'hold'],
  ['Enter', { ...row('keyboard'), isBulkKey: true }, 'toggleMany'],
  ['Enter', { ...row('keyboard', { isDisabled: true }), ...typed, takesLabels: true }, 'hold'],
  ['Enter', selected('auto'), 'keepValue'],
  ['Enter', selected('keyboard'), 'pickRow'],
  ['Enter', selected('pointer'), 'pickRow'],
  ['Enter', { ...selected('auto'), cell: 'column', isEmpty: true }, 'close'],
  ['Enter', { ...typed, isFreeText: true, multiple: true }, 'takeFreeText'],
  ['Enter', { ...typed, takesLabels: true, rows: 'unsearchable' }, 'hold'],
  ['Enter', { ...typed, mustPick: true, findsValue: true }, 'keepValue'],
  ['Enter', { ...typed, mustPick: true, findsValue: true, namesOption: true }, 'commitText'],
  ['Enter', { ...typed, isRemote: true, autoHighlight: true }, 'commitText'],
  ['Enter', { ...typed, wasScrolled: true, findsValue: true }, 'close'],
  ['Enter', { cell: 'custom', isAdding: true }, 'hold'],
  ['Enter', { ...typed, isFreeText: true, hasMuiRow: true }, 'takeFreeText'],
  ['Enter', { ...typed, mustPick: true, hasMuiRow: true }, 'commitText'],
  ['Enter', { readOnly: true, multiple: true, isFreeText: true }, 'hold'],

  ['leave', { ...row('auto'), autoSelect: true, takesOnLeave: 'labels' }, 'pickRow'],
  ['leave', { ...row('pointer'), autoSelect: true }, 'pass'],
  ['leave', { earlierKeys: 'moves' }, 'pass'],
  ['leave', { earlierKeys: 'moves', autoSelect: true }, 'wait'],
  ['leave', { ...typed, takesOnLeave: 'labels', isKeptQuery: true }, 'clearText'],
  ['leave', { ...typed, takesOnLeave: 'labels', edit: 'unchanged' }, 'pass'],
  ['leave', { items: 2, mustPick: true }, 'explainList'],
  ['leave', { ...loading, mustPick: true, namesOption: true }, 'wait'],
  ['leave', { ...typed, mustPick: true, namesOption: true, isKeptQuery: true }, 'pass'],
  ['leave', { ...failed, mustPick: true, hasWaited: true }, 'reportFailure'],

  ['Tab', { ...loading, cell: 'column' }, 'wait and pass'],
  ['Tab', { ...loading, cell: 'custom' }, 'wait'],
  ['Tab', { ...row('auto'), cell: 'column', hint: 'shown' }, 'pickRow and pass'],
  ['Tab', { ...row('auto', { isAddRow: true }), cell: 'custom' }, 'pickRow'],
  ['Tab', { ...selected('keyboard'), cell: 'column' }, 'pass'],
  ['Tab', { ...typed, cell: 'column', takesOnLeave: 'freeText' }, 'takeFreeText and pass'],
  ['Tab', { ...row('keyboard'), ...typed }, 'pass'],
  ['Tab', { hint: 'typed' }, 'pickHint'],
  ['Tab', { hint: 'shown', hasModifier: true }, 'pass'],
  ['forward', { hint: 'typed' }, 'pass'],

  ['Escape', { isOpen: true, isAdding: true, edit: 'changed' }, 'endEdit'],
  ['Escape', { isOpen: true, isAdding: true }, 'cancelKeys and pass'],
  ['Escape', { isAdding: true }, 'giveUp'],
  ['Escape', { isAdding: true, cell: 'column' }, 'giveUp and pass'],

  ['move', loading, 'wait'],
  ['move', { ...loading, isRepeat: true }, 'hold'],
  ['move', { ...failed, isPastEnd: true }, 'retry'],
  ['move', { ...failed, isPastEnd: true, hasWaited: true }, 'hold'],
  ['move', { isOpen: true, isAdding: true, isInputIdle: true }, 'wait'],

  ['Backspace', { earlierKeys: 'more', multiple: true }, 'wait'],
  ['Backspace', { earlierKeys: 'more', multiple: true, hasTypedAhead: true }, 'pass'],
  [
    'Backspace',
    { multiple: true, isAdding: true, isInputIdle: true, isAllSelected: true },
    'takeBack',
  ],
])('%s with %j: %s', (key, facts, expected) => {
  const { intent, alsoPass } = decide(key, { ...IDLE, ...facts });
  expect(alsoPass && intent !== 'pass' ? `${intent} and pass` : intent).toBe(expected);
});
