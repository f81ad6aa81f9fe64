import type * as React from 'react';
import type { Reads } from '../../field/field.js';
import { hasEndedText } from '../../field/interaction/waitingInput.js';
import { toItems } from './entries/items.js';
import { readMarkedList, startsWithMarker } from './entries/listMarkers.js';
import { MAX_PASTED_ITEMS, MAX_PASTED_LENGTH, splitText } from './entries/splitText.js';
import type { TextRules } from './entryRules.js';
import type { CreateProps } from './props.js';
import type { EntryQueue } from './useEntryQueue.js';

/** Pasted lists and typed delimiters, for a field with `multiple`. */
export function enterList(
  {
    props,
    state,
    mapping,
    source,
    input,
    waiting,
  }: Reads<'state' | 'mapping' | 'source' | 'input' | 'waiting', CreateProps<unknown>>,
  { runner }: EntryQueue,
  rules: TextRules,
) {
  const { delimiters } = rules;
  const takesLists = Boolean(props.multiple) && !props.readOnly;

  // Events from the popup reach the root too.
  const inputOf = (event: React.SyntheticEvent) =>
    event.target === state.inputRef.current ? state.inputRef.current : null;

  const takesPastedLists = takesLists && !props.disableListPaste;

  /** Whether a paste is kept from the input. Too long a text would freeze the page there. */
  const isList = (pasted: string) =>
    pasted.length > MAX_PASTED_LENGTH ||
    (takesPastedLists &&
      (startsWithMarker(pasted) || splitText(pasted, delimiters, { maxCells: 1 }).lastStart > 0));

  /** `undefined` if there are far too many. A bullet and its tab count as a cell at first. */
  function readItems(pasted: string) {
    const maxCells = 2 * MAX_PASTED_ITEMS + 1;
    const { cells, last, lastStart } = splitText(pasted, delimiters, { maxCells });
    if (cells.length === maxCells) {
      return undefined;
    }
    const isLabel = (texts: string[]) => {
      const { find } = rules.rulesFor(texts);
      return (text: string) => find(text).length > 0;
    };
    return (
      readMarkedList(pasted, delimiters, isLabel) ??
      (lastStart === 0
        ? [{ text: last.raw }].filter(({ text }) => text)
        : toItems([...cells, last].filter(({ text }) => text)))
    );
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
    const sparesText = Boolean(notice?.refused.length) && isUntouched && /\S/.test(pasted);

    if (isList(pasted) || (sparesText && takesPastedLists)) {
      event.preventDefault();
      // The keys that wait are moves in the old rows.
      waiting.drop();
      pasteList(event, pasted, sparesText ? value : value.slice(0, start) + value.slice(end));
    } else if (sparesText && !props.multiple) {
      // A single value has room for one text, so the paste takes its place.
      element.select();
    }
  }

  const countDelimiters = (text: string) =>
    (delimiters ?? []).reduce(
      (count, delimiter) => count + (delimiter ? text.split(delimiter).length : 0),
      0,
    );

  /** Whether a delimiter is part of a label that is being typed. What a server lists comes too late to ask. */
  function startsLabel(text: string) {
    const start = rules.keyOf(text);
    const continues = (option: unknown) =>
      option != null && rules.keyOf(mapping.getLabel(option)).startsWith(start);
    const hasMark = delimiters?.some((each) => each.trim() && start.includes(each.trim()));
    return !source.isFiltered && hasMark && props.options.some(continues);
  }

  /** Commits what stands before the last delimiter, if one was added since the text `before`. */
  function commitDelimited(cause: React.SyntheticEvent, text: string, before: string) {
    // Editing a list that was left in the input must not commit it at each key.
    if (!takesLists || countDelimiters(text) <= countDelimiters(before)) {
      return;
    }
    const { cells, lastStart } = splitText(text, delimiters, { isTyping: true });
    if (lastStart > 0 && !startsLabel(text)) {
      const rest = text.slice(lastStart).trimStart();
      const entries = rules.plan(toItems(cells));
      runner.send({ type: 'enter', cause, origin: 'list', entries, rest, endsInDelimiter: true });
      if (rest === '') {
        input.send({ type: 'listEntered' });
      }
    }
  }

  // The change event, not the key: phone keyboards and IMEs do not say which key it was.
  function onTyped(event: React.SyntheticEvent) {
    const element = inputOf(event);
    const { isComposing, inputType } = event.nativeEvent as InputEvent;
    const isPlainPaste = props.disableListPaste && inputType === 'insertFromPaste';
    if (element && !isComposing && !isPlainPaste && !hasEndedText(waiting.get())) {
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
