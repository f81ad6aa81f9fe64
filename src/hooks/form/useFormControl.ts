'use client';
import * as React from 'react';
import type { Entries } from '../entry/useEntries.js';
import type { Field } from '../field/field.js';
import { useFormEvent, type ControlRef } from './useFormEvent.js';
import { useSubmitGuard } from './useSubmitGuard.js';

/** Whether the browser should stop a submit. A form library has its own way to complain. */
export const isValueMissing = ({ props, selection }: Field, entries: Entries) =>
  Boolean(props.required) &&
  !props.formBinding &&
  selection.items.length === 0 &&
  // A submit must get as far as being held back for these.
  entries.pending.length === 0;

/** Makes the field a control of the form around it, be that native or a form library's. */
export function useFormControl(field: Field, entries: Entries, controlRef: ControlRef): void {
  const { props, selection } = field;
  const { formBinding } = props;

  React.useImperativeHandle(formBinding, () => ({
    focus: () => controlRef.current?.focus(),
    dropText: entries.drop,
    hasEmptyId: selection.hasEmptyId,
    isCreating: () => entries.whenDone() !== undefined,
  }));

  // `required` alone would be content with any typed text.
  const validity = isValueMissing(field, entries) ? props.localeText.required : '';
  React.useEffect(() => {
    const control = controlRef.current;
    if (!validity) {
      return undefined;
    }
    control?.setCustomValidity(validity);
    return () => control?.setCustomValidity('');
  }, [controlRef, validity]);

  useFormEvent(controlRef, 'reset', (event) => {
    if (!event.defaultPrevented) {
      entries.drop();
      selection.restoreDefault();
    }
  });

  useSubmitGuard(field, entries, controlRef);
}
