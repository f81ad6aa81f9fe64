'use client';
import * as React from 'react';
import type { EnteredText } from '../../field/contracts.js';
import type { Reads } from '../../field/field.js';
import type { FormProps } from './props.js';
import type { ControlRef } from './useFormEvent.js';

/**
 * Sets the control's custom validity, since native `required` accepts any typed text.
 * Returns whether the browser should stop a submit. A form library shows its own error.
 */
export function useValidity(
  { props, selection }: Reads<'selection', FormProps>,
  entered: EnteredText,
  controlRef: ControlRef,
): boolean {
  const isValueMissing =
    Boolean(props.required) &&
    !props.formBinding &&
    selection.items.length === 0 &&
    // With text pending, the submit event must fire, so that `useSubmitGuard` can defer it.
    entered.pending.length === 0;
  const validity = isValueMissing ? props.localeText.required : '';
  const invalidControl = React.useRef<HTMLInputElement | null>(null);
  // After every render, since any may replace the input, as a new `variant` does.
  React.useEffect(() => {
    invalidControl.current = validity ? controlRef.current : null;
    invalidControl.current?.setCustomValidity(validity);
  });
  React.useEffect(() => () => invalidControl.current?.setCustomValidity(''), [validity]);
  return isValueMissing;
}
