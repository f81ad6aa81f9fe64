import type * as React from 'react';
import type { EnteredText } from '../../field/contracts.js';
import type { Reads } from '../../field/field.js';
import { focusedIn } from '../../utils/dom.js';

function isAutofilled(input: HTMLInputElement): boolean {
  try {
    return input.matches(':autofill');
  } catch {
    // The selector is unknown here.
    return false;
  }
}

/** Hands on what a browser or a password manager writes into the input. Tells whether it did. */
export function handleAutofill({ props, state }: Reads<'state'>, entered: EnteredText) {
  return (event: React.ChangeEvent<HTMLInputElement>): boolean => {
    const input = event.target;
    const { type, inputType = '' } = event.nativeEvent as InputEvent;
    // Keys, paste and drop each name their kind of input.
    const isByUser = type !== 'input' || !['', 'insertReplacementText'].includes(inputType);
    const isFill =
      !isByUser &&
      input.value !== '' &&
      (isAutofilled(input) || (!state.focused && focusedIn(input) !== input));
    if (isFill && !props.readOnly) {
      entered.fill(event, input.value);
    }
    return isFill;
  };
}
