import type * as React from 'react';
import { MAX_PASTED_ITEMS, MAX_PASTED_LENGTH, splitText } from './entries/splitText.js';
import type { CreatingField } from './useCreating.js';
import type { Entries } from './useEntries.js';
import type { TypedText } from './useEntryRules.js';

/** Pasted lists and typed delimiters, for a field with `multiple`. Returns the root's handlers. */
export function enterList(
  { props, state, input }: CreatingField,
  typed: TypedText,
  entries: Entries,
) {
  const { delimiters, localeText } = props;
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
    const texts = split ? [...split.cells, split.last].filter(Boolean) : [];
    if (!split || texts.length > MAX_PASTED_ITEMS) {
      event.preventDefault();
      entries.complain(localeText.pasteTooLarge(MAX_PASTED_ITEMS, MAX_PASTED_LENGTH));
    } else if (split.lastStart > 0) {
      event.preventDefault();
      // Text that was typed before is neither lost nor glued to the first item.
      const { value, selectionStart, selectionEnd } = element;
      entries.commit(
        event,
        typed.plan(texts),
        value.slice(0, selectionStart ?? 0) + value.slice(selectionEnd ?? 0),
      );
    }
  }

  /** Commits what stands before the last delimiter. */
  function commitDelimited(event: React.SyntheticEvent, text: string) {
    const { cells, lastStart } = splitText(text, delimiters, true);
    if (lastStart > 0) {
      entries.commit(event, typed.plan(cells), text.slice(lastStart).trimStart());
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
