'use client';
import * as React from 'react';
import type { Field } from '../field/field.js';

/** Why entered text was not taken. A message is about one text, and goes when that does. */
export function useEntryMessage({ props, state, selection, input }: Field) {
  // A new single value ends it too, since that replaces the text.
  const value = props.multiple ? undefined : selection.stableItems;
  const [problem, setProblem] = React.useState<{ message: string; text: string; value: unknown }>();
  const isOver =
    problem &&
    (problem.text !== input.text || problem.value !== value || (!input.text && !state.focused));
  if (isOver) {
    setProblem(undefined);
  }

  /** Sets the message for the text that is in the input now. `''` removes it. */
  function complain(message: string) {
    setProblem(message ? { message, text: input.read(), value } : undefined);
    // Now, since MUI is about to clear the text if this is a blur.
    input.isHeld.current ||= message !== '';
  }

  return { message: isOver ? undefined : problem?.message, complain };
}
