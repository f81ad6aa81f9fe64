'use client';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import { indexAfterKey, type ActiveRow } from './activeRow.js';
import type { ActiveRowStore } from './activeRowStore.js';
import type { List } from './list.js';
import { isRowWithheld } from './listDom.js';
import type { ListOwner } from './props.js';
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
  active: ActiveRow,
  { shift }: ActiveRowStore,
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
      active.chosenBy === 'auto' &&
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
