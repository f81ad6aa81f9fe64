import type * as React from 'react';
import type { AutocompleteChangeReason } from '@mui/material/Autocomplete';
import { comparesTexts } from '../../options/matcher.js';
import { without } from '../../utils/arrays.js';
import type { SelectionPolicy } from '../contracts.js';
import type { Reads } from '../field.js';

/** An option, or free text. */
export type Choice = { option: unknown } | { text: string };

/** `add` and `remove` keep to the policy. Only undo calls `change` by itself. */
export function createSelectionRules(
  { props, mapping, selection }: Reads<'mapping' | 'selection'>,
  { capacity, isFixed, isExclusive }: SelectionPolicy,
) {
  const { multiple } = props;
  const { items } = selection;

  // Until its option is known, an id may turn out to be fixed.
  const isFixedItem = (item: unknown) =>
    isFixed !== undefined &&
    (isFixed(selection.optionOf(item)) || selection.resolving.includes(item));

  // Those that stay when an ordinary value is added.
  const staying = isExclusive
    ? items.filter((item) => isFixedItem(item) || !isExclusive(selection.optionOf(item)))
    : items;

  // A single value is replaced by an option of another label, even if their keys are the same.
  const isSelected = (option: unknown) =>
    selection.indexOf(option) !== -1 &&
    (multiple || selection.labelOf(items[0]) === mapping.getLabel(option));

  // Among string options, free text is one more of them, and is compared as they are.
  // With no options, only the comparison can tell what kind they would be.
  function isTextSelected(text: string) {
    const { options, isOptionEqualToValue: isEqual } = props;
    const isLikeOption =
      selection.optionOf(text) === text ||
      (options.length === 0 && isEqual && comparesTexts(isEqual));
    return !mapping.usesIds && isLikeOption && isSelected(text);
  }

  /** What the value would be with the choices that are not selected yet, and those that do not fit. */
  function fit<C extends Choice>(choices: C[]) {
    let next = multiple ? [...staying] : [];
    let isAlone: boolean | undefined;
    const keys = new Set(next.map(mapping.getValueKey));
    const overflow: C[] = [];
    const added: C[] = [];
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
      const replaces = isOption && isExclusive?.(choice.option);
      const kept = replaces || isAlone ? items.filter(isFixedItem) : next;
      if (kept.length >= capacity) {
        overflow.push(choice);
        continue;
      }
      isAlone = replaces;
      next = kept;
      next.push(item);
      keys.add(key);
      added.push(choice);
    }
    return { next, added, overflow };
  }

  /** The option behind an item. As in MUI, free text is its own option, and an unknown id has none. */
  const optionOf = (item: unknown) =>
    selection.optionOf(item) ?? (props.freeSolo && typeof item === 'string' ? item : undefined);

  /** The options that a change removes, and then those that it adds. */
  function listChanged(next: readonly unknown[]): unknown[] {
    const { getValueKey } = mapping;
    const added = without(next, selection.wholeItems, getValueKey);
    // An addition takes the place of a chip that is being edited.
    const removed = without(added.length > 0 ? selection.wholeItems : items, next, getValueKey);
    return [...removed, ...added].map(optionOf).filter((option) => option !== undefined);
  }

  function change(
    event: React.SyntheticEvent,
    next: readonly unknown[],
    reason: AutocompleteChangeReason,
    details?: { option: unknown },
  ) {
    const options = multiple && details ? listChanged(next) : [];
    selection.change(event, next, reason, options.length > 1 ? { ...details!, options } : details);
  }

  /** Adds what fits, in one `onChange`. */
  function add(event: React.SyntheticEvent, choices: Choice[], reason: AutocompleteChangeReason) {
    const { next, added } = fit(choices);
    let last: unknown;
    for (const choice of added) {
      last = 'option' in choice ? choice.option : choice.text;
      ('option' in choice ? selection.remember : selection.rememberMissing)(last);
    }
    if (added.length > 0) {
      change(event, next, reason, { option: last });
    }
  }

  /** Removes the items whose index passes the test, but for the fixed ones. */
  function remove(
    event: React.SyntheticEvent,
    test: (index: number) => boolean,
    reason: AutocompleteChangeReason,
    details?: { option: unknown },
  ) {
    const stays = (item: unknown, index: number) => !test(index) || isFixedItem(item);
    change(event, items.filter(stays), reason, details);
  }

  return {
    add,
    fit,
    remove,
    change,
    optionOf,
    capacity,
    isFixed,
    isFixedItem,
    isExclusive,
    room: multiple ? capacity - staying.length : 1,
  };
}
