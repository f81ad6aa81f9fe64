'use client';
import * as React from 'react';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import type { CreatingField } from './useCreating.js';

/** Why entered text was not taken. A message is about one text, and goes when that does. */
export function useEntryMessage({ props, state, selection, input }: CreatingField) {
  // A new single value ends it too, since that replaces the text.
  const value = props.multiple ? undefined : selection.stableItems;
  const [problem, setProblem] = React.useState<{ message: string; text: string; value: unknown }>();
  const isOver =
    problem &&
    (problem.text !== input.text || problem.value !== value || (!input.text && !state.focused));
  if (isOver) {
    setProblem(undefined);
  }

  const message = isOver ? undefined : problem?.message;

  // Ahead of the render, since MUI is about to clear the text if the complaint comes with a blur.
  const hasMessage = React.useRef(false);
  useEnhancedEffect(() => {
    hasMessage.current = message !== undefined;
  });

  /** Sets the message for the text that is in the input now. `''` removes it. */
  function complain(next: string) {
    setProblem(next ? { message: next, text: input.read(), value } : undefined);
    hasMessage.current ||= next !== '';
  }

  return { message, complain, hasMessage: () => hasMessage.current };
}
