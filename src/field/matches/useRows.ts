'use client';
import * as React from 'react';
import { rememberByPosition } from '../../options/matcher.js';
import { createRows, keepPositions, type Group, type Rows } from '../../options/rows.js';
import { FIELD_BREAK } from '../../search/fold.js';
import type { Reads } from '../field.js';

export interface FieldRows extends Rows {
  /** How many rows are true matches. Those after them are near ones. */
  trueCount: number;
  isSelected: (index: number) => boolean;
}

/** Splits positions (by default, all) into groups, in the order to show them. */
export type SplitIntoGroups = (positions: Int32Array | undefined) => Group[];

/** Near matches have their groups below all the true ones. The last of those may simply go on. */
function append(groups: Group[], near: Group[]): Group[] {
  const last = groups.at(-1);
  const below = near.map((group) => ({ ...group, id: FIELD_BREAK + group.name }));
  if (!last || last.name !== below[0]!.name) {
    return [...groups, ...below];
  }
  const positions = Int32Array.from([...last.positions!, ...below.shift()!.positions!]);
  return [...groups.slice(0, -1), { ...last, positions, size: positions.length }, ...below];
}

/** Turns the matches into the rows to show: less the hidden ones, in their groups. */
export function useRows(
  { props, selection, matches, isListing }: Reads<'selection' | 'matches' | 'isListing'>,
  split: SplitIntoGroups | undefined,
): FieldRows {
  const { filterSelectedOptions } = props;
  const { options } = matches;
  const { indexOf, revision } = selection;

  const isSelectedAt = React.useMemo(
    () => rememberByPosition(options, (option) => indexOf(option) !== -1),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `revision` stands for `indexOf`
    [options, revision],
  );

  const hidesSelected = isListing && filterSelectedOptions && selection.items.length > 0;
  const [positions, near] = React.useMemo(() => {
    const shown = (all: Int32Array | undefined) =>
      hidesSelected ? keepPositions(all, options.length, (at) => !isSelectedAt(at)) : all;
    return [shown(matches.positions), matches.near && shown(matches.near)];
  }, [hidesSelected, matches.positions, matches.near, options, isSelectedAt]);

  return React.useMemo(() => {
    const group = (some: Int32Array | undefined) =>
      split?.(some) ?? [{ name: '', positions: some, size: some?.length ?? options.length }];
    const groups = isListing ? group(positions) : [];
    const rows = createRows(options, near?.length ? append(groups, group(near)) : groups);
    return {
      ...rows,
      trueCount: Math.min(rows.count, positions?.length ?? Infinity),
      isSelected: (row) => isSelectedAt(rows.positionAt(row)),
    };
  }, [isListing, split, options, positions, near, isSelectedAt]);
}

/** Whether there are rows, and all of them are near matches. */
export const hasOnlyNear = ({ count, trueCount }: FieldRows) => count > 0 && trueCount === 0;
