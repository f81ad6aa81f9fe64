'use client';
import type * as React from 'react';
import { useForkRef } from '@mui/material/utils';
import type { List } from '../../list/list.js';
import { joinClasses as joinWords } from '../../slots/classes.js';
import { renderSpinner } from '../../slots/spinner.js';
import { isWindowSwitch } from '../../utils/dom.js';
import { omitUndefined } from '../../utils/props.js';
import type { EnteredText } from '../contracts.js';
import type { Reads } from '../field.js';
import type { InputAdditions } from './renderInput.js';
import { renderValueIcon } from './renderValueIcon.js';

interface Inputs {
  entered: EnteredText;
  list: List;
  /** The keys of the controls that the popup shows. */
  keys: Array<string | false | undefined>;
  isValueMissing: boolean;
  /** Returns `true` for a change of the input that is its own, and not typing. */
  onFill: (event: React.ChangeEvent<HTMLInputElement>) => boolean;
}

/** The field's props for the text field and its parts. */
export function useInputProps(
  { props, state, selection, input }: Reads<'state' | 'selection' | 'input'>,
  { entered, list, keys, isValueMissing, onFill }: Inputs,
): InputAdditions {
  const { id, label, helperText, required, variant, autoFocus, loadingText, localeText } = props;
  const { message, pending, working } = entered;
  const isEmpty = selection.items.length === 0;
  const isResolving =
    selection.showsInInput && selection.resolving.length > 0 && input.label === '';
  const describedBy = joinWords(message && `${id}-message`, props['aria-describedby']);

  return {
    label,
    helperText,
    error: message ? true : props.error,
    required,
    variant,
    autoFocus,
    placeholder: isEmpty || !props.multiple ? props.placeholder : undefined,
    // Or the label would hide the placeholder.
    inputLabel: isResolving ? { shrink: true } : undefined,
    icon:
      selection.showsInInput &&
      !isEmpty &&
      input.text === input.label &&
      renderValueIcon(props, selection.knownOptionOf(selection.items[0])),
    spinner: working !== undefined && renderSpinner(localeText.creating(working || '…')),
    withheld: { onBlur: isWindowSwitch, onChange: onFill },
    htmlInput: omitUndefined({
      ref: useForkRef(state.inputRef, props.inputRef),
      placeholder: isResolving ? (typeof loadingText === 'string' ? loadingText : '…') : undefined,
      'aria-label': props['aria-label'],
      'aria-labelledby': props['aria-labelledby'],
      // This replaces the text field's own, so it has to name the helper text as well.
      'aria-describedby': describedBy ? `${describedBy} ${id}-helper-text` : undefined,
      'aria-autocomplete': props.autoComplete ? 'both' : undefined,
      'aria-busy': (state.open && list.isBusy) || isResolving || pending.length > 0 || undefined,
      'aria-keyshortcuts': keys.filter(Boolean).join(' ') || undefined,
      // The input is empty beside chips, so it is required only while they are missing.
      ...(required && { required: isValueMissing, 'aria-required': true }),
    }),
  };
}
