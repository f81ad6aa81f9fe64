'use client';
import * as React from 'react';
import type { Entries } from '../entry/useEntries.js';
import type { Field } from '../field/field.js';
import { useFormEvent, type ControlRef } from './useFormEvent.js';
import { useSubmitGuard } from './useSubmitGuard.js';
import { useValidity } from './useValidity.js';

/** Makes the field a control of the form around it, be that native or a form library's. */
export function useFormControl(field: Field, entries: Entries, controlRef: ControlRef): void {
  const { props, selection } = field;
  const { formBinding } = props;

  React.useImperativeHandle(formBinding, () => ({
    focus: () => controlRef.current?.focus(),
    dropText: entries.drop,
    hasEmptyId: selection.hasEmptyId,
    whenCreated: entries.whenDone,
  }));

  useFormEvent(controlRef, 'reset', (event) => {
    if (!event.defaultPrevented) {
      entries.drop();
      selection.restoreDefault();
    }
  });

  useValidity(field, entries, controlRef);
  useSubmitGuard(field, entries, controlRef);
}
