import type * as React from 'react';
import type { AutocompleteChangeReason } from '@mui/material/Autocomplete';
import type { SelectionPolicy } from '../contracts.js';
import type { Reads } from '../field.js';

/** An option, or free text. */
export type Choice = { option: unknown } | { text: string };

/** The only two ways in which the value changes, so the policy always holds. */
export function createSelectionRules(
  { props, mapping, selection }: Reads<'mapping' | 'selection'>,
  { capacity, isFixed }: SelectionPolicy,
) {
  const { multiple } = props;
  const { items } = selection;

  // Until its option is known, an id may turn out to be fixed.
  function isFixedItem(item: unknown): boolean {
    if (!isFixed) {
      return false;
    }
    const option = selection.optionOf(item);
    return option === undefined
      ? selection.resolving.includes(item)
      : option !== null && isFixed(option);
  }

  // A single value gives way to an option of another label, even if their keys are the same.
  const isSelected = (option: unknown) =>
    selection.indexOf(option) !== -1 &&
    (multiple || selection.labelOf(items[0]) === mapping.getLabel(option));

  // Among string options, free text is one more of them, and is compared as they are.
  const isTextSelected = (text: string) =>
    !mapping.usesIds && selection.optionOf(text) === text && isSelected(text);

  /** Adds what is not selected yet, in one `onChange`. Returns what did not fit. */
  function add<C extends Choice>(
    event: React.SyntheticEvent,
    choices: C[],
    reason: AutocompleteChangeReason,
  ): C[] {
    const next = multiple ? [...items] : [];
    const keys = new Set(next.map(mapping.getValueKey));
    const overflow: C[] = [];
    let last: unknown;
    for (const choice of choices) {
      const isOption = 'option' in choice;
      const item = isOption ? mapping.getValue(choice.option) : choice.text;
      const key = mapping.getValueKey(item);
      const isRepeat = isOption
        ? isSelected(choice.option) || (keys.has(key) && !props.isOptionEqualToValue)
        : keys.has(key) || isTextSelected(choice.text);
      if (isRepeat) {
        continue;
      }
      if (next.length >= capacity) {
        overflow.push(choice);
        continue;
      }
      next.push(item);
      keys.add(key);
      last = isOption ? choice.option : item;
      (isOption ? selection.remember : selection.rememberMissing)(last);
    }
    if (last !== undefined) {
      selection.change(event, next, reason, { option: last });
    }
    return overflow;
  }

  /** Removes the items whose index passes the test, but for the fixed ones. */
  function remove(
    event: React.SyntheticEvent,
    test: (index: number) => boolean,
    reason: AutocompleteChangeReason,
    details?: { option: unknown },
  ) {
    const stays = (item: unknown, index: number) => !test(index) || isFixedItem(item);
    selection.change(event, items.filter(stays), reason, details);
  }

  return {
    add,
    remove,
    capacity,
    isFixed,
    isFixedItem,
    room: multiple ? capacity - items.length : 1,
  };
}
