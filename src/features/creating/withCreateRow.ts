import type * as React from 'react';
import type { Reads } from '../../field/field.js';
import type { OwnerState } from '../../field/ownerState.js';
import type { List } from '../../list/list.js';
import { isPending } from './entries/entry.js';
import { labelKey } from './entries/labels.js';
import { judge, type EntryRules } from './entries/planEntries.js';
import type { TextRules } from './entryRules.js';
import type { CreateProps } from './props.js';
import { renderCreateOption } from './renderCreateOption.js';
import type { EntryQueue } from './useEntryQueue.js';

const CREATE_KEY = Symbol('create');

/** The row that Enter is for, or -1. `rows.count` is the Add row. */
export function findAutoRow(
  { props, mapping, rows }: Reads<'mapping' | 'rows', CreateProps<unknown>>,
  rules: EntryRules,
  text: string,
  isEnabled: (index: number) => boolean,
): number {
  const first = rows.findMatch(isEnabled);
  if (!props.onCreate) {
    return first;
  }
  const existing = rules.find(text);
  // The option of that name, wherever it ranks. Enter must not deselect it.
  if (existing.length > 0 || rules.isSelected(text)) {
    return judge(text, rules).kind === 'selected'
      ? -1
      : rows.findMatch((index) => existing.includes(rows.optionAt(index)) && isEnabled(index));
  }
  // A near match is there to be seen before a duplicate is made, not to replace the text.
  // With `caseSensitive`, whoever types a label in another case wants that spelling.
  return first === -1 || labelKey(mapping.getLabel(rows.optionAt(first))) === labelKey(text)
    ? rows.count
    : first;
}

/** Whoever types a value and presses Enter wants it added, so a row that only lit up is not toggled. */
function keepSelected(
  list: List,
  { props, state, input, picking }: Reads<'state' | 'input' | 'picking'>,
): List {
  function onPick(event: React.SyntheticEvent, index: number) {
    const isAutomatic =
      event.type === 'keydown' && state.listboxRef.current?.active.reason === null;
    if (props.multiple && isAutomatic && list.isSelected(index) && !input.usedAs) {
      picking.setText(event, '', 'selectOption');
      picking.finish(event, 'selectOption');
    } else {
      list.onPick(event, index);
    }
  }
  return { ...list, onPick };
}

type Parts = 'state' | 'mapping' | 'input' | 'isListing' | 'status' | 'rows' | 'picking';

/** Adds the `Add "…"` row to the end of a list. It is no option, so no accessor ever sees it. */
export function withCreateRow(
  optionRows: List,
  field: Reads<Parts, CreateProps<unknown>>,
  { state, runner }: EntryQueue,
  rules: TextRules,
): List {
  const { props, input, isListing, status, rows, picking } = field;
  const { texts } = rules;
  const [text = ''] = texts;
  const isBlank = text === '' && props.showCreateOption === 'always' && field.state.open;
  if (!props.onCreate || !(isListing || isBlank)) {
    return optionRows;
  }
  let list = optionRows;
  if (!isBlank) {
    if (texts.length !== 1) {
      return rows.trueCount < rows.count ? { ...list, autoHighlight: false } : list;
    }
    const known = rules.rulesFor(texts);
    const isOffered = status.isAnswered && !known.isSelected(text) && known.find(text).length === 0;
    list = {
      ...keepSelected(optionRows, field),
      findAutoRow() {
        const index = findAutoRow(field, known, text, (at) => !optionRows.isDisabled(at));
        return index < rows.count || (isOffered && picking.room > 0) ? index : -1;
      },
    };
    if (!isOffered) {
      return list;
    }
  }

  const isCreating = state.batches.some(({ entries }) =>
    entries.some((entry) => isPending(entry) && entry.text === text),
  );
  const at = list.count;
  const or =
    <Result>(own: Result, other: (index: number) => Result) =>
    (index: number) =>
      index === at ? own : other(index);

  return {
    ...list,
    count: at + 1,
    addRow: at,
    sections: [...list.sections, { name: '', isGroup: false, start: at, end: at + 1, size: 1 }],
    setSize: list.setSize === -1 ? -1 : list.setSize + 1,
    keyAt: or<unknown>(CREATE_KEY, list.keyAt),
    labelAt: or(input.text, list.labelAt),
    isDisabled: or(picking.room <= 0, list.isDisabled),
    isSelected: or(false, list.isSelected),
    renderRow: (index, rowProps, ownerState: OwnerState) =>
      index === at
        ? renderCreateOption(rowProps, text, isCreating, ownerState)
        : list.renderRow(index, rowProps, ownerState),
    onPick: (event, index) =>
      index === at
        ? runner.send({
            type: 'enter',
            cause: event,
            way: 'text',
            entries: isBlank ? [{ text, kind: 'create' }] : rules.plan(texts),
            holds: true,
          })
        : list.onPick(event, index),
    onHighlight: (event, index, reason) =>
      list.onHighlight(event, index === at ? -1 : index, reason),
  };
}
