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
import { isWindowSwitch } from '../utils/dom.js';
import { findMessage } from './findMessage.js';
import { joinRules, requiredMessage } from './rules.js';
import type { UseRhfAutocompleteParameters, UseRhfAutocompleteResult } from './types.js';
import { useDeferredBlur } from './useDeferredBlur.js';
import { useFormValue } from './useFormValue.js';
import { useOverwrites } from './useOverwrites.js';
import { useCurrentError, useWaitRule, WAIT } from './useWaitRule.js';

function useBinding(parameters: UseRhfAutocompleteParameters): UseRhfAutocompleteResult {
  const { name, defaultValue, shouldUnregister } = parameters;
  const context = useFormContext() as UseFormReturn | null;
  const control = (parameters.control as Control | undefined) ?? context?.control;
  if (!control) {
    throw new Error(
      `mui-autocomplete-kit: The field "${name}" has no form. Pass \`control\` from \`useForm()\`, or render it inside a \`FormProvider\`.`,
    );
  }

  const localeText = useLocaleText(parameters.localeText);
  const required = requiredMessage(parameters, localeText.required);
  const formBinding = React.useRef<FormHandle>(null);

  // An `onChange` that sets this field, say to sort it, is part of the user's change.
  const isChanging = React.useRef(false);

  const isEmpty = (value: unknown) =>
    value == null ||
    (value === '' && !formBinding.current?.hasEmptyId()) ||
    (Array.isArray(value) && value.length === 0);

  const wait = useWaitRule(control, name, formBinding, isChanging, localeText.stillCreating);

  const current = useFormValue(control, name);
  // After a reset, older versions of `useController` register the value that they mounted with.
  if (current.isUnset && defaultValue === undefined) {
    control.register(name);
  }

  // `disabled` is not passed on: react-hook-form would drop the value from what is submitted.
  const { field, fieldState } = useController({
    name,
    control,
    defaultValue,
    shouldUnregister,
    rules: joinRules(parameters, {
      [WAIT]: wait.rule,
      required: (value) => !required || !isEmpty(value) || required,
    }),
  });

  const error = useCurrentError(fieldState.error, formBinding, wait.clearWaitError);

  const { ref } = field;
  // Registered on each render, since a reset drops the ref. Given the real element, `reset()` would
  // also reset its native form.
  React.useEffect(() => {
    const input = () => formBinding.current?.getControl();
    ref({
      focus: () => input()?.focus(),
      select: () => input()?.select(),
      setCustomValidity: (message: string) => input()?.setCustomValidity(message),
      reportValidity: () => input()?.reportValidity(),
    });
  });

  const blur = useDeferredBlur(field.onBlur, formBinding);
  const isOverwritten = useOverwrites(control, name, isChanging, () => {
    blur.cancel();
    formBinding.current?.dropText();
  });

  return {
    name,
    formBinding,
    value: current.valueOr(field.value) as never,
    onChange(event, value, ...rest) {
      if (isOverwritten()) {
        return;
      }
      isChanging.current = true;
      try {
        // Wrapped, or an option with a `target` key would be taken for an event.
        field.onChange({ target: { value } });
        current.refresh();
        parameters.onChange?.(event, value, ...rest);
      } finally {
        isChanging.current = false;
      }
    },
    onBlur(event) {
      if (!event.currentTarget.contains(event.relatedTarget) && !isWindowSwitch(event)) {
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
