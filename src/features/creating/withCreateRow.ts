import type { OwnerState } from '../../field/ownerState.js';
import type { Picking } from '../../field/value/picking.js';
import type { List } from '../../list/list.js';
import { findIndex } from '../../utils/arrays.js';
import { keepSelected } from './keepSelected.js';
import { renderCreateOption } from './renderCreateOption.js';
import type { CreatingField } from './useCreating.js';
import type { Entries } from './useEntries.js';
import type { TypedText } from './useEntryRules.js';

const CREATE_KEY = Symbol('create');

/** Adds the `Add "…"` row to the end of a list. It is no option, so no accessor ever sees it. */
export function withCreateRow(
  optionRows: List,
  field: CreatingField,
  typed: TypedText,
  entries: Entries,
  picking: Picking,
): List {
  const { props, query, isListing, status, rows } = field;
  const text = typed.texts[0];
  if (!props.onCreate || !isListing || typed.texts.length !== 1 || text === undefined) {
    return optionRows;
  }

  const list = keepSelected(optionRows, field, picking);
  const rules = typed.rulesFor([text]);
  const isSelected = rules.isSelected(text);
  const existing = rules.find(text);
  if (isSelected || existing.length > 0) {
    // Enter is for the option of that name, wherever it ranks, and must not deselect it.
    const isExisting = (index: number) =>
      existing.includes(rows.optionAt(index)) && !list.isDisabled(index);
    return { ...list, findAutoRow: () => (isSelected ? -1 : findIndex(0, list.count, isExisting)) };
  }
  if (!status.isAnswered) {
    return list;
  }

  const at = list.count;
  const or =
    <Result>(own: Result, other: (index: number) => Result) =>
    (index: number) =>
      index === at ? own : other(index);

  return {
    ...list,
    count: at + 1,
    addRow: at,
    sections: [...list.sections, { name: '', start: at, end: at + 1, size: 1 }],
    setSize: list.setSize === -1 ? -1 : list.setSize + 1,
    keyAt: or<unknown>(CREATE_KEY, list.keyAt),
    labelAt: or(query.raw, list.labelAt),
    isDisabled: or(picking.room <= 0, list.isDisabled),
    isSelected: or(false, list.isSelected),
    renderRow: (index, rowProps, ownerState: OwnerState) =>
      index === at
        ? renderCreateOption(rowProps, text, entries.pending.includes(text), ownerState)
        : list.renderRow(index, rowProps, ownerState),
    onPick: (event, index) =>
      index === at ? entries.commit(event, typed.plan([text])) : list.onPick(event, index),
    onHighlight: (event, index, reason) =>
      list.onHighlight(event, index === at ? -1 : index, reason),
  };
}
