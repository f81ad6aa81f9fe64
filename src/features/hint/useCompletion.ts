'use client';
import * as React from 'react';
import { useEventCallback } from '@mui/material/utils';
import type { Completion } from '../../field/contracts.js';
import type { Reads } from '../../field/field.js';
import type { List } from '../../list/list.js';

/** MUI's `autoComplete`: the active row's label in the input, with what was not typed selected. */
export function useCompletion(
  { props, state, input }: Reads<'state' | 'input'>,
  list: List,
): Completion | undefined {
  const { inputRef, listboxRef } = state;
  const { text } = input;

  const show = useEventCallback((index: number, onlyIfItContinues?: boolean) => {
    const element = inputRef.current;
    const label = index === -1 ? text : list.labelAt(index);
    const continues = text !== '' && label.toLowerCase().startsWith(text.toLowerCase());
    if (element && (continues || !onlyIfItContinues)) {
      element.value = label;
      element.setSelectionRange(continues ? text.length : label.length, label.length);
    }
  });

  const previousText = React.useRef(text);
  const completesTyping = props.autoComplete && props.autoHighlight && input.queryText !== '';
  React.useEffect(() => {
    // Only typing forward completes, or the completion could never be erased.
    const grew = text.length > previousText.current.length;
    previousText.current = text;
    if (!grew || !completesTyping) {
      return undefined;
    }
    // Later, once React has restored the controlled value and the list has mounted.
    const timer = setTimeout(() => show(listboxRef.current?.active.index ?? -1, true));
    return () => clearTimeout(timer);
  }, [text, completesTyping, listboxRef, show]);

  function accept() {
    const end = inputRef.current?.value.length ?? 0;
    inputRef.current?.setSelectionRange(end, end);
  }

  return props.autoComplete ? { show, accept } : undefined;
}
