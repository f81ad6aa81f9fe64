import type * as React from 'react';
import type { Reads } from '../../field/field.js';
import { readMarkedList } from './entries/listMarkers.js';
import { MAX_PASTED_ITEMS, MAX_PASTED_LENGTH, splitText } from './entries/splitText.js';
import type { TextRules } from './entryRules.js';
import type { EntryQueue } from './useEntryQueue.js';

/** Pasted lists and typed delimiters, for a field with `multiple`. Returns the root's handlers. */
export function enterList(
  { props, state, input }: Reads<'state' | 'input'>,
  { runner }: EntryQueue,
  rules: TextRules,
) {
  const { delimiters } = rules;
  if (!props.multiple || props.readOnly) {
    return {};
  }

  // Events from the popup reach the root too.
  const inputOf = (event: React.SyntheticEvent) =>
    event.target === state.inputRef.current ? state.inputRef.current : null;

  function onPaste(event: React.ClipboardEvent) {
    const element = inputOf(event);
    if (!element || event.defaultPrevented) {
      return;
    }
    const pasted = event.clipboardData.getData('text');
    const split = pasted.length > MAX_PASTED_LENGTH ? undefined : splitText(pasted, delimiters);
    const isLabel = (texts: string[]) => {
      const { find } = rules.rulesFor(texts);
      return (text: string) => find(text).length > 0;
    };
    const items = split?.lastStart
      ? (readMarkedList(pasted, delimiters, isLabel) ??
        [...split.cells, split.last].filter(Boolean))
      : [];
    if (!split || items.length > MAX_PASTED_ITEMS) {
      event.preventDefault();
      const complaint = props.localeText.pasteTooLarge(MAX_PASTED_ITEMS, MAX_PASTED_LENGTH);
      runner.send({ type: 'complain', complaint });
    } else if (split.lastStart > 0) {
      event.preventDefault();
      // Text that was typed before is neither lost nor glued to the first item.
      const { value, selectionStart, selectionEnd } = element;
      const rest = value.slice(0, selectionStart ?? 0) + value.slice(selectionEnd ?? 0);
      runner.send({ type: 'enter', cause: event, way: 'list', entries: rules.plan(items), rest });
    }
  }

  /** Commits what stands before the last delimiter. */
  function commitDelimited(event: React.SyntheticEvent, text: string) {
    const { cells, lastStart } = splitText(text, delimiters, true);
    if (lastStart > 0) {
      const rest = text.slice(lastStart).trimStart();
      runner.send({
        type: 'enter',
        cause: event,
        way: 'list',
        entries: rules.plan(cells),
        rest,
        goesOn: true,
      });
    }
  }

  const countDelimiters = (text: string) =>
    (delimiters ?? []).reduce(
      (count, delimiter) => count + (delimiter ? text.split(delimiter).length : 0),
      0,
    );

  // The change event, not the key: phone keyboards and IMEs do not say which key it was.
  function onTyped(event: React.SyntheticEvent) {
    const element = inputOf(event);
    if (!element || (event.nativeEvent as InputEvent).isComposing) {
      return;
    }
    // Editing a list that was left in the input must not commit it at each key.
    const before = event.type === 'compositionend' ? '' : input.text;
    if (countDelimiters(element.value) > countDelimiters(before)) {
      commitDelimited(event, element.value);
    }
  }

  return { onPaste, ...(delimiters && { onChange: onTyped, onCompositionEnd: onTyped }) };
}
