'use client';
import * as React from 'react';
import { read } from '../../options/mapping.js';
import { keepPositions } from '../../options/rows.js';
import { isSameList } from '../../utils/arrays.js';
import type { Reads } from '../field.js';
import { useStableProjection } from '../useStableProjection.js';
import { useStableValue } from '../useStableValue.js';

/** The options of `getOptionPinned`. Once a server has returned one, it stays when later answers lack it. */
export function usePinned({
  props: { options, getOptionPinned },
  state,
  mapping,
  source,
}: Reads<'state' | 'mapping' | 'source'>): unknown[] {
  const isPinned = (option: unknown) => option != null && Boolean(read(getOptionPinned, option));
  const stable = useStableProjection({ options, read: isPinned }, state.inUse && !!getOptionPinned);
  const positions = React.useMemo(
    () => stable && keepPositions(undefined, options.length, (at) => isPinned(options[at])),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `stable` changes when `options` or the results of `isPinned` do
    [stable],
  );
  // eslint-disable-next-line react-hooks/exhaustive-deps -- a new source starts with an empty map
  const known = React.useMemo(() => new Map<unknown, unknown>(), [source.id]);
  if (!source.isFiltered) {
    known.clear();
  }
  Array.from(positions ?? [], (at) => options[at])
    .filter(isPinned)
    .forEach((option) => known.set(mapping.getFullKey(option), option));
  return useStableValue([...known.values()].filter(isPinned), isSameList);
}
