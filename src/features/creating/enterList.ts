import type * as React from 'react';
import type { Reads } from '../../field/field.js';
import { hasEndedText } from '../../field/interaction/waitingInput.js';
import { readMarkedList } from './entries/listMarkers.js';
import { cleanText, MAX_PASTED_ITEMS, MAX_PASTED_LENGTH, splitText } from './entries/splitText.js';
import type { TextRules } from './entryRules.js';
import type { EntryQueue } from './useEntryQueue.js';

/** Pasted lists and typed delimiters, for a field with `multiple`. */
export function enterList(
  { props, state, input, waiting }: Reads<'state' | 'input' | 'waiting'>,
  { runner }: EntryQueue,
  rules: TextRules,
) {
  const { delimiters } = rules;
  const takesLists = Boolean(props.multiple) && !props.readOnly;

  // Events from the popup reach the root too.
  const inputOf = (event: React.SyntheticEvent) =>
    event.target === state.inputRef.current ? state.inputRef.current : null;

  const isList = (pasted: string) =>
    takesLists &&
    (pasted.length > MAX_PASTED_LENGTH || splitText(pasted, delimiters).lastStart > 0);

  function readItems(pasted: string) {
    const { cells, last, lastStart } = splitText(pasted, delimiters);
    const isLabel = (texts: string[]) => {
      const { find } = rules.rulesFor(texts);
      return (text: string) => find(text).length > 0;
    };
    return lastStart === 0
      ? [cleanText(pasted)]
      : (readMarkedList(pasted, delimiters, isLabel) ?? [...cells, last].filter(Boolean));
  }

  function pasteList(cause: React.SyntheticEvent, pasted: string, rest: string) {
    const items = pasted.length > MAX_PASTED_LENGTH ? undefined : readItems(pasted);
    if (items && items.length <= MAX_PASTED_ITEMS) {
      runner.send({ type: 'enter', cause, origin: 'list', entries: rules.plan(items), rest });
      input.send({ type: 'listEntered' });
    } else {
      const complaint = props.localeText.pasteTooLarge(MAX_PASTED_ITEMS, MAX_PASTED_LENGTH);
      runner.send({ type: 'complain', complaint });
    }
  }

  function onPaste(event: React.ClipboardEvent) {
    const element = inputOf(event);
    if (!element || event.defaultPrevented || props.readOnly) {
      return;
    }
    const pasted = event.clipboardData.getData('text');
    const { value } = element;
    const [start, end] = [element.selectionStart ?? 0, element.selectionEnd ?? 0];

    // Refused text is left alone, unless the user has put the caret or a selection into it.
    const { notice } = runner.getState();
    const isUntouched =
      start === value.length || (input.isSelected && end - start === value.length);
    const sparesText = Boolean(notice?.refused.length) && isUntouched && cleanText(pasted) !== '';

    if (isList(pasted) || (sparesText && takesLists)) {
      event.preventDefault();
      // The keys that wait are moves in the old rows.
      waiting.drop();
      pasteList(event, pasted, sparesText ? value : value.slice(0, start) + value.slice(end));
    } else if (sparesText) {
      // A single value has room for one text, so the paste takes its place.
      element.select();
    }
  }

  const countDelimiters = (text: string) =>
    (delimiters ?? []).reduce(
      (count, delimiter) => count + (delimiter ? text.split(delimiter).length : 0),
      0,
    );

  /** Commits what stands before the last delimiter, if one was added since the text `before`. */
  function commitDelimited(cause: React.SyntheticEvent, text: string, before: string) {
    // Editing a list that was left in the input must not commit it at each key.
    if (!takesLists || countDelimiters(text) <= countDelimiters(before)) {
      return;
    }
    const { cells, lastStart } = splitText(text, delimiters, true);
    if (lastStart > 0) {
      const rest = text.slice(lastStart).trimStart();
      const entries = rules.plan(cells);
      runner.send({ type: 'enter', cause, origin: 'list', entries, rest, endsInDelimiter: true });
      if (rest === '') {
        input.send({ type: 'listEntered' });
      }
    }
  }

  // The change event, not the key: phone keyboards and IMEs do not say which key it was.
  function onTyped(event: React.SyntheticEvent) {
    const element = inputOf(event);
    if (element && !(event.nativeEvent as InputEvent).isComposing && !hasEndedText(waiting.get())) {
      commitDelimited(event, element.value, event.type === 'compositionend' ? '' : input.text);
    }
  }

  return {
    isList,
    pasteList,
    onPaste,
    commitDelimited,
    rootProps: takesLists && delimiters ? { onChange: onTyped, onCompositionEnd: onTyped } : {},
  };
}
