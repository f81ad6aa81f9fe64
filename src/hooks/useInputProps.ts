'use client';
import { useForkRef } from '@mui/material/utils';
import { omitUndefined } from '../slots/mergeProps.js';
import type { InputAdditions } from '../slots/renderInput.js';
import type { Field } from './field.js';

/** The field's props for the text field and its `input` element. */
export function useInputProps({ props, state, selection }: Field): InputAdditions {
  const { label, helperText, error, required, variant, autoFocus } = props;
  const isEmpty = selection.items.length === 0;
  return {
    label,
    helperText,
    error,
    required,
    variant,
    autoFocus,
    placeholder: isEmpty || !props.multiple ? props.placeholder : undefined,
    htmlInput: omitUndefined({
      ref: useForkRef(state.inputRef, props.inputRef),
      'aria-label': props['aria-label'],
      'aria-labelledby': props['aria-labelledby'],
      'aria-autocomplete': props.autoComplete ? 'both' : undefined,
      // The input is empty beside chips, and that must not stop the form.
      ...(required && { required: isEmpty, 'aria-required': true }),
    }),
  };
}
