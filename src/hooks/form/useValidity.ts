'use client';
import * as React from 'react';
import type { Entries } from '../entry/useEntries.js';
import type { Field } from '../field/field.js';
import type { ControlRef } from './useFormEvent.js';

/** Whether the browser should stop a submit. A form library has its own way to complain. */
export const isValueMissing = ({ props, selection }: Field, entries: Entries) =>
  Boolean(props.required) &&
  !props.formBinding &&
  selection.items.length === 0 &&
  // A submit must get as far as being held back for these.
  entries.pending.length === 0;

/** Gives the control its validity: `required` alone would be content with any typed text. */
export function useValidity(field: Field, entries: Entries, controlRef: ControlRef): void {
  const validity = isValueMissing(field, entries) ? field.props.localeText.required : '';
  React.useEffect(() => {
    const control = controlRef.current;
    if (!validity) {
      return undefined;
    }
    control?.setCustomValidity(validity);
    return () => control?.setCustomValidity('');
  }, [controlRef, validity]);
}
