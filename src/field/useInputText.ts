'use client';
import * as React from 'react';
import type { AutocompleteInputChangeReason } from '@mui/material/Autocomplete';
import {
  unstable_useEnhancedEffect as useEnhancedEffect,
  useControlled,
} from '@mui/material/utils';
import { nameInputChange } from '../mui/inputChange.js';
import { toInstalledReason } from '../mui/versions.js';
import { deselectText, selectText } from '../utils/dom.js';
import type { Reads } from './field.js';
import { reduceText, UNTOUCHED, type TextEvent } from './interaction/inputText.js';
import { findDraft, isTextSelected } from './interaction/waitingInput.js';
import { useLatestCallback } from './useLatest.js';

export type InputText = ReturnType<typeof useInputText>;

export type SetText = (
  event: React.SyntheticEvent | null,
  text: string,
  reason: AutocompleteInputChangeReason,
) => void;

const TEXT_EVENTS = {
  input: 'typed',
  clear: 'cleared',
  reset: 'valueChanged',
  removeOption: 'reset',
  selectOption: 'picked',
  createOption: 'picked',
  blur: 'picked',
} as const;

/** The text in the input, and the part of it that is a query. */
export function useInputText({
  props,
  state,
  selection,
  waiting,
}: Reads<'state' | 'selection' | 'waiting'>) {
  const { items, stableItems } = selection;
  const label = selection.showsInInput && items.length > 0 ? selection.labelOf(items[0]) : '';

  const [initialText] = React.useState(label);
  const [text = '', setText] = useControlled({
    controlled: props.inputValue,
    default: initialText,
    name: 'AutocompleteField',
    state: 'inputValue',
  });

  const [textState, setTextState] = React.useState(UNTOUCHED);
  const send = (event: TextEvent) => setTextState((last) => reduceText(last, event));
  const { isTyped, pick, followsList = false } = textState;

  const isAtRest = text === label && !(props.inline ? state.focused : state.isListOpen);
  const shown = reduceText(textState, { type: 'shown', text, isAtRest });
  if (shown !== textState) {
    setTextState(shown);
  }

  // The kit and MUI may both answer one event before the next render.
  const answers = new Map<Event | undefined, string>();

  const set = useLatestCallback<Parameters<SetText>, void>((event, next, reason) => {
    const isNew = next !== (answers.get(event?.nativeEvent) ?? text);
    answers.set(event?.nativeEvent, next);
    if (isNew || event || reason === 'reset') {
      const type = TEXT_EVENTS[reason as keyof typeof TEXT_EVENTS];
      send({
        type,
        text: next,
        isShown: props.inputValue === undefined,
        isSame: !isNew,
      } as TextEvent);
    }
    if (isNew || reason === 'clear') {
      setText(next);
      props.onInputChange?.(event as React.SyntheticEvent, next, toInstalledReason(reason));
    }
  });

  // MUI follows the value. This follows its label: options that arrive, or a new language.
  const previous = React.useRef({ label, stableItems });
  useEnhancedEffect(() => {
    const old = previous.current;
    previous.current = { label, stableItems };
    if (old.stableItems === stableItems && old.label !== label && text === old.label && !isTyped) {
      set(null, label, 'reset');
      // Once it shows, it is selected as if it had been there before the focus.
      if (props.selectOnFocus ?? !props.freeSolo) {
        queueMicrotask(() => selectText(state.inputRef.current));
      }
    }
  });

  const draft = findDraft(waiting.items);
  const shownText = draft ?? text;
  const selected = isTextSelected(waiting.items) || (draft === undefined && textState.selection);
  useEnhancedEffect(() => {
    const element = selected ? state.inputRef.current : null;
    selectText(element);
    return () => deselectText(element);
  }, [selected, shownText, state.inputRef]);

  /** MUI's own changes, less those that would wipe text that is still wanted. */
  const onMuiChange: SetText = (event, next, reason) => {
    const cause = nameInputChange(event, reason);
    const isIgnored =
      cause === 'disabled' ||
      (cause === 'blurred' && (answers.has(event!.nativeEvent) || waiting.get().length > 0)) ||
      (cause === 'valueChanged' &&
        (waiting.items.length > 0 ||
          (state.focused && (props.multiple || (isTyped && selection.isEcho)))));
    if (!isIgnored) {
      set(event, next, reason);
    }
  };

  const isQuery = isTyped || (props.inputValue !== undefined && text !== label);
  return {
    text,
    /** The text, or what the user has typed ahead of a key that waits. */
    shownText,
    label,
    queryText: isQuery ? text : '',
    /** What a pick left in the input, if the text is that. */
    leftByPick: pick?.left,
    followsList,
    /** Whether the field has selected the text, so that typing replaces it. */
    isSelected: textState.selection !== undefined,
    set,
    send,
    /** Keeps the text although it has found a pick. */
    keepQuery: () => send({ type: 'queryKept', text }),
    onMuiChange,
  };
}
