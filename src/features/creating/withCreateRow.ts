import type { Reads } from '../../field/field.js';
import type { OwnerState } from '../../field/ownerState.js';
import type { List } from '../../list/list.js';
import { isPending } from './entries/entry.js';
import type { TextRules } from './entryRules.js';
import type { CreateProps } from './props.js';
import { renderCreateOption } from './renderCreateOption.js';
import type { EntryQueue } from './useEntryQueue.js';

const CREATE_KEY = Symbol('create');

type Parts = 'state' | 'input' | 'isListing' | 'status' | 'picking' | 'waiting';

/** Adds the `Add "…"` row to the end of a list. It is no option, so no accessor ever sees it. */
export function withCreateRow(
  list: List,
  field: Reads<Parts, CreateProps<unknown>>,
  { state, runner }: EntryQueue,
  rules: TextRules,
): List {
  const { props, input, isListing, status, picking, waiting } = field;
  const { texts } = rules;
  const [text = ''] = texts;
  const isBlank = text === '' && props.showCreateOption === 'always' && field.state.isListOpen;

  function isNewText() {
    const known = rules.rulesFor(texts);
    return !known.isSelected(text) && known.find(text).length === 0;
  }
  const isOffered =
    props.onCreate &&
    (isBlank || (isListing && texts.length === 1 && status.isAnswered && isNewText()));
  if (!isOffered) {
    return list;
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
    findFirstMatch() {
      const index = list.findFirstMatch();
      return index === -1 ? at : index;
    },
    findAutoRow() {
      const index = list.findAutoRow();
      return index === -1 && !isBlank && picking.room > 0 ? at : index;
    },
    renderRow: (index, rowProps, ownerState: OwnerState) =>
      index === at
        ? renderCreateOption(rowProps, text, isCreating, ownerState)
        : list.renderRow(index, rowProps, ownerState),
    onPick(cause, index) {
      if (index !== at) {
        list.onPick(cause, index);
        return;
      }
      if (cause.type === 'click') {
        waiting.drop();
      }
      const entries = isBlank ? [{ text, kind: 'create' as const }] : rules.plan(rules.items);
      runner.send({ type: 'enter', cause, origin: 'text', entries, staysInInput: true });
    },
    onHighlight: (event, index, reason) =>
      list.onHighlight(event, index === at ? -1 : index, reason),
  };
}
