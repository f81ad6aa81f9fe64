'use client';
import * as React from 'react';
import type { ActiveRow } from './activeRow.js';
import type { ActiveRowStore } from './activeRowStore.js';
import type { List } from './list.js';
import type { ListOwner } from './props.js';
import { renderRows } from './renderRows.js';
import type { VirtualWindow } from './window/useVirtualWindow.js';

export const rowId = (field: ListOwner, index: number) => `${field.id}-option-${index}`;

/** A text describes its row at all times, and other content while its tooltip shows. */
const describe = (tooltip: React.ReactNode, id: string) =>
  tooltip
    ? typeof tooltip === 'string'
      ? { 'aria-description': tooltip }
      : { 'aria-describedby': `${id}-tooltip` }
    : undefined;

/** Returns React keys that stay unique even if the options' keys repeat. */
function createKeyGiver() {
  const uses = new Map<string, number>();
  return (key: unknown) => {
    const text = String(key);
    const count = uses.get(text) ?? 0;
    uses.set(text, count + 1);
    return `${count}:${text}`;
  };
}

/** The elements of the mounted rows, in their groups. Moving the active row does not rebuild them. */
export function useRowElements(
  list: List,
  field: ListOwner,
  { layout, start, end }: VirtualWindow,
  active: ActiveRow,
  { activate, endTouch }: ActiveRowStore,
): React.ReactNode[] {
  // The active row stays mounted when it is scrolled away, so `aria-activedescendant` resolves.
  const pinned = active.index < start || active.index >= end ? active.index : -1;
  const groupKeys = React.useRef(new Map<string, number>()).current;

  return React.useMemo(() => {
    const indexes = Array.from({ length: end - start }, (_, offset) => start + offset);
    if (pinned !== -1) {
      indexes.splice(pinned < start ? 0 : indexes.length, 0, pinned);
    }
    const giveKey = createKeyGiver();
    const { rowHeight } = field;
    const style =
      typeof rowHeight === 'number'
        ? { height: rowHeight, minHeight: rowHeight, paddingBlock: 0 }
        : undefined;

    return renderRows(list.sections, indexes, layout, {
      row: (index) =>
        list.renderRow(
          index,
          {
            // A row of the kit's own has no state, so the next query can use its elements again.
            key: list.hasPlainRows ? `row ${index}` : giveKey(list.keyAt(index)),
            id: rowId(field, index),
            role: 'option',
            tabIndex: -1,
            'data-option-index': index,
            'aria-disabled': list.isDisabled(index),
            'aria-selected': list.isSelected(index),
            'aria-posinset': index + 1,
            'aria-setsize': list.setSize,
            ...(style && { style }),
            ...describe(list.tooltipAt?.(index), rowId(field, index)),
            onMouseMove: (event) => activate(event, index, 'mouse'),
            onTouchStart: (event) => activate(event, index, 'touch'),
            onClick(event) {
              if (!list.isDisabled(index)) {
                list.onPick(event, index);
              }
              endTouch();
            },
          },
          field,
        ),
      group(section, rows) {
        // MUI's group keys are numbers. These follow the name, so a group that moves keeps its DOM.
        const key = groupKeys.get(section.id ?? section.name) ?? groupKeys.size;
        groupKeys.set(section.id ?? section.name, key);
        return list.renderGroup?.(section, key, rows, field, list.toggleOf?.(section));
      },
    });
  }, [list, field, layout, start, end, pinned, activate, endTouch, groupKeys]);
}
