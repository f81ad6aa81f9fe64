'use client';
import * as React from 'react';
import type { AutocompleteChangeReason } from '@mui/material/Autocomplete';
import { useEventCallback } from '@mui/material/utils';
import type { Mapping } from '../options/mapping.js';
import type { FieldProps } from '../types/props.js';
import type { FieldState } from './useFieldState.js';
import type { InputText } from './useInputText.js';
import type { Selection } from './useSelection.js';
import { toItems } from './useValue.js';

export type Picker = ReturnType<typeof usePick>;

type PickReason = Exclude<AutocompleteChangeReason, 'clear'>;

/** What happens when the user picks something: the value, then the text, the popup and the focus. */
export function usePick(
  props: FieldProps,
  state: FieldState,
  mapping: Mapping,
  selection: Selection,
  input: InputText,
) {
  const { multiple, blurOnSelect } = props;
  const { items } = selection;
  const isBlurring = React.useRef(false);

  function finish(event: React.SyntheticEvent, reason: PickReason) {
    if (reason === 'blur') {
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
  const pick = useEventCallback(
    (event: React.SyntheticEvent, option: unknown, cause: PickReason = 'selectOption') => {
      const index = multiple ? selection.indexOf(option) : -1;
      const reason = index !== -1 && cause === 'selectOption' ? 'removeOption' : cause;
      selection.remember(option);
      if (reason !== 'removeOption' || props.clearOnBlur) {
        input.set(event, input.showsLabel ? mapping.getLabel(option) : '', reason);
      }
      if (reason === 'removeOption') {
        selection.change(
          event,
          items.filter((_, i) => i !== index),
          reason,
          { option },
        );
      } else if (index === -1) {
        selection.change(event, [...(multiple ? items : []), mapping.getValue(option)], reason, {
          option,
        });
      }
      finish(event, reason);
    },
  );

  /** Takes the typed text as it is, for `freeSolo`. */
  const pickText = useEventCallback(
    (event: React.SyntheticEvent, text: string, reason: PickReason) => {
      const isNew = !multiple || !items.includes(text);
      if (isNew || props.clearOnBlur) {
        input.set(event, input.showsLabel ? text : '', reason);
      }
      if (isNew) {
        selection.change(event, [...(multiple ? items : []), text], reason, { option: text });
      }
      finish(event, reason);
    },
  );

  /** MUI's own changes: it clears the field and removes chips. */
  const onMuiChange: NonNullable<FieldProps['onChange']> = (event, value, reason, details) => {
    // MUI holds equal items of an earlier render. The app gets back the ones it passed last.
    const kept = new Set(toItems(value, multiple));
    const next = items.filter((_, i) => kept.has(selection.stableItems[i]));
    const removed = details && { option: selection.optionOf(details.option) ?? details.option };
    selection.change(event, next, reason, removed);
  };

  return { pick, pickText, onMuiChange, isBlurring };
}
