'use client';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import { indexAfterKey } from './activeRow.js';
import type { List } from './list.js';
import { isRowWithheld } from './listDom.js';
import type { ListOwner } from './props.js';
import type { ActiveRowState } from './useActiveRow.js';
import type { VirtualWindow } from './window/useVirtualWindow.js';

/**
 * MUI skips the rows that `renderOption` or `renderGroup` leaves out or disables, which only the DOM
 * can tell. Returns the list with those disabled too, and moves the active row off them.
 */
export function useWithheldRows(
  listbox: HTMLElement | null,
  list: List,
  field: ListOwner,
  { start, end }: VirtualWindow,
  { active, shift }: ActiveRowState,
): List {
  const isWithheld = (index: number) =>
    Boolean(
      listbox &&
      (list.hasCustomRows || list.hasCustomGroups) &&
      index >= start &&
      index < end &&
      isRowWithheld(listbox, index),
    );
  const reachable = {
    ...list,
    // A tooltip may be all that says why a row is disabled.
    isDisabled: (index: number) =>
      list.isDisabled(index) ? !list.tooltipAt?.(index) : isWithheld(index),
  };

  useEnhancedEffect(() => {
    if (
      active.reason === null &&
      !field.disabledItemsFocusable &&
      isWithheld(active.index) &&
      !list.isSelected(active.index)
    ) {
      const next = indexAfterKey({ ...reachable, wraps: false }, active.index, 'ArrowDown', {})!;
      shift(next === active.index ? -1 : next);
    }
  });

  return reachable;
}
