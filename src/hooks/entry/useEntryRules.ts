'use client';
import * as React from 'react';
import { findByLabel, planEntries, type EntryRules } from '../../entries/planEntries.js';
import { cleanText, labelKey, splitItems } from '../../entries/splitText.js';
import { read } from '../../options/mapping.js';
import type { Field } from '../field/field.js';
import { needsLookUp } from '../lookUpEntry.js';

export type TypedText = ReturnType<typeof useEntryRules>;

/** Reads the typed text as entries, and knows which of them name an option or a value. */
export function useEntryRules(field: Field) {
  const { props, mapping, selection, input, matches } = field;
  const { multiple, delimiters, onCreate, freeSolo, options } = props;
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

  function rulesFor(entered: string[]): EntryRules<unknown> {
    // The search has already found the few options that can have the query as their label.
    const isQuery = entered.length === 1 && entered[0] === typed.trim();
    return {
      isSelected: (text) => selectedLabels().has(labelKey(text)),
      find: findByLabel((isQuery && matches.exact?.()) || options, mapping.getLabel, entered),
      isDisabled: (option) => Boolean(read(props.getOptionDisabled, option)),
      // With no `onCreate`, a look-up may still find it.
      unknown:
        onCreate || (!freeSolo && entered.every((text) => needsLookUp(field, text)))
          ? 'create'
          : freeSolo
            ? 'text'
            : undefined,
      validate: (text) => props.validateCreate?.(text),
    };
  }

  return {
    /** The items of the typed text. More than one only if a pasted list was left in the input. */
    texts,
    rulesFor,
    plan: (entered: string[]) => planEntries(entered, rulesFor(entered)),
  };
}
