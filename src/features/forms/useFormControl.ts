'use client';
import * as React from 'react';
import type { EnteredText } from '../../field/contracts.js';
import type { Reads } from '../../field/field.js';
import { handleAutofill } from './autofill.js';
import type { FormProps } from './props.js';
import { useFormEvent, type ControlRef } from './useFormEvent.js';
import { useHiddenInputs } from './useHiddenInputs.js';
import { useSubmitGuard } from './useSubmitGuard.js';
import { useValidity } from './useValidity.js';

/** Connects the field to the form around it, whether native or a form library's. */
export function useFormControl(
  field: Reads<'state' | 'mapping' | 'selection' | 'input', FormProps>,
  entered: EnteredText,
  controlRef: ControlRef,
  hasEmptyId: () => boolean,
) {
  const { props, selection } = field;
  const { formBinding } = props;

  // Not `useImperativeHandle`: Suspense and Activity clear that ref, even while a creation is pending.
  React.useInsertionEffect(() => {
    if (!formBinding) {
      return undefined;
    }
    formBinding.current = {
      getControl: () => controlRef.current,
      dropText: entered.drop,
      hasEmptyId,
      whenCreated: entered.whenDone,
    };
    return () => void (formBinding.current = null);
  });

  useFormEvent(controlRef, 'reset', (event) => {
    if (!event.defaultPrevented) {
      entered.drop();
      selection.restoreDefault();
    }
  });

  useSubmitGuard(field, entered, controlRef);

  // In this order, so that a form which submits itself on `change` finds the field valid.
  const isValueMissing = useValidity(field, entered, controlRef);
  const hiddenInputs = useHiddenInputs(field, controlRef);

  return { isValueMissing, hiddenInputs, onFill: handleAutofill(field, entered) };
}

/** Whether a form reads the value, so that leaving the field may be the last thing before a submit. */
export const isSubmitted = ({ name }: FormProps) => name !== undefined;
