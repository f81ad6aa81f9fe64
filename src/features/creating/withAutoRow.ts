import type { Reads } from '../../field/field.js';
import type { List } from '../../list/list.js';
import { readSearchTexts } from '../../options/mapping.js';
import { isOnlyInsideWords } from '../../search/matchRanges.js';
import { textKey } from '../../search/sameText.js';
import { findIndex } from '../../utils/arrays.js';
import type { EntryState } from './entries/machineTypes.js';
import { planEntry } from './entries/planEntries.js';
import type { TextRules } from './entryRules.js';
import type { CreateProps } from './props.js';
import type { CreatedOptions } from './useCreatedOptions.js';

// Matches at the start of a word rank first, so one that is not among these is not the best match.
const MAX_ROWS_TRIED = 200;

type Inputs = Reads<'mapping' | 'selection' | 'query' | 'rows', CreateProps<unknown>> & {
  options: CreatedOptions;
};

/** Where text can become a value, Enter must not take a row in its place unless the text means it. */
export function withAutoRow(
  list: List,
  field: Inputs,
  rules: TextRules,
  { batches }: EntryState<unknown>,
): List {
  const { props, mapping, selection, options, query, rows } = field;
  const { texts } = rules;
  const [text = ''] = texts;
  if (!props.onCreate && !props.freeSolo) {
    return list;
  }
  // A chip is edited to get just that text, and a list is taken item by item.
  if (selection.editedItem !== undefined || texts.length > 1) {
    return { ...list, autoHighlight: false, findSelected: () => -1 };
  }
  if (text === '') {
    return list;
  }

  // A single value is as good as replaced by the one that is being added.
  const isSelected = (index: number) =>
    rows.isSelected(index) && (props.multiple || batches.length === 0);

  function isMeant(index: number): boolean {
    const option = rows.optionAt(index);
    const names = [mapping.getLabel(option), ...readSearchTexts(props.searchKeys, option)];
    // The user has it already, or made it and took it away: a part of it is the start of another.
    if (isSelected(index) || options.wasCreated(option)) {
      return names.some((name) => rules.keyOf(name) === rules.keyOf(text));
    }
    return !isOnlyInsideWords(names, query.parsed);
  }

  function findAutoRow(): number {
    const isEnabled = (index: number) => rows.isMatch(index) && !list.isDisabled(index);
    const known = props.onCreate && rules.rulesFor(texts);
    const named = known?.find(text) ?? [];
    // The option of that name, wherever it ranks.
    if (known && (named.length > 0 || known.isSelected(text))) {
      return planEntry(text, known).kind === 'selected'
        ? -1
        : rows.findMatch((index) => named.includes(rows.optionAt(index)) && isEnabled(index));
    }
    // It is about to be a value, and then no other row would light up for it.
    const key = rules.keyOf(text);
    if (batches.some(({ entries }) => entries.some((entry) => rules.keyOf(entry.text) === key))) {
      return -1;
    }
    // A near match is there to be seen before a duplicate is made, not to replace the text.
    const end = Math.min(rows.trueCount, MAX_ROWS_TRIED);
    const first = findIndex(0, end, (index) => isEnabled(index) && isMeant(index));
    // With `caseSensitive`, whoever types a label in another case wants that spelling.
    return known && first !== -1 && textKey(list.labelAt(first)) === textKey(text) ? -1 : first;
  }

  return { ...list, findAutoRow };
}
