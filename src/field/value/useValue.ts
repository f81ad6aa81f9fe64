'use client';
import * as React from 'react';
import type { AutocompleteChangeReason } from '@mui/material/Autocomplete';
import { useControlled } from '@mui/material/utils';
import type { Mapping } from '../../options/mapping.js';
import { isSameList, NONE } from '../../utils/arrays.js';
import type { FieldProps } from '../fieldProps.js';
import { useLatestCallback } from '../useLatest.js';
import { useStableValue } from '../useStableValue.js';
import { useEditedItem } from './useEditedItem.js';
import { useEchoes } from './useEchoes.js';

export type FieldValue = ReturnType<typeof useValue>;

export function toItems(value: unknown, multiple: boolean | undefined): readonly unknown[] {
  if (value == null) {
    return [];
  }
  return multiple && Array.isArray(value) ? value : [value];
}

// As a native input does, a field that was reset follows its default until it is changed again.
const DEFAULT = Symbol('default');

/** The value, controlled or not, always as a list of items: options, ids or free text. */
export function useValue(props: FieldProps, mapping: Mapping, allowsEmptyText: () => boolean) {
  const { multiple } = props;
  const defaultValue = props.defaultValue ?? (multiple ? NONE : null);
  const [initial] = React.useState<unknown>(defaultValue);
  const [stored, setValue] = useControlled({
    controlled: props.value,
    default: initial,
    name: 'AutocompleteField',
  });
  const givenValue = stored === DEFAULT ? defaultValue : stored;

  const withKeys = (items: readonly unknown[]) => ({ items, keys: items.map(mapping.getValueKey) });
  const toValue = (items: readonly unknown[]) => (multiple ? items : (items[0] ?? null));
  const givenItems = React.useMemo(() => toItems(givenValue, multiple), [givenValue, multiple]);
  const keepsEmptyText = givenItems.includes('') && allowsEmptyText();
  // Keyed once, by the accessors of their own render: later ones may be for another kind of option.
  const given = React.useMemo(
    () => withKeys(givenItems.filter((item) => item != null && (item !== '' || keepsEmptyText))),
    // eslint-disable-next-line react-hooks/exhaustive-deps
    [givenItems, keepsEmptyText],
  );
  const hasBlanks = given.items.length < givenItems.length;
  // Many values, which may be thousands, leave the text alone. Only `optimistic` needs their echoes.
  const hasEchoes = !multiple || props.optimistic;
  const echoes = useEchoes(hasEchoes ? given.keys : NONE, Boolean(props.optimistic));
  const whole = echoes.optimistic ?? given;
  const { unedited, toWhole, ...editing } = useEditedItem(whole);
  const { items } = unedited;
  const stableItems = useStableValue(unedited, (a, b) => isSameList(a.keys, b.keys)).items;

  const [lastChange, setLastChange] = React.useState<Record<'from' | 'to', readonly unknown[]>>();
  const lastReason = React.useRef<AutocompleteChangeReason>(undefined);
  // For each of the latest removals: the items before it, and the keys after it.
  const undoStack = React.useRef<Array<[readonly unknown[], unknown[]]>>([]);
  const change = useLatestCallback(
    (
      event: React.SyntheticEvent,
      others: readonly unknown[],
      reason: AutocompleteChangeReason,
      details?: { option: unknown; options?: unknown[] },
    ) => {
      const next = toWhole(others, others === items || reason === 'clear');
      if (!isSameList(whole.items, next)) {
        lastReason.current = reason;
        setLastChange({ from: whole.items, to: next });
        // With `multiple`, a value that is no longer than before has lost something.
        const isRemoval = next.length < whole.items.length + Number(Boolean(multiple));
        undoStack.current = isRemoval
          ? [...undoStack.current, [whole.items, withKeys(next).keys]]
          : [];
        if (hasEchoes) {
          echoes.send(withKeys([...next]));
        }
        props.onChange?.(event, toValue(next), reason, details);
        setValue(toValue(next));
      }
    },
  );

  return {
    value: echoes.optimistic || hasBlanks ? toValue(whole.items) : givenValue,
    items,
    /** With the one that is being edited. */
    wholeItems: whole.items,
    ...editing,
    undoStack,
    /** Keeps its identity while the keys stay the same, even if the items are rebuilt. */
    stableItems,
    change,
    /** The user's latest change, which the app may not have taken. */
    lastChange,
    lastReason,
    isEcho: echoes.isEcho,
    overwrites: echoes.overwrites,
    /** Whether the input shows the value as its text, and not beside it as chips. */
    showsInInput: !multiple && !props.renderValue,
    /** For a native reset. A controlled value is the app's to reset. */
    restoreDefault() {
      if (props.value === undefined) {
        echoes.forget();
        setValue(DEFAULT);
      }
    },
  };
}
