'use client';
import * as React from 'react';
import type { Reads } from '../../field/field.js';
import { useIndex } from '../../field/matches/useIndex.js';
import type { SplitIntoGroups } from '../../field/matches/useRows.js';
import { read } from '../../options/mapping.js';
import { runInSlices } from '../../utils/task.js';
import { createGroupIndex, orderGroups } from './grouping.js';
import type { GroupProps } from './props.js';

/** Gathers the matches into their groups. Nothing is read until the field is in use. */
export function useGroups({
  props,
  state,
  matches,
}: Reads<'state' | 'matches', GroupProps<unknown>>): SplitIntoGroups | undefined {
  const { groupBy, groupOrder } = props;
  // Only an app's `renderGroup` renders its rows, so it is also called for those with no group.
  const hasCustomRenderer = Boolean(props.renderGroup);
  const readName = React.useCallback(
    (option: unknown) => String(read(groupBy, option) ?? ''),
    [groupBy],
  );
  const isGrouped = state.inUse && groupBy != null;
  const projection = { options: matches.options, read: readName };
  const handle = useIndex(createGroupIndex, projection, isGrouped);
  const active = isGrouped ? handle : undefined;
  React.useEffect(() => active && runInSlices(active.task), [active]);

  return React.useMemo(
    () =>
      active &&
      ((positions) => {
        active.task.finish();
        const groups = orderGroups(active.get()!.split(positions), groupOrder);
        return groups.map((group) => ({ ...group, hasCustomRenderer }));
      }),
    [active, groupOrder, hasCustomRenderer],
  );
}
