'use client';
import { useForkRef } from '@mui/material/utils';
import { joinClasses as joinWords } from '../../slots/classes.js';
import { renderSpinner } from '../../slots/field/fieldParts.js';
import type { InputAdditions } from '../../slots/field/renderInput.js';
import { omitUndefined } from '../../slots/mergeProps.js';
import type { Entries } from '../entry/useEntries.js';
import type { Field } from '../field/field.js';
import { isValueMissing } from '../form/useValidity.js';
import type { Paging } from '../list/usePaging.js';

interface Inputs {
  entries: Entries;
  paging: Paging;
  /** The keys of select-all and of the group toggles, if the popup shows them. */
  bulkKeys: Array<string | false | undefined>;
}

/** The field's props for the text field and its parts. */
export function useInputProps(field: Field, { entries, paging, bulkKeys }: Inputs): InputAdditions {
  const { props, state, selection, input } = field;
  const { id, label, helperText, required, variant, autoFocus, loadingText, localeText } = props;
  const { message, pending } = entries;
  const isEmpty = selection.items.length === 0;
  const isResolving =
    selection.showsInInput && selection.resolving.length > 0 && input.label === '';
  const keys = [...bulkKeys, paging.resume && paging.resumeKeys];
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
    spinner: pending.length > 0 && renderSpinner(localeText.creating(pending[0]!)),
    htmlInput: omitUndefined({
      ref: useForkRef(state.inputRef, props.inputRef),
      placeholder: isResolving ? (typeof loadingText === 'string' ? loadingText : '…') : undefined,
      'aria-label': props['aria-label'],
      'aria-labelledby': props['aria-labelledby'],
      // This replaces the text field's own, so it has to name the helper text as well.
      'aria-describedby': describedBy ? `${describedBy} ${id}-helper-text` : undefined,
      'aria-autocomplete': props.autoComplete ? 'both' : undefined,
      'aria-busy': (state.open && paging.isBusy) || isResolving || pending.length > 0 || undefined,
      'aria-keyshortcuts': keys.filter(Boolean).join(' ') || undefined,
      // The input is empty beside chips, so it is required only while they are missing.
      ...(required && { required: isValueMissing(field, entries), 'aria-required': true }),
    }),
  };
}
