'use client';
import * as React from 'react';
import { createGroupIndex, orderGroups } from '../../options/grouping.js';
import { read as readAccessor } from '../../options/mapping.js';
import { rememberByPosition } from '../../options/matcher.js';
import { createRows, keepPositions, type Rows } from '../../options/rows.js';
import type { FieldProps } from '../../types/props.js';
import type { FieldState } from './useFieldState.js';
import { useIndex } from './useIndex.js';
import type { Matches } from './useMatches.js';
import type { Selection } from './useSelection.js';

export interface FieldRows extends Rows {
  isSelected: (index: number) => boolean;
}

interface Inputs {
  props: FieldProps;
  state: FieldState;
  selection: Selection;
  matches: Matches;
  isListing: boolean;
}

/** Turns the matches into the rows to show: less the hidden ones, in their groups. */
export function useRows({ props, state, selection, matches, isListing }: Inputs): FieldRows {
  const { groupBy, groupOrder, filterSelectedOptions } = props;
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

  const read = React.useCallback(
    (option: unknown) => String(readAccessor(groupBy, option) ?? ''),
    [groupBy],
  );
  const isGrouped = state.inUse && groupBy != null;
  const index = useIndex(createGroupIndex, { options, read }, isGrouped);

  return React.useMemo(() => {
    let groups = isListing
      ? [{ name: '', positions, size: positions?.length ?? options.length }]
      : [];
    if (isListing && isGrouped && index) {
      groups = orderGroups(index.split(positions), groupOrder);
    }
    const rows = createRows(options, groups);
    return { ...rows, isSelected: (row) => isSelectedAt(rows.positionAt(row)) };
  }, [isListing, isGrouped, index, options, positions, groupOrder, isSelectedAt]);
}
