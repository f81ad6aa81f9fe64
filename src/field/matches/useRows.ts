'use client';
import * as React from 'react';
import { read } from '../../options/mapping.js';
import { rememberByPosition } from '../../options/matcher.js';
import { createRows, keepPositions, type Group, type Rows } from '../../options/rows.js';
import { FIELD_BREAK } from '../../search/fold.js';
import { findIndex } from '../../utils/arrays.js';
import type { Reads } from '../field.js';
import { usePinned } from './usePinned.js';

export interface FieldRows extends Rows {
  /** How many rows come before the near matches, which need a typo to match. */
  trueCount: number;
  /** `false` for a row that is listed only because it is pinned. */
  isMatch: (index: number) => boolean;
  /** The first match before the near ones that passes a test, or -1. */
  findMatch: (test: (index: number) => boolean) => number;
  isSelected: (index: number) => boolean;
}

/** Splits positions (by default, all) into groups, in the order to show them. */
export type SplitIntoGroups = (positions: Int32Array | undefined) => Group[];

/** Puts the groups of near matches last. If the two at the seam have one name, they are joined. */
function append(groups: Group[], near: Group[]): Group[] {
  const last = groups.at(-1);
  const below = near.map((group) => ({ ...group, id: FIELD_BREAK + group.name }));
  if (!last || last.name !== below[0]!.name) {
    return [...groups, ...below];
  }
  const positions = Int32Array.from([...last.positions!, ...below.shift()!.positions!]);
  return [...groups.slice(0, -1), { ...last, positions, size: positions.length }, ...below];
}

/** Turns the matches into the rows to show: the pinned ones, then the others in their groups. */
export function useRows(
  field: Reads<'state' | 'mapping' | 'source' | 'selection' | 'matches' | 'isListing'>,
  split: SplitIntoGroups | undefined,
): FieldRows {
  const { props, state, selection, matches, isListing } = field;
  const { indexOf, revision } = selection;
  const { length } = matches.options;
  const pinned = usePinned(field);
  // Pinned options are appended, since the searched list may not have them.
  const options = React.useMemo(
    () => (pinned.length > 0 ? matches.options.concat(pinned) : matches.options),
    [matches.options, pinned],
  );
  const isSelectedAt = React.useMemo(
    () => rememberByPosition(options, (option) => indexOf(option) !== -1),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `revision` changes when the results of `indexOf` do
    [options, revision],
  );

  const { wantsRows } = state;
  const hidesSelected = wantsRows && props.filterSelectedOptions && selection.items.length > 0;
  const [first, positions, near] = React.useMemo(() => {
    const isShown = (at: number) =>
      !(hidesSelected && isSelectedAt(at)) &&
      (at >= length || !read(props.getOptionPinned, options[at]));
    const shown = (all: Int32Array | undefined) =>
      hidesSelected || (isListing && pinned.length > 0) ? keepPositions(all, length, isShown) : all;
    const added = Int32Array.from(wantsRows ? pinned : [], (_, index) => length + index);
    return [shown(added)!, shown(matches.positions), matches.near && shown(matches.near)];
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `options` changes when `pinned` does
  }, [wantsRows, isListing, hidesSelected, matches.positions, matches.near, options, isSelectedAt]);

  const finds = first.length > 0 && matches.finds;
  return React.useMemo(() => {
    const unnamed = (some: Int32Array | undefined) => [
      { name: '', positions: some, size: some?.length ?? length },
    ];
    const group = split ?? unnamed;
    const groups = isListing ? group(positions) : [];
    const rows = createRows(options, [
      ...unnamed(first),
      ...(near?.length ? append(groups, group(near)) : groups),
    ]);
    const trueCount = Math.min(rows.count, first.length + (positions?.length ?? Infinity));
    const isMatch = (row: number) => !finds || row >= first.length || finds(rows.optionAt(row));
    return {
      ...rows,
      trueCount,
      isMatch,
      findMatch: (test) => findIndex(0, trueCount, (row) => isMatch(row) && test(row)),
      isSelected: (row) => isSelectedAt(rows.positionAt(row)),
    };
  }, [isListing, split, options, length, first, positions, near, finds, isSelectedAt]);
}

/** Whether there are rows for the query, and all of them are near matches. */
export const hasOnlyNear = ({ count, trueCount, findMatch }: FieldRows) =>
  trueCount < count && findMatch(() => true) === -1;
