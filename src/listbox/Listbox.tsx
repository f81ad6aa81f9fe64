'use client';
import * as React from 'react';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import { mergeProps, type AnyProps } from '../slots/mergeProps.js';
import type { OwnerState } from '../slots/renderSlot.js';
import { renderGroup } from '../slots/rows/renderGroup.js';
import { indexAfterKey, isLastRow, type ActiveRow } from './activeRow.js';
import type { List } from './list.js';
import { isRowWithheld } from './listDom.js';
import { renderRows } from './renderRows.js';
import { useActiveDescendant } from './useActiveDescendant.js';
import { useActiveRow } from './useActiveRow.js';
import { useNearEnd } from './useNearEnd.js';
import { useShowActiveRow } from './useShowActiveRow.js';
import { useVirtualWindow } from './useVirtualWindow.js';

/** What the field, which has the focus, needs from the open listbox. */
export interface ListboxHandle {
  active: ActiveRow;
  /** Moves the active row and returns its index, if the key is one of the list's. */
  navigate: (event: React.KeyboardEvent) => number | undefined;
  /** Whether a finger, and not a mouse or a key, last chose a row. */
  wasTouched: () => boolean;
  /** Whether there is no row to go down to. */
  isAtEnd: () => boolean;
  isNearEnd: () => boolean;
  restoreActiveDescendant: () => void;
}

export interface ListboxProps {
  list: List;
  field: OwnerState;
  open: boolean;
  handleRef: React.Ref<ListboxHandle>;
  inputRef: React.RefObject<HTMLInputElement | null>;
  element: React.ElementType;
  elementProps: AnyProps;
}

const rowId = (field: OwnerState, index: number) => `${field.id}-option-${index}`;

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

/** The list, plain or virtual. It holds the active row, so moving that does not render the field. */
export function Listbox(props: ListboxProps): React.JSX.Element {
  const { list, field, open, handleRef, inputRef, element: Element, elementProps } = props;
  const [element, setElement] = React.useState<HTMLElement | null>(null);

  const { active, activate, isTouch, shift } = useActiveRow(list, field);
  const activeId = open && active.index !== -1 ? rowId(field, active.index) : undefined;
  const restoreActiveDescendant = useActiveDescendant(inputRef, activeId);

  const mounted = useVirtualWindow(element, list);
  const { layout, start, end } = mounted;
  useShowActiveRow(element, active, mounted);
  const { isNearEnd, reportNearEnd } = useNearEnd(element, list, active);

  // A listbox of the user's own may leave rows out only to mount them later.
  const isWithheld = (index: number) =>
    Boolean(element && field.renderOption && typeof Element === 'string') &&
    index >= start &&
    index < end &&
    isRowWithheld(element!, index);
  const reachable = {
    ...list,
    isDisabled: (index: number) => list.isDisabled(index) || isWithheld(index),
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

  React.useImperativeHandle(open ? handleRef : null, () => ({
    active,
    restoreActiveDescendant,
    wasTouched: () => isTouch.current,
    isAtEnd: () => isLastRow(reachable, active.index, field),
    isNearEnd,
    navigate(event) {
      const index = indexAfterKey(reachable, active.index, event.key, field);
      if (index !== undefined) {
        activate(event, index, 'keyboard');
      }
      return index;
    },
  }));

  // The active row stays mounted when it is scrolled away, so `aria-activedescendant` resolves.
  const pinned = active.index < start || active.index >= end ? active.index : -1;
  const groupKeys = React.useRef(new Map<string, number>()).current;

  const children = React.useMemo(() => {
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
            key: giveKey(list.keyAt(index)),
            id: rowId(field, index),
            role: 'option',
            tabIndex: -1,
            'data-option-index': index,
            'aria-disabled': list.isDisabled(index),
            'aria-selected': list.isSelected(index),
            'aria-posinset': index + 1,
            'aria-setsize': list.setSize,
            ...(style && { style }),
            onMouseMove: (event) => activate(event, index, 'mouse'),
            onTouchStart: (event) => activate(event, index, 'touch'),
            onClick(event) {
              if (!list.isDisabled(index)) {
                list.onPick(event, index);
              }
              isTouch.current = false;
            },
          },
          field,
        ),
      group(section, rows) {
        // MUI's group keys are numbers. These follow the name, so a group that moves keeps its DOM.
        const key = groupKeys.get(section.name) ?? groupKeys.size;
        groupKeys.set(section.name, key);
        return renderGroup(section, key, rows, field, list.toggleOf?.(section));
      },
    });
  }, [list, field, layout, start, end, pinned, activate, isTouch, groupKeys]);

  const ownProps = {
    ref: setElement,
    // Or Chrome would make a list that scrolls a Tab stop.
    tabIndex: -1,
    'aria-busy': list.isBusy || undefined,
    // The virtual list anchors the scroll itself, in every browser.
    style: layout && { overflowAnchor: 'none' },
    onMouseLeave(event: React.MouseEvent) {
      if (field.resetHighlightOnMouseLeave && active.reason === 'mouse') {
        activate(event, -1, 'mouse');
      }
    },
    onScroll() {
      reportNearEnd(false);
      // The finger only passed over that row: Enter must not pick it.
      if (active.reason === 'touch' && active.index !== -1) {
        shift(-1);
      }
    },
  };

  return <Element {...mergeProps(ownProps, elementProps)}>{children}</Element>;
}
