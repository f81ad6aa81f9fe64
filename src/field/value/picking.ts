import type * as React from 'react';
import type { AutocompleteChangeReason } from '@mui/material/Autocomplete';
import type { SelectionPolicy } from '../contracts.js';
import type { Reads } from '../field.js';
import type { FieldProps } from '../fieldProps.js';
import { createSelectionRules } from './selectionRules.js';
import { toItems } from './useValue.js';

export type Picking = ReturnType<typeof createPicking>;

type PickReason = Exclude<AutocompleteChangeReason, 'clear'>;

/** What happens when the user picks something: the text, the value, the popup and the focus. */
export function createPicking(
  field: Reads<'state' | 'mapping' | 'selection' | 'input'>,
  policy: SelectionPolicy,
) {
  const { props, state, mapping, selection, input } = field;
  const { multiple, blurOnSelect } = props;
  const rules = createSelectionRules(field, policy);
  const { keepsQuery } = policy;

  /** Shows a pick in the input: as its label, or not at all beside chips. */
  function setText(event: React.SyntheticEvent, label: string, reason: PickReason) {
    input.set(event, selection.showsInInput ? label : '', reason);
  }

  /** Closes the popup and leaves the field, as far as the props ask for it. */
  function finish(event: React.SyntheticEvent, reason: PickReason) {
    if (event.type === 'blur' || keepsQuery) {
      return;
    }
    const { ctrlKey, metaKey } = event as React.KeyboardEvent;
    if (!props.disableCloseOnSelect && !ctrlKey && !metaKey) {
      state.close(event, reason);
    }
    const isTouch = state.activeRow.wasTouched();
    if (blurOnSelect === true || blurOnSelect === (isTouch ? 'touch' : 'mouse')) {
      state.blur();
    }
  }

  function reasonFor(event: React.SyntheticEvent, option: unknown): PickReason {
    const isRemoval = multiple && selection.indexOf(option) !== -1;
    return event.type === 'blur' ? 'blur' : isRemoval ? 'removeOption' : 'selectOption';
  }

  /** Selects an option, or with `multiple` deselects it if it is selected. */
  function toggle(event: React.SyntheticEvent, option: unknown) {
    const reason = reasonFor(event, option);
    if (reason === 'removeOption') {
      const index = selection.indexOf(option);
      rules.remove(event, (each) => each === index, reason, { option });
    } else {
      rules.add(event, [{ option }], reason);
    }
  }

  /** As `toggle`, with all that follows for the text, the popup and the focus. */
  function pick(event: React.SyntheticEvent, option: unknown) {
    const reason = reasonFor(event, option);
    if (keepsQuery || (reason === 'removeOption' && !props.clearOnBlur)) {
      input.keepQuery();
    } else {
      setText(event, mapping.getLabel(option), reason);
    }
    toggle(event, option);
    finish(event, reason);
  }

  function detailsOf(item: unknown) {
    const option = rules.optionOf(item);
    return option === undefined ? undefined : { option };
  }

  /** MUI's own changes: it clears the field and removes chips. */
  const onMuiChange: NonNullable<FieldProps['onChange']> = (event, value, reason, details) => {
    const kept = toItems(value, multiple);
    const removed = selection.stableItems.findIndex((item, index) => !Object.is(item, kept[index]));
    const test = (index: number) => reason === 'clear' || index === removed;
    rules.remove(event, test, reason, details && detailsOf(selection.items[removed]));
  };

  return { ...rules, keepsQuery, toggle, pick, setText, finish, detailsOf, onMuiChange };
}
