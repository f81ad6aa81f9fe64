'use client';
import * as React from 'react';
import { isObject, type Mapping } from '../options/mapping.js';
import { createMatcher, locateValues, type Matcher } from '../options/matcher.js';
import type { FieldProps } from '../types/props.js';
import { useStableSource } from './useStableSource.js';
import type { FieldValue } from './useValue.js';

export interface Selection extends FieldValue {
  /** The index of an option among the items, or -1. */
  indexOf: Matcher;
  /** The option behind an item. Free text and ids that were never seen have none. */
  optionOf: (item: unknown) => unknown;
  labelOf: (item: unknown) => string;
  /** The label, or a placeholder while it is being resolved. */
  displayOf: (item: unknown) => React.ReactNode;
  /** The ids that wait for `resolveOptions`. */
  resolving: readonly unknown[];
  remember: (option: unknown) => void;
  /** Notes that an item has no option to wait for. */
  rememberMissing: (item: unknown) => void;
}

const NONE: readonly unknown[] = [];

/** Ties the items of the value to options, and remembers them for when `options` moves on. */
export function useSelection(props: FieldProps, mapping: Mapping, value: FieldValue): Selection {
  const { options, freeSolo, isOptionEqualToValue } = props;
  const { items, stableItems } = value;
  const remembered = React.useRef(new Map<unknown, unknown>()).current;

  const source = useStableSource({ options, read: mapping.identify, mapping }, items.length > 0);

  const indexOf = React.useMemo(
    () => (source ? createMatcher(source.mapping, stableItems, isOptionEqualToValue) : () => -1),
    [source, stableItems, isOptionEqualToValue],
  );

  const found = React.useMemo(() => {
    const byKey = new Map<unknown, { index: number; position: number }>();
    if (source) {
      const { usesIds, getOwnKey, getValueKey } = source.mapping;
      // A string, or an object with no key, already is all that its option could tell.
      const needsOptions =
        usesIds || stableItems.some((item) => isObject(item) && getOwnKey(item) !== undefined);
      const positions = locateValues(
        needsOptions ? source.options : [],
        stableItems.length,
        indexOf,
      );
      stableItems.forEach((item, index) =>
        byKey.set(getValueKey(item), { index, position: positions[index]! }),
      );
    }
    return byKey;
  }, [source, stableItems, indexOf]);

  React.useEffect(() => {
    for (const [key, { position }] of found) {
      if (position !== -1) {
        remembered.set(key, options[position]);
      }
    }
  }, [found, options, remembered]);

  function optionOf(item: unknown): unknown {
    const key = mapping.getValueKey(item);
    const place = found.get(key);
    if (place && place.position !== -1) {
      return options[place.position];
    }
    if (mapping.usesIds) {
      return remembered.get(key);
    }
    if (!isObject(item)) {
      const isFreeText = freeSolo && typeof item === 'string' && typeof options[0] !== 'string';
      return isFreeText ? remembered.get(key) : item;
    }
    // MUI may hand back an equal item of an earlier render.
    const own = place ? items[place.index] : item;
    return mapping.getRawLabel(own) == null ? (remembered.get(key) ?? own) : own;
  }

  const isResolving = (item: unknown) =>
    props.resolveOptions !== undefined &&
    mapping.usesIds &&
    !remembered.has(mapping.getValueKey(item)) &&
    optionOf(item) === undefined;

  function labelOf(item: unknown): string {
    const option = optionOf(item);
    if (option !== undefined) {
      return mapping.getLabel(option);
    }
    return isResolving(item) && found.has(mapping.getValueKey(item)) ? '' : String(item);
  }

  function remember(option: unknown) {
    // A custom comparison may tie an option to an item that is not its own id.
    const index = isOptionEqualToValue ? indexOf(option) : -1;
    remembered.set(
      mapping.getValueKey(index === -1 ? mapping.getValue(option) : items[index]),
      option,
    );
  }

  function rememberMissing(item: unknown) {
    const key = mapping.getValueKey(item);
    remembered.set(key, remembered.get(key));
  }

  return {
    ...value,
    indexOf,
    optionOf,
    labelOf,
    displayOf: (item: unknown) => (isResolving(item) ? props.loadingText : labelOf(item)),
    resolving: props.resolveOptions ? items.filter(isResolving) : NONE,
    remember,
    rememberMissing,
  };
}
