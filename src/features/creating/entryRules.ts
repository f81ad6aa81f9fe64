import type { Reads } from '../../field/field.js';
import { isOptionDisabled } from '../../field/fieldProps.js';
import { findQueryProblem } from '../../search/query.js';
import { NONE, toList } from '../../utils/arrays.js';
import { findByLabel, labelKey, plainKey } from './entries/labels.js';
import type { Item } from './entries/listMarkers.js';
import { planEntry, planEntries, type EntryRules } from './entries/planEntries.js';
import { cleanText, splitItems } from './entries/splitText.js';
import type { CreateProps } from './props.js';
import { reportCreateError } from './work.js';

export type TextRules = ReturnType<typeof describeRules>;

type Parts =
  | 'state'
  | 'mapping'
  | 'source'
  | 'selection'
  | 'input'
  | 'query'
  | 'status'
  | 'matches'
  | 'picking';

/** The keys of the value's labels, read when they are first needed. */
export type SelectedKeys = () => ReadonlySet<string>;

/** Reads the typed text as items, and knows which texts name an option or a value. */
export function describeRules(
  field: Reads<Parts, CreateProps<unknown>>,
  selectedKeys: SelectedKeys,
) {
  const { props, state, mapping, source, selection, input, query, status, matches } = field;
  const { multiple, onCreate, freeSolo, caseSensitive } = props;
  const delimiters = toList(props.delimiters);
  const { getLabel } = mapping;
  const keyOf = (text: string) => labelKey(text, caseSensitive);

  let texts: string[] = [];
  if (input.queryText !== '' && input.leftByPick !== 'label') {
    texts = multiple ? splitItems(input.text, delimiters) : [cleanText(input.text)].filter(Boolean);
  }

  const unknown = onCreate ? 'create' : freeSolo ? 'text' : undefined;

  const canLookUp = (text: string) =>
    source.find !== undefined && !findQueryProblem(text, props.minQueryLength ?? 0);

  function needsLookUp(text: string) {
    const isAnswered = state.wantsRows && status.isAnswered && text === query.text;
    return unknown !== 'text' && !isAnswered && canLookUp(text);
  }

  function validate(text: string) {
    try {
      return props.validateCreate?.(text);
    } catch (error) {
      const message = reportCreateError(props, 'validateCreate', error, text);
      return message || props.localeText.createFailed(text);
    }
  }

  // An edited chip is taken as typed, so another spelling does not find its old option again.
  const edited = unknown && selection.editedItem !== undefined ? selection.editedItem : undefined;
  const editedLabel = edited === undefined ? undefined : selection.labelOf(edited);
  const isOldSpelling = (option: unknown, text: string) =>
    getLabel(option) === editedLabel && text !== editedLabel;

  function rulesAmong(options: readonly unknown[], entered: string[]): EntryRules {
    const find = findByLabel(options, getLabel, entered, keyOf);
    return {
      keyOf,
      getLabel,
      isSelected: (text) => selectedKeys().has(keyOf(text)),
      isOptionSelected: (option) =>
        selection.indexOf(option) !== -1 && selectedKeys().has(keyOf(getLabel(option))),
      find: (text) => find(text).filter((option) => !isOldSpelling(option, text)),
      findPlain: findByLabel(options, getLabel, entered, (text) => plainKey(text, caseSensitive)),
      isDisabled: (option) => isOptionDisabled(props, option),
      isExclusive: field.picking.isExclusive,
      needsLookUp: () => false,
      unknown,
      validate,
    };
  }

  /** By the options at hand. They ask no server. */
  function rulesFor(entered: string[]): EntryRules {
    // The search has already found the few options that can have the query as their label.
    const isQuery = entered.length === 1 && entered[0] === query.text;
    return rulesAmong((isQuery && matches.exact?.()) || props.options, entered);
  }

  return {
    /** The items of the typed text. More than one only if a list was left in the input. */
    texts,
    delimiters,
    keyOf,
    canLookUp,
    rulesAmong,
    rulesFor,
    plan(items: Array<string | Item>) {
      const all = items.map((item) => (typeof item === 'string' ? { text: item } : item));
      return planEntries(all, { ...rulesFor(all.map(({ text }) => text)), needsLookUp });
    },
    /** As in MUI, free text is taken as it is, even if it is an option's label. */
    planFreeText: (text: string) =>
      planEntry(text, {
        ...rulesAmong(NONE, []),
        unknown: 'text',
        isSelected: () => Boolean(multiple) && selection.items.includes(text),
      }),
  };
}
