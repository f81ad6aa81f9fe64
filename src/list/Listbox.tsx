'use client';
import * as React from 'react';
import { mergeProps } from '../slots/mergeProps.js';
import type { AnyProps } from '../utils/props.js';
import { indexAfterKey, isLastRow, type ActiveRow } from './activeRow.js';
import type { List } from './list.js';
import type { ListOwner } from './props.js';
import { RowTooltip } from './RowTooltip.js';
import { useActiveDescendant } from './useActiveDescendant.js';
import { useActiveRow } from './useActiveRow.js';
import { useNearEnd } from './useNearEnd.js';
import { rowId, useRowElements } from './useRowElements.js';
import { useShowActiveRow } from './useShowActiveRow.js';
import { useWithheldRows } from './useWithheldRows.js';
import { useScrollAnchor } from './window/useScrollAnchor.js';
import { useSteadyWidth } from './window/useSteadyWidth.js';
import { useVirtualWindow } from './window/useVirtualWindow.js';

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
  field: ListOwner;
  open: boolean;
  handleRef: React.Ref<ListboxHandle>;
  inputRef: React.RefObject<HTMLInputElement | null>;
  element: React.ElementType;
  elementProps: AnyProps;
}

/** The list, plain or virtual. It holds the active row, so moving that does not render the field. */
export function Listbox(props: ListboxProps): React.JSX.Element {
  const { list, field, open, handleRef, inputRef, element: Element, elementProps } = props;
  const [element, setElement] = React.useState<HTMLElement | null>(null);

  const activeRow = useActiveRow(list, field);
  const { active, activate, isTouch, shift } = activeRow;
  const activeId = open && active.index !== -1 ? rowId(field, active.index) : undefined;
  const restoreActiveDescendant = useActiveDescendant(inputRef, activeId);

  const mounted = useVirtualWindow(element, list);
  const holdWidth = useSteadyWidth(mounted.layout ? element : null, list);
  const children = useRowElements(list, field, mounted, activeRow);
  useScrollAnchor(element, active, mounted.layout);
  useShowActiveRow(element, active, mounted, Boolean(field.inline));
  const { isNearEnd, reportNearEnd } = useNearEnd(element, list, active, mounted.end);

  // A listbox of the user's own may leave rows out only to mount them later.
  const ownElement = typeof Element === 'string' ? element : null;
  const reachable = useWithheldRows(ownElement, list, field, mounted, activeRow);

  React.useImperativeHandle(open ? handleRef : null, () => ({
    active,
    restoreActiveDescendant,
    wasTouched: () => isTouch.current,
    isAtEnd: () => isLastRow(reachable, active.index, field),
    isNearEnd,
    navigate(event) {
      const index = indexAfterKey(reachable, active.index, event.key, field);
      if (index !== undefined) {
        if (index >= mounted.end) {
          holdWidth();
        }
        activate(event, index, 'keyboard');
      }
      return index;
    },
  }));

  // The active row has its tooltip, unless the list only opened at it or the pointer has left.
  const [hasLeft, setHasLeft] = React.useState(false);
  const isPointedAt = active.reason === 'mouse' ? !hasLeft : (active.reason ?? list.query);
  const tooltip = activeId && isPointedAt && list.tooltipAt?.(active.index);

  const ownProps = {
    ref: setElement,
    // Or Chrome would make a list that scrolls a Tab stop.
    tabIndex: -1,
    'aria-busy': list.isBusy || undefined,
    // The virtual list anchors the scroll itself, in every browser.
    style: mounted.layout && { overflowAnchor: 'none' },
    onMouseMove: () => setHasLeft(false),
    // A finger leaves with each tap, and the mouse events that follow it may leave too.
    onPointerLeave: (event: React.PointerEvent) =>
      setHasLeft(Boolean(list.tooltipAt) && event.pointerType !== 'touch'),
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

  return (
    <React.Fragment>
      <Element {...mergeProps(ownProps, elementProps)}>{children}</Element>
      {tooltip && element ? (
        <RowTooltip key={active.index} listbox={element} index={active.index} title={tooltip} />
      ) : null}
    </React.Fragment>
  );
}
