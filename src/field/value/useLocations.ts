'use client';
import * as React from 'react';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import { guessPosition, locateValues, type Matcher } from '../../options/matcher.js';
import { SMALL_LIST } from '../../options/projection.js';
import { NONE } from '../../utils/arrays.js';
import { isObject } from '../../utils/guards.js';
import type { Reads } from '../field.js';
import { useStableProjection } from '../useStableProjection.js';
import type { FieldValue } from './useValue.js';

/** By the key of each item of the value: its index there, and its position in the options or -1. */
export type Locations = ReadonlyMap<unknown, { index: number; position: number }>;

/** Up to so many items are looked for one by one. More take one walk over the options. */
const FEW = 20;

/** Finds the items of the value among the options. The result is new only if it may differ. */
export function useLocations(
  { props, state, mapping }: Reads<'state' | 'mapping'>,
  { items, stableItems }: FieldValue,
  indexOf: Matcher,
): Locations {
  const { options } = props;
  const { usesIds, getOwnKey } = mapping;
  const standsAt = (position: number, index: number) =>
    options[position] != null && indexOf(options[position]) === index;
  // A string, or an object with no key, already is all that its option could tell.
  const needsOptions = () =>
    usesIds || items.some((item) => isObject(item) && getOwnKey(item) !== undefined);

  function locate(): ArrayLike<number> {
    const searched = needsOptions() ? options : NONE;
    if (searched.length > SMALL_LIST && items.length <= FEW) {
      const guesses = items.map((item) =>
        usesIds
          ? guessPosition(options, mapping.getValue, item)
          : guessPosition(options, getOwnKey, isObject(item) ? getOwnKey(item) : item),
      );
      if (guesses.every(standsAt)) {
        return guesses;
      }
    }
    return locateValues(searched, items.length, indexOf);
  }

  // An idle field whose items stand where they stood need not read the other options again.
  const committed = React.useRef<Locations>(undefined);
  const isSettled =
    !state.inUse &&
    items.length <= FEW &&
    committed.current?.size === items.length &&
    [...committed.current.values()].every(({ index, position }) =>
      position === -1 ? !needsOptions() : standsAt(position, index),
    );
  const projection = useStableProjection(
    { options, read: mapping.identify },
    items.length > 0 && !isSettled,
  );

  const locations = React.useMemo(() => {
    const positions = locate();
    return new Map(
      items.map((item, index) => [
        mapping.getValueKey(item),
        { index, position: positions[index]! },
      ]),
    );
    // eslint-disable-next-line react-hooks/exhaustive-deps -- these two change only if the result would
  }, [projection, stableItems]);
  useEnhancedEffect(() => void (committed.current = locations), [locations]);
  return locations;
}
