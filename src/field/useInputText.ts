'use client';
import * as React from 'react';
import type { AutocompleteInputChangeReason } from '@mui/material/Autocomplete';
import {
  unstable_useEnhancedEffect as useEnhancedEffect,
  useControlled,
  useEventCallback,
} from '@mui/material/utils';
import type { Reads } from './field.js';

export type InputText = ReturnType<typeof useInputText>;

export type SetText = (
  event: React.SyntheticEvent | null,
  text: string,
  reason: AutocompleteInputChangeReason,
) => void;

/** The text in the input, and the part of it that is a query. */
export function useInputText({ props, state, selection }: Reads<'state' | 'selection'>) {
  const { items, stableItems } = selection;
  const label = selection.showsInInput && items.length > 0 ? selection.labelOf(items[0]) : '';

  const [initialText] = React.useState(label);
  const [text = '', setText] = useControlled({
    controlled: props.inputValue,
    default: initialText,
    name: 'AutocompleteField',
    state: 'inputValue',
  });

  const [isTyped, setIsTyped] = React.useState(false);
  if (isTyped && text === label && !(props.inline ? state.focused : state.open)) {
    setIsTyped(false);
  }

  // Ahead of the render, since the kit and MUI may both answer one event.
  const latest = React.useRef<{ text: string; event?: Event }>({ text });
  useEnhancedEffect(() => {
    latest.current = { text };
  });

  const spentText = React.useRef<string>(undefined);

  const set = useEventCallback<SetText>((event, next, reason) => {
    // The app may have ignored the last event, and then no render has corrected `latest`.
    const isNewEvent = Boolean(event) && event?.nativeEvent !== latest.current.event;
    const isNew = next !== latest.current.text || (isNewEvent && next !== text);
    latest.current = { text: next, event: event?.nativeEvent };
    spentText.current = isNew ? undefined : spentText.current;
    if (isNew || event || reason === 'reset') {
      setIsTyped(reason === 'input');
    }
    if (isNew || reason === 'clear') {
      setText(next);
      props.onInputChange?.(event as React.SyntheticEvent, next, reason);
    }
  });

  // MUI follows the value. This follows its label: options that arrive, or a new language.
  const previous = React.useRef({ label, stableItems });
  useEnhancedEffect(() => {
    const old = previous.current;
    previous.current = { label, stableItems };
    if (old.stableItems === stableItems && old.label !== label && text === old.label && !isTyped) {
      set(null, label, 'reset');
    }
  });

  /** MUI's own changes, less those that would wipe text that is still wanted. */
  const onMuiChange: SetText = (event, next, reason) => {
    // `undefined` comes from MUI's render, when a focused field is disabled.
    const isAnswered =
      event === undefined || (reason === 'blur' && event?.nativeEvent === latest.current.event);
    // `null` comes from its effect that follows the value.
    const isWhileTyping = event === null && state.focused && props.multiple;
    if (!isAnswered && !isWhileTyping) {
      set(event, next, reason);
    }
  };

  const isQuery = isTyped || (props.inputValue !== undefined && text !== label);
  return {
    text,
    label,
    queryText: isQuery ? text : '',
    read: () => latest.current.text,
    set,
    /** Notes that the text has served to find a pick. Until it changes, it is no value in the making. */
    markSpent: () => void (spentText.current = latest.current.text),
    isSpent: () => spentText.current === latest.current.text,
    onMuiChange,
  };
}
