import type { Reads } from '../../field/field.js';
import { isOptionDisabled } from '../../field/fieldProps.js';
import { findQueryProblem } from '../../search/query.js';
import { accentlessKey, cleanText, straighten, textKey } from '../../search/sameText.js';
import { NONE, toList } from '../../utils/arrays.js';
import { validate } from './create.js';
import { listReadings, toItems, type Item } from './entries/items.js';
import { findByLabel } from './entries/labels.js';
import { planEntries, planEntry, type EntryRules } from './entries/planEntries.js';
import { splitCells } from './entries/splitText.js';
import type { CreateProps } from './props.js';

export type LabelFinders = Pick<EntryRules, 'find' | 'findPlain'>;

export type TextRules = ReturnType<typeof describeRules>;

type Parts =
  'state' | 'mapping' | 'source' | 'selection' | 'query' | 'status' | 'matches' | 'picking';

/** The keys of the value's labels, read when they are first needed. */
export type SelectedKeys = () => ReadonlySet<string>;

/** The items of a typed text. More than one only if a list was left in the input. */
export function readItems(text: string, isList: boolean, delimiters?: readonly string[]): Item[] {
  return isList
    ? toItems(splitCells(text, delimiters))
    : [{ text: cleanText(text) }].filter((item) => item.text);
}

/** Knows which texts name an option or a value. */
export function describeRules(
  field: Reads<Parts, CreateProps<unknown>>,
  items: Item[],
  selectedKeys: SelectedKeys,
) {
  const { props, state, mapping, source, selection, query, status, matches } = field;
  const { multiple, onCreate, freeSolo, caseSensitive } = props;
  const delimiters = toList(props.delimiters);
  const { getLabel } = mapping;
  const keyOf = (text: string) => textKey(text, caseSensitive);

  const texts = items.map(({ text }) => text);

  const unknown = onCreate ? 'create' : freeSolo ? 'text' : undefined;

  const canLookUp = (text: string) =>
    source.find !== undefined && !findQueryProblem(text, props.minQueryLength ?? 0);

  function needsLookUp(text: string) {
    // The label may be on a later page, or be spelt with plain marks on the server.
    const isAnswered =
      state.wantsRows && status.isAnswered && !status.hasMore && straighten(text) === query.text;
    return unknown !== 'text' && !isAnswered && canLookUp(text);
  }

  // An edited chip is taken as typed, so another spelling does not find its old option again.
  const edited = unknown && selection.editedItem !== undefined ? selection.editedItem : undefined;
  const editedLabel = edited === undefined ? undefined : selection.labelOf(edited);
  const isOldSpelling = (option: unknown, text: string) =>
    getLabel(option) === editedLabel && text !== editedLabel;

  const findersAmong = (options: readonly unknown[], entered?: string[]): LabelFinders => ({
    find: findByLabel(options, getLabel, keyOf, entered),
    findPlain: findByLabel(
      options,
      getLabel,
      (text) => accentlessKey(text, caseSensitive),
      entered,
    ),
  });

  function rulesWith({ find, findPlain }: LabelFinders): EntryRules {
    return {
      keyOf,
      getLabel,
      isSelected: (text) => selectedKeys().has(keyOf(text)),
      isOptionSelected: (option) =>
        selection.indexOf(option) !== -1 && selectedKeys().has(keyOf(getLabel(option))),
      find: (text) => find(text).filter((option) => !isOldSpelling(option, text)),
      findPlain,
      isDisabled: (option) => isOptionDisabled(props, option),
      isExclusive: field.picking.isExclusive,
      needsLookUp: () => false,
      unknown,
      validate: (text) => validate(text, props),
    };
  }

  /** By the options at hand. They ask no server. */
  function rulesFor(entered: string[]): EntryRules {
    // The search has already found the few options that can have the query as their label.
    const isQuery = entered.length === 1 && entered[0] === query.text;
    return rulesWith(findersAmong((isQuery && matches.exact?.()) || props.options, entered));
  }

  return {
    items,
    texts,
    delimiters,
    keyOf,
    canLookUp,
    findersAmong,
    rulesWith,
    rulesFor,
    plan: (entered: Item[]) =>
      planEntries(entered, { ...rulesFor(listReadings(entered)), needsLookUp }),
    /** As in MUI, free text is taken as it is, even if it is an option's label. */
    planFreeText: (text: string) =>
      planEntry(text, {
        ...rulesWith(findersAmong(NONE)),
        unknown: 'text',
        isSelected: () => Boolean(multiple) && selection.items.includes(text),
      }),
  };
}
