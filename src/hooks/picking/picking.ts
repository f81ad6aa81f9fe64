'use client';
import * as React from 'react';
import type { AutocompleteChangeReason } from '@mui/material/Autocomplete';
import type { FieldProps } from '../../types/props.js';
import type { Field } from '../field/field.js';
import { toItems } from '../field/useValue.js';
import { createSelectionRules } from './selectionRules.js';

export type Picker = ReturnType<typeof usePick>;

type PickReason = Exclude<AutocompleteChangeReason, 'clear'>;

/** What happens when the user picks something: the text, the value, the popup and the focus. */
export function usePick(field: Field) {
  const { props, state, mapping, selection, input } = field;
  const { multiple, blurOnSelect } = props;
  const rules = createSelectionRules(field);
  const keepsQuery = Boolean(multiple && props.keepQueryOnSelect);
  const isBlurring = React.useRef(false);

  /** Closes the popup and leaves the field, as far as the props ask for it. */
  function finish(event: React.SyntheticEvent, reason: PickReason) {
    if (reason === 'blur' || keepsQuery) {
      return;
    }
    const { ctrlKey, metaKey } = event as React.KeyboardEvent;
    if (!props.disableCloseOnSelect && !ctrlKey && !metaKey) {
      state.close(event, reason);
    }
    const isTouch = state.listboxRef.current?.wasTouched() ?? false;
    if (blurOnSelect === true || blurOnSelect === (isTouch ? 'touch' : 'mouse')) {
      isBlurring.current = true;
      state.inputRef.current?.blur();
      isBlurring.current = false;
    }
  }

  /** Selects an option, or with `multiple` deselects it if it is selected. */
  function pick(event: React.SyntheticEvent, option: unknown, cause: PickReason) {
    const index = multiple ? selection.indexOf(option) : -1;
    const reason = index !== -1 && cause === 'selectOption' ? 'removeOption' : cause;
    if (!keepsQuery && (reason !== 'removeOption' || props.clearOnBlur)) {
      input.set(event, selection.showsInInput ? mapping.getLabel(option) : '', reason);
    }
    if (reason === 'removeOption') {
      rules.remove(event, (each) => each === index, reason, { option });
    } else {
      rules.add(event, [{ option }], reason);
    }
    finish(event, reason);
  }

  /** MUI's own changes: it clears the field and removes chips. */
  const onMuiChange: NonNullable<FieldProps['onChange']> = (event, value, reason, details) => {
    // With no chips on show, Backspace would remove a value that cannot be seen.
    if (
      multiple &&
      reason === 'removeOption' &&
      event.type === 'keydown' &&
      props.maxVisibleTags === 0
    ) {
      return;
    }
    if (!multiple && props.disableClearable && props.renderValue === 'chip') {
      return;
    }
    const kept = toItems(value, multiple);
    const removed = selection.stableItems.findIndex((item, index) => !Object.is(item, kept[index]));
    const item = selection.items[removed];
    const test = (index: number) => reason === 'clear' || index === removed;
    rules.remove(event, test, reason, details && { option: selection.optionOf(item) ?? item });
  };

  return { ...rules, pick, finish, onMuiChange, isBlurring };
}
