'use client';
import * as React from 'react';
import { rememberByPosition } from '../../options/matcher.js';
import { createRows, keepPositions, type Group, type Rows } from '../../options/rows.js';
import type { Reads } from '../field.js';

export interface FieldRows extends Rows {
  isSelected: (index: number) => boolean;
}

/** Splits positions (by default, all) into groups, in the order to show them. */
export type SplitIntoGroups = (positions: Int32Array | undefined) => Group[];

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
  const positions = React.useMemo(
    () =>
      hidesSelected
        ? keepPositions(matches.positions, options.length, (position) => !isSelectedAt(position))
        : matches.positions,
    [hidesSelected, matches.positions, options, isSelectedAt],
  );

  return React.useMemo(() => {
    const all = { name: '', positions, size: positions?.length ?? options.length };
    const rows = createRows(options, isListing ? (split?.(positions) ?? [all]) : []);
    return { ...rows, isSelected: (row) => isSelectedAt(rows.positionAt(row)) };
  }, [isListing, split, options, positions, isSelectedAt]);
}
