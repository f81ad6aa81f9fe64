'use client';
import * as React from 'react';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import { focusedIn } from '../utils/dom.js';
import type { Reads } from './field.js';

const subscribeToNothing = () => () => {};

/** `true` in the render that hydrates the server's HTML. */
const useIsHydrating = () =>
  React.useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );

/** An input drops the line breaks of the text that it is given. */
const isEdited = (input: HTMLInputElement) =>
  input.value !== input.defaultValue.replace(/[\r\n]/g, '');

const replay = (input: HTMLInputElement, type: 'focusin' | 'focusout') =>
  input.dispatchEvent(new FocusEvent(type, { bubbles: true, composed: true }));

/**
 * Catches up with what the user did to the server's HTML: focusing the input, typing and leaving.
 * React heard none of it, so MUI would take the field to be idle and reset its text.
 * Returns handlers for the root element.
 */
export function useInputBeforeHydration({
  props,
  state,
  selection,
  input,
  picking,
}: Reads<'state' | 'selection' | 'input' | 'picking'>) {
  const isHydrating = useIsHydrating();
  const step = React.useRef<'focus' | 'leave' | 'done'>(isHydrating ? 'focus' : 'done');

  useEnhancedEffect(() => {
    const element = state.inputRef.current;
    if (!element || step.current === 'done') {
      return;
    }
    const hasFocus = focusedIn(element) === element;
    if (step.current === 'focus') {
      if (hasFocus || isEdited(element)) {
        replay(element, 'focusin');
      } else {
        step.current = 'done';
      }
    } else if (state.focused) {
      // The field has rendered with the text by now, so leaving acts on it.
      step.current = 'done';
      if (!hasFocus) {
        replay(element, 'focusout');
      }
    }
  });

  function onFocus(event: React.FocusEvent) {
    const element = state.inputRef.current ?? (event.target as HTMLInputElement);
    if (step.current !== 'focus') {
      return;
    }
    step.current = 'leave';
    if (!isEdited(element)) {
      return;
    }
    input.set(event, element.value, 'input');
    if (element.value === '') {
      if (selection.showsInInput && !props.disableClearable) {
        picking.remove(event, () => true, 'clear');
      }
    } else if (!props.openOnFocus) {
      state.show(event);
    }
  }

  return { onFocus };
}
