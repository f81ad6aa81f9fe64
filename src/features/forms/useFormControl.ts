'use client';
import * as React from 'react';
import type { Entering } from '../../field/contracts.js';
import type { Reads } from '../../field/field.js';
import type { FormProps } from './props.js';
import { useFormEvent, type ControlRef } from './useFormEvent.js';
import { useHiddenInputs } from './useHiddenInputs.js';
import { useSubmitGuard } from './useSubmitGuard.js';
import { useValidity } from './useValidity.js';

/** Makes the field a control of the form around it, be that native or a form library's. */
export function useFormControl(
  field: Reads<'mapping' | 'selection' | 'input', FormProps>,
  entering: Entering,
  controlRef: ControlRef,
  hasEmptyId: () => boolean,
) {
  const { props, selection } = field;
  const { formBinding } = props;

  React.useImperativeHandle(formBinding, () => ({
    focus: () => controlRef.current?.focus(),
    dropText: entering.drop,
    hasEmptyId,
    whenCreated: entering.whenDone,
  }));

  useFormEvent(controlRef, 'reset', (event) => {
    if (!event.defaultPrevented) {
      entering.drop();
      selection.restoreDefault();
    }
  });

  useSubmitGuard(field, entering, controlRef);

  return {
    isValueMissing: useValidity(field, entering, controlRef),
    hiddenInputs: useHiddenInputs(field),
  };
}

/** Whether a form reads the value, so that leaving the field may be the last thing before a submit. */
export const isSubmitted = ({ name }: FormProps) => name !== undefined;
