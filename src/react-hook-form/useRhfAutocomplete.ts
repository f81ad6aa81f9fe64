'use client';
import * as React from 'react';
import {
  useController,
  useFormContext,
  type Control,
  type FieldPath,
  type FieldPathValue,
  type FieldValues,
  type UseFormReturn,
} from 'react-hook-form';
import type { FormHandle } from '../features/forms/props.js';
import { useLocaleText } from '../field/useLocaleText.js';
import { isObject } from '../utils/guards.js';
import { findMessage } from './findMessage.js';
import { isSubmitting, listenToForm, useIsUnset } from './formInternals.js';
import type { UseRhfAutocompleteParameters, UseRhfAutocompleteResult } from './types.js';
import { useCurrentError } from './useCurrentError.js';
import { useDeferredBlur } from './useDeferredBlur.js';

/** The message for an empty field, or `undefined` if it may be empty. */
function requiredMessage({ required, rules }: UseRhfAutocompleteParameters, fallback: string) {
  const rule = required ?? rules?.required;
  const [isOn, message] = isObject(rule) ? [rule.value, rule.message] : [rule, rule];
  return isOn ? (typeof message === 'string' && message) || fallback : undefined;
}

function useBinding(parameters: UseRhfAutocompleteParameters): UseRhfAutocompleteResult {
  const { name, rules, defaultValue, shouldUnregister } = parameters;
  const context = useFormContext() as UseFormReturn | null;
  const control = (parameters.control as Control | undefined) ?? context?.control;
  if (!control) {
    throw new Error(
      `mui-autocomplete-kit: The field "${name}" has no form. Pass \`control\` from \`useForm()\`, or render it inside a \`FormProvider\`.`,
    );
  }

  const localeText = useLocaleText(parameters.localeText);
  const { stillCreating } = localeText;
  const required = requiredMessage(parameters, localeText.required);
  const formBinding = React.useRef<FormHandle>(null);

  // An `onChange` that sets this field, say to sort it, is part of the user's change.
  const isChanging = React.useRef(false);

  const isEmpty = (value: unknown) =>
    value == null ||
    (value === '' && !formBinding.current?.hasEmptyId()) ||
    (Array.isArray(value) && value.length === 0);

  // `disabled` is not passed on: react-hook-form would drop the value from what is submitted.
  const { field, fieldState } = useController({
    name,
    control,
    defaultValue,
    shouldUnregister,
    rules: {
      ...rules,
      // Its own rule would reject the ids `false` and `''`.
      required: false,
      validate: {
        creating: () =>
          !(isSubmitting(control) && formBinding.current?.whenCreated()) || stillCreating,
        required: (value) => !required || !isEmpty(value) || required,
        ...(typeof rules?.validate === 'function' ? { validate: rules.validate } : rules?.validate),
      },
    },
  });

  const error = useCurrentError(fieldState.error, formBinding);
  const isUnset = useIsUnset(control, name);

  const { ref } = field;
  // On each render, since a reset makes the form forget it.
  React.useEffect(() => void ref({ focus: () => formBinding.current?.focus() }));

  const blur = useDeferredBlur(field.onBlur, formBinding);

  React.useEffect(
    () =>
      listenToForm(control, name, {
        onOverwrite() {
          if (!isChanging.current) {
            blur.cancel();
            formBinding.current?.dropText();
          }
        },
        getSubmitError: () =>
          formBinding.current?.whenCreated()
            ? { type: 'creating', message: stillCreating }
            : undefined,
      }),
    [control, name, stillCreating, blur],
  );

  return {
    name,
    formBinding,
    value: (isUnset ? null : (field.value ?? null)) as never,
    onChange(event, value, ...rest) {
      // Wrapped, or an option with a `target` key would be taken for an event.
      field.onChange({ target: { value } });
      isChanging.current = true;
      try {
        parameters.onChange?.(event, value, ...rest);
      } finally {
        isChanging.current = false;
      }
    },
    onBlur(event) {
      if (!event.currentTarget.contains(event.relatedTarget)) {
        blur.report();
      }
      parameters.onBlur?.(event);
    },
    required: required !== undefined,
    disabled: field.disabled || parameters.disabled,
    error: error !== undefined || parameters.error,
    helperText: findMessage(error) ?? parameters.helperText,
    localeText: parameters.localeText,
  };
}

/** Binds a field to react-hook-form. Spread the result on any component of the kit. */
export const useRhfAutocomplete = useBinding as <
  Values extends FieldValues = FieldValues,
  Name extends FieldPath<Values> = FieldPath<Values>,
  Output = Values,
>(
  parameters: UseRhfAutocompleteParameters<Values, Name, Output>,
) => UseRhfAutocompleteResult<FieldPathValue<Values, Name>>;
