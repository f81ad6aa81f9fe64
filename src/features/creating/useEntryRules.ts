'use client';
import * as React from 'react';
import { isOptionDisabled } from '../../field/fieldProps.js';
import { findQueryProblem } from '../../search/query.js';
import { refuse } from './entries/entry.js';
import { findByLabel } from './entries/findByLabel.js';
import { judge, planEntries, type EntryRules } from './entries/planEntries.js';
import { cleanText, labelKey, splitItems } from './entries/splitText.js';
import type { CreatingField } from './useCreating.js';

export type TypedText = ReturnType<typeof useEntryRules>;

/** Reads the typed text as entries, and knows which of them name an option or a value. */
export function useEntryRules(field: CreatingField) {
  const { props, state, mapping, selection, input, query, status, matches } = field;
  const { multiple, delimiters, onCreate, freeSolo, options } = props;
  const findOptions = field.source.find;
  const typed = input.queryText;

  let texts: string[] = [];
  if (typed !== '') {
    texts = multiple ? splitItems(typed, delimiters) : [cleanText(typed)].filter(Boolean);
  }

  const selectedLabels = React.useMemo(() => {
    let labels: Set<string> | undefined;
    return () =>
      (labels ??= new Set(selection.items.map((item) => labelKey(selection.labelOf(item)))));
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `labelOf` is new on each render; these are its inputs
  }, [selection.stableItems, selection.resolving.length, options, mapping]);

  const unknown = onCreate ? 'create' : freeSolo ? 'text' : undefined;

  // For a text that no option is known to have as its label.
  const baseRules: EntryRules = {
    isSelected: (text) => selectedLabels().has(labelKey(text)),
    find: () => [],
    isDisabled: (option) => isOptionDisabled(props, option),
    needsLookUp: () => false,
    unknown,
    validate: (text) => props.validateCreate?.(text),
  };

  function needsLookUp(text: string) {
    const isAnswered = state.open && status.isAnswered && text === query.text;
    return (
      findOptions !== undefined &&
      unknown !== 'text' &&
      !isAnswered &&
      !findQueryProblem(text, props.minQueryLength ?? 0)
    );
  }

  function rulesFor(entered: string[]): EntryRules {
    // The search has already found the few options that can have the query as their label.
    const isQuery = entered.length === 1 && entered[0] === typed.trim();
    const known = (isQuery && matches.exact?.()) || options;
    return { ...baseRules, find: findByLabel(known, mapping.getLabel, entered), needsLookUp };
  }

  return {
    /** The items of the typed text. More than one only if a pasted list was left in the input. */
    texts,
    rulesFor,
    plan: (entered: string[]) => planEntries(entered, rulesFor(entered)),
    /** As in MUI, free text is taken as it is, even if it is an option's label. */
    planFreeText: (text: string) =>
      judge(text, {
        ...baseRules,
        isSelected: () => Boolean(multiple) && selection.items.includes(text),
      }),
    async lookUp(text: string) {
      try {
        const find = findByLabel(await findOptions!(text), mapping.getLabel, [text]);
        return judge(text, { ...baseRules, find });
      } catch {
        const message = baseRules.validate(text);
        return refuse(text, message ? { message } : 'failed');
      }
    },
  };
}
