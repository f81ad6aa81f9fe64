'use client';
import * as React from 'react';
import type { AutocompleteChangeReason } from '@mui/material/Autocomplete';
import { useControlled, useEventCallback } from '@mui/material/utils';
import type { Mapping } from '../options/mapping.js';
import type { FieldProps } from '../types/props.js';
import { useStableValue } from './useStableValue.js';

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
  const [initial] = React.useState(() => props.defaultValue ?? (multiple ? [] : null));
  const [value, setValue] = useControlled({
    controlled: props.value,
    default: initial,
    name: 'AutocompleteField',
  });

  const isSame = (a: readonly unknown[], b: readonly unknown[]) =>
    a.length === b.length &&
    a.every(
      (item, i) => item === b[i] || Object.is(mapping.getValueKey(item), mapping.getValueKey(b[i])),
    );

  const items = React.useMemo(() => toItems(value, multiple), [value, multiple]);
  const stableItems = useStableValue(items, isSame);

  const change = useEventCallback(
    (
      event: React.SyntheticEvent,
      next: readonly unknown[],
      reason: AutocompleteChangeReason,
      details?: { option: unknown },
    ) => {
      if (!isSame(items, next)) {
        const nextValue = multiple ? next : (next[0] ?? null);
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
  };
}
