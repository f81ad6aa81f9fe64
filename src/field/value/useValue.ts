'use client';
import * as React from 'react';
import type { AutocompleteChangeReason } from '@mui/material/Autocomplete';
import { useControlled, useEventCallback } from '@mui/material/utils';
import type { Mapping } from '../../options/mapping.js';
import { isSameList } from '../../utils/arrays.js';
import type { FieldProps } from '../fieldProps.js';
import { useStableValue } from '../useStableValue.js';

export type FieldValue = ReturnType<typeof useValue>;

export function toItems(value: unknown, multiple: boolean | undefined): readonly unknown[] {
  if (value == null) {
    return [];
  }
  return multiple && Array.isArray(value) ? value : [value];
}

/** The value, controlled or not, always as a list of items: options, ids or free text. */
export function useValue(props: FieldProps, mapping: Mapping) {
  const { multiple } = props;
  const defaultValue = props.defaultValue ?? (multiple ? [] : null);
  const [initial] = React.useState(defaultValue);
  const [value, setValue] = useControlled({
    controlled: props.value,
    default: initial,
    name: 'AutocompleteField',
  });

  const items = React.useMemo(() => toItems(value, multiple), [value, multiple]);
  // Keyed once, by the accessors of their own render: later ones may be for another kind of option.
  // eslint-disable-next-line react-hooks/exhaustive-deps
  const keyed = React.useMemo(() => ({ items, keys: items.map(mapping.getValueKey) }), [items]);
  const stableItems = useStableValue(keyed, (a, b) => isSameList(a.keys, b.keys)).items;

  const lastReason = React.useRef<AutocompleteChangeReason>(undefined);
  const change = useEventCallback(
    (
      event: React.SyntheticEvent,
      next: readonly unknown[],
      reason: AutocompleteChangeReason,
      details?: { option: unknown },
    ) => {
      if (!isSameList(items, next)) {
        const nextValue = multiple ? next : (next[0] ?? null);
        lastReason.current = reason;
        props.onChange?.(event, nextValue, reason, details);
        setValue(nextValue);
      }
    },
  );

  return {
    value,
    items,
    /** Keeps its identity while the keys stay the same, even if the items are rebuilt. */
    stableItems,
    change,
    lastReason,
    /** Whether the input shows the value as its text, and not beside it as chips. */
    showsInInput: !multiple && !props.renderValue,
    /** For a native reset. A controlled value is the app's to reset. */
    restoreDefault: () => setValue(defaultValue),
  };
}
