import type * as React from 'react';
import type { Reads } from '../../field/field.js';
import type { OwnerState } from '../../field/ownerState.js';
import type { List } from '../../list/list.js';
import { findIndex } from '../../utils/arrays.js';
import { isPending } from './entries/entry.js';
import { labelKey } from './entries/labels.js';
import { judge, type EntryRules } from './entries/planEntries.js';
import type { TextRules } from './entryRules.js';
import type { CreateProps } from './props.js';
import { renderCreateOption } from './renderCreateOption.js';
import type { EntryQueue } from './useEntryQueue.js';

const CREATE_KEY = Symbol('create');

/** The row that Enter is for, or -1, unless that is simply the first. `rows.count` is the Add row. */
export function findAutoRow(
  { props, mapping, rows }: Reads<'mapping' | 'rows', CreateProps<unknown>>,
  rules: EntryRules,
  text: string,
  isEnabled: (index: number) => boolean,
): number | undefined {
  if (!props.onCreate) {
    return undefined;
  }
  const existing = rules.find(text);
  // The option of that name, wherever it ranks. Enter must not deselect it.
  if (existing.length > 0 || rules.isSelected(text)) {
    const isSelected = judge(text, rules).kind === 'selected';
    return isSelected
      ? -1
      : findIndex(
          0,
          rows.count,
          (index) => existing.includes(rows.optionAt(index)) && isEnabled(index),
        );
  }
  // With `caseSensitive`, whoever types a label in another case wants that spelling.
  const isOtherCase =
    rows.count > 0 && labelKey(mapping.getLabel(rows.optionAt(0))) === labelKey(text);
  // A near match is there to be seen before a duplicate is made, not to replace the text.
  const isGuess = rows.trueCount < rows.count && findIndex(0, rows.trueCount, isEnabled) === -1;
  return isOtherCase || isGuess ? rows.count : undefined;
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

type Parts = 'state' | 'mapping' | 'input' | 'query' | 'isListing' | 'status' | 'rows' | 'picking';

/** Adds the `Add "…"` row to the end of a list. It is no option, so no accessor ever sees it. */
export function withCreateRow(
  optionRows: List,
  field: Reads<Parts, CreateProps<unknown>>,
  { state, runner }: EntryQueue,
  rules: TextRules,
): List {
  const { props, query, isListing, status, rows, picking } = field;
  const [text] = rules.texts;
  if (!props.onCreate || !isListing) {
    return optionRows;
  }
  const hasNear = rows.trueCount < rows.count;
  if (rules.texts.length !== 1 || text === undefined) {
    return hasNear ? { ...optionRows, autoHighlight: false } : optionRows;
  }

  const known = rules.rulesFor([text]);
  const list = {
    ...keepSelected(optionRows, field),
    findAutoRow: () => findAutoRow(field, known, text, (index) => !optionRows.isDisabled(index)),
  };
  if (!status.isAnswered || known.isSelected(text) || known.find(text).length > 0) {
    // Enter may turn out to be for the Add row, which has yet to come.
    const waits = !status.isAnswered && (props.caseSensitive || hasNear);
    return waits ? { ...list, findAutoRow: () => -1 } : list;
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
    labelAt: or(query.raw, list.labelAt),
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
            entries: rules.plan([text]),
            holds: true,
          })
        : list.onPick(event, index),
    onHighlight: (event, index, reason) =>
      list.onHighlight(event, index === at ? -1 : index, reason),
  };
}
