'use client';
import * as React from 'react';
import { createMatcher, type Matcher } from '../../options/matcher.js';
import { NONE } from '../../utils/arrays.js';
import { isObject } from '../../utils/guards.js';
import type { Reads } from '../field.js';
import { useLocations } from './useLocations.js';
import { useValue, type FieldValue } from './useValue.js';

export interface Selection extends FieldValue {
  /** The index of an option among the items, or -1. */
  indexOf: Matcher;
  /** Changes identity when `indexOf` may give other answers, and not for inline props. */
  revision: object;
  /** The option behind an item. Free text and ids that were never seen have none. */
  optionOf: (item: unknown) => unknown;
  /** As `optionOf`, but among string options too, free text has none. */
  knownOptionOf: (item: unknown) => unknown;
  labelOf: (item: unknown) => string;
  /** The label, or a placeholder while it is being resolved. */
  displayOf: (item: unknown) => React.ReactNode;
  /** The ids whose options the source has yet to give. */
  resolving: readonly unknown[];
  remember: (option: unknown) => void;
  /** Notes that an item has no option to wait for. */
  rememberMissing: (item: unknown) => void;
}

/** Ties the items of the value to options, and remembers them for when `options` moves on. */
export function useSelection(
  field: Reads<'state' | 'mapping' | 'source'>,
  hasEmptyId: () => boolean,
): Selection {
  const { props, mapping, source } = field;
  const { options, freeSolo, isOptionEqualToValue } = props;
  // `''` is a value as the text of a search box, or as an id, which only the source may know.
  const allowsEmptyText = () =>
    (freeSolo && !props.multiple) || (mapping.usesIds && source.resolvesIds) || hasEmptyId();
  const value = useValue(props, mapping, allowsEmptyText);
  const { items } = value;
  const { usesIds, getValueKey, getLabel } = mapping;

  // All by the key of an item.
  const [memory] = React.useState(() => ({
    options: new Map<unknown, unknown>(),
    /** The source that has answered for it. Another one is asked again. */
    sources: new Map<unknown, string>(),
    /** The label that it shared with its option, which makes it a copy that follows the option. */
    sharedLabels: new Map<unknown, string>(),
    hasStringOptions: false,
  }));
  const hasStringOptions =
    options.length > 0 ? typeof options[0] === 'string' : memory.hasStringOptions;

  const indexOf = React.useMemo(
    () => createMatcher(mapping, items, isOptionEqualToValue, options),
    [mapping, items, isOptionEqualToValue, options],
  );

  const found = useLocations(field, value, indexOf);

  function noteOption(key: unknown, option: unknown) {
    memory.options.set(key, option);
    memory.sources.set(key, source.id);
  }

  React.useEffect(() => {
    memory.hasStringOptions = hasStringOptions;
    for (const [key, { index, position }] of found) {
      if (position !== -1) {
        noteOption(key, options[position]);
        if (!usesIds && getLabel(items[index]) === getLabel(options[position])) {
          memory.sharedLabels.set(key, getLabel(items[index]));
        }
      }
    }
    // eslint-disable-next-line react-hooks/exhaustive-deps -- not for each inline accessor, nor for a new source alone
  }, [found, options]);

  function optionOf(item: unknown): unknown {
    const key = getValueKey(item);
    const place = found.get(key);
    const known =
      place && place.position !== -1 ? options[place.position] : memory.options.get(key);
    if (usesIds) {
      return known;
    }
    if (!isObject(item)) {
      return freeSolo && typeof item === 'string' && !hasStringOptions ? known : item;
    }
    // MUI may hand back an equal item of an earlier render.
    const own = place ? items[place.index] : item;
    const follows =
      mapping.getRawLabel(own) == null || memory.sharedLabels.get(key) === getLabel(own);
    return (follows && known) || own;
  }

  function isResolving(item: unknown): boolean {
    const key = getValueKey(item);
    return (
      source.resolvesIds &&
      usesIds &&
      found.get(key)?.position === -1 &&
      memory.sources.get(key) !== source.id
    );
  }

  function displayOf<Placeholder>(item: unknown, placeholder: Placeholder) {
    const option = optionOf(item);
    if (option !== undefined) {
      return getLabel(option);
    }
    return isResolving(item) ? placeholder : String(item);
  }

  return {
    ...value,
    indexOf,
    revision: found,
    optionOf,
    knownOptionOf: (item) =>
      freeSolo && typeof item === 'string' && !usesIds
        ? (memory.options.get(item) ?? (options.includes(item) ? item : undefined))
        : optionOf(item),
    labelOf: (item) => displayOf(item, ''),
    displayOf: (item) => displayOf(item, props.loadingText),
    resolving: source.resolvesIds ? items.filter(isResolving) : NONE,
    remember(option) {
      // A custom comparison may tie an option to an item that is not its own id.
      const index = isOptionEqualToValue ? indexOf(option) : -1;
      noteOption(getValueKey(index === -1 ? mapping.getValue(option) : items[index]), option);
    },
    rememberMissing: (item) => void memory.sources.set(getValueKey(item), source.id),
  };
}
