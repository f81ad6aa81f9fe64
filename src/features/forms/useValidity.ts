'use client';
import * as React from 'react';
import type { Entering } from '../../field/contracts.js';
import type { Reads } from '../../field/field.js';
import type { FormProps } from './props.js';
import type { ControlRef } from './useFormEvent.js';

/**
 * Gives the control its validity: `required` alone would be content with any typed text.
 * Returns whether the browser should stop a submit. A form library has its own way to complain.
 */
export function useValidity(
  { props, selection }: Reads<'selection', FormProps>,
  entering: Entering,
  controlRef: ControlRef,
): boolean {
  const isValueMissing =
    Boolean(props.required) &&
    !props.formBinding &&
    selection.items.length === 0 &&
    // A submit must get as far as being held back for these.
    entering.pending.length === 0;
  const validity = isValueMissing ? props.localeText.required : '';
  React.useEffect(() => {
    const control = controlRef.current;
    if (!validity) {
      return undefined;
    }
    control?.setCustomValidity(validity);
    return () => control?.setCustomValidity('');
  }, [controlRef, validity]);
  return isValueMissing;
}
