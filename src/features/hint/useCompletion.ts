'use client';
import * as React from 'react';
import { useEventCallback } from '@mui/material/utils';
import type { Reads } from '../../field/field.js';
import type { Completion } from '../../field/interaction/features.js';
import type { List } from '../../list/list.js';
import type { AnyProps } from '../../utils/props.js';

interface Typing {
  /** The text before the last key or composition. */
  text: string;
  /** The label that was last written into the input. */
  shown?: string;
  isComposing?: boolean;
  timer?: ReturnType<typeof setTimeout>;
}

/** MUI's `autoComplete`: the active row's label in the input, with what was not typed selected. */
export function useCompletion(
  { props, state, input }: Reads<'state' | 'input'>,
  list: List,
): (Completion & { rootProps: AnyProps }) | undefined {
  const { inputRef, activeRow } = state;
  const { text } = input;
  const [typing] = React.useState<Typing>({ text });

  const show = useEventCallback((index: number, onlyIfItContinues?: boolean) => {
    const element = inputRef.current;
    const label = index === -1 ? text : list.labelAt(index);
    const continues = text !== '' && label.toLowerCase().startsWith(text.toLowerCase());
    // The input may show what was typed ahead of a key that waits.
    if (element && input.shownText === text && (continues || !onlyIfItContinues)) {
      element.value = typing.shown = label;
      element.setSelectionRange(continues ? text.length : label.length, label.length);
    }
  });

  // A write would break off what an input method composes, so that counts as typed once it ends.
  const completesTyping = props.autoComplete && props.autoHighlight && input.queryText !== '';
  function complete() {
    clearTimeout(typing.timer);
    if (!typing.isComposing) {
      // Only typing forward completes, or the completion could never be erased.
      if (completesTyping && text.length > typing.text.length) {
        // Later, once React has restored the controlled value and the list has mounted.
        typing.timer = setTimeout(() => show(activeRow.get()?.index ?? -1, true));
      }
      typing.text = text;
    }
  }
  // eslint-disable-next-line react-hooks/exhaustive-deps -- only a new text is typing
  React.useEffect(complete, [text]);

  function onComposition({ type }: React.CompositionEvent) {
    typing.isComposing = type === 'compositionstart';
    complete();
  }

  function onInput(event: React.SyntheticEvent<Element, InputEvent>) {
    // A composition that a pick broke off may never report its end.
    typing.isComposing = event.nativeEvent.isComposing;
    // React sees no change when the user types just what was completed.
    const { value } = event.target as HTMLInputElement;
    if (event.target === inputRef.current && value === typing.shown) {
      input.set(event, value, 'input');
    }
    typing.shown = undefined;
  }

  function accept() {
    const end = inputRef.current?.value.length ?? 0;
    inputRef.current?.setSelectionRange(end, end);
  }

  const rootProps = { onInput, onCompositionStart: onComposition, onCompositionEnd: onComposition };
  return props.autoComplete ? { show, accept, rootProps } : undefined;
}
