'use client';
import * as React from 'react';
import type { AutocompleteInputChangeReason } from '@mui/material/Autocomplete';
import {
  unstable_useEnhancedEffect as useEnhancedEffect,
  useControlled,
} from '@mui/material/utils';
import { toInstalledReason } from '../mui/versions.js';
import { selectText } from '../utils/dom.js';
import type { Reads } from './field.js';
import { useLatestCallback } from './useLatest.js';

export type InputText = ReturnType<typeof useInputText>;

export type SetText = (
  event: React.SyntheticEvent | null,
  text: string,
  reason: AutocompleteInputChangeReason,
) => void;

const PICKS: readonly string[] = ['selectOption', 'createOption', 'blur'];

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

  // Text that has done its job is no value in the making, even while the value has yet to show it.
  // A controlled text may lag or be rewritten, so only a change after it has shown ends that.
  const [used, setUsed] = React.useState<{
    text: string;
    as: 'query' | 'label';
    isShown: boolean;
  }>();
  if (used && used.isShown !== (used.text.toLowerCase() === text.toLowerCase())) {
    setUsed(used.isShown ? undefined : { ...used, isShown: true });
  }

  // The kit and MUI may both answer one event before the next render.
  const answers = new Map<Event | undefined, string>();

  const set = useLatestCallback<Parameters<SetText>, void>((event, next, reason) => {
    const isNew = next !== (answers.get(event?.nativeEvent) ?? text);
    answers.set(event?.nativeEvent, next);
    if (isNew || event || reason === 'reset') {
      setIsTyped(reason === 'input');
      // The reset is MUI's, for the value that the pick brought.
      const isLabel = PICKS.includes(reason) || (reason === 'reset' && used?.as === 'label');
      setUsed(
        isLabel ? { text: next, as: 'label', isShown: props.inputValue === undefined } : undefined,
      );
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

  /** MUI's own changes, less those that would wipe text that is still wanted. */
  const onMuiChange: SetText = (event, next, reason) => {
    // `undefined` comes from MUI's render, when a focused field is disabled.
    const isAnswered =
      event === undefined || (reason === 'blur' && answers.has(event?.nativeEvent));
    // `null` comes from its effect that follows the value, which may be late.
    const isWhileTyping =
      event === null && state.focused && (props.multiple || (isTyped && selection.isEcho));
    if (!isAnswered && !isWhileTyping) {
      set(event, next, reason);
    }
  };

  const isQuery = isTyped || (props.inputValue !== undefined && text !== label);
  return {
    text,
    label,
    queryText: isQuery ? text : '',
    set,
    /** Notes that the text stays although it has served to find a pick. */
    markSpent: () => setUsed({ text, as: 'query', isShown: true }),
    /** What the text has served as: the query that found a pick, or the label of one. */
    usedAs: used?.as,
    onMuiChange,
  };
}
