'use client';
import * as React from 'react';
import { mergeProps } from '../slots/mergeProps.js';
import type { AnyProps } from '../utils/props.js';
import type { ActiveRow } from './activeRow.js';
import type { ActiveRowStore } from './activeRowStore.js';
import type { List } from './list.js';
import type { ListOwner } from './props.js';
import { RowTooltip } from './RowTooltip.js';
import { useActiveDescendant } from './useActiveDescendant.js';
import { useNearEnd } from './useNearEnd.js';
import { rowId, useRowElements } from './useRowElements.js';
import { useShowActiveRow } from './useShowActiveRow.js';
import { useWithheldRows } from './useWithheldRows.js';
import { useScrollAnchor } from './window/useScrollAnchor.js';
import { useSteadyWidth } from './window/useSteadyWidth.js';
import { useVirtualWindow } from './window/useVirtualWindow.js';

/** What only the rendered list can tell the field, or do for it. */
export interface ListboxHandle {
  /** The list, with the rows that the app left out disabled too. */
  reachable: List;
  /** To be called before a key makes a row active. */
  prepareMove: (index: number) => void;
  isNearEnd: () => boolean;
  restoreActiveDescendant: () => void;
}

export interface ListboxProps {
  list: List;
  /** The active row when the field rendered. The store has the moves since. */
  renderedRow: ActiveRow;
  activeRow: ActiveRowStore;
  field: ListOwner;
  open: boolean;
  handleRef: React.Ref<ListboxHandle>;
  inputRef: React.RefObject<HTMLInputElement | null>;
  element: React.ElementType;
  elementProps: AnyProps;
}

/** The list, plain or virtual. */
export function Listbox(props: ListboxProps): React.JSX.Element {
  const { list, renderedRow, activeRow, field, open, handleRef, inputRef, elementProps } = props;
  const Element = props.element;
  const [element, setElement] = React.useState<HTMLElement | null>(null);

  const { subscribe, getMoved, activate, shift } = activeRow;
  const moved = React.useSyncExternalStore(subscribe, getMoved, getMoved);
  const active = moved?.list === renderedRow.list ? moved : renderedRow;
  const activeId = open && active.index !== -1 ? rowId(field, active.index) : undefined;
  const restoreActiveDescendant = useActiveDescendant(inputRef, activeId);

  const mounted = useVirtualWindow(element, list);
  const holdWidth = useSteadyWidth(mounted.layout ? element : null, list);
  const children = useRowElements(list, field, mounted, active, activeRow);
  useScrollAnchor(element, active, mounted.layout);
  useShowActiveRow(element, active, mounted, Boolean(field.inline));
  const { isNearEnd, reportNearEnd } = useNearEnd(element, list, active, mounted.end);

  // A listbox of the user's own may leave rows out only to mount them later.
  const ownElement = typeof Element === 'string' ? element : null;
  const reachable = useWithheldRows(ownElement, list, field, mounted, active, activeRow);

  React.useImperativeHandle(open ? handleRef : null, () => ({
    reachable,
    prepareMove: (index) => (index >= mounted.end ? holdWidth() : undefined),
    isNearEnd,
    restoreActiveDescendant,
  }));

  // The active row has its tooltip, unless the list only opened at it or the pointer has left.
  const [hasLeft, setHasLeft] = React.useState(false);
  const isPointedAt =
    active.chosenBy === 'mouse' ? !hasLeft : active.chosenBy !== 'auto' || list.query;
  const tooltip = activeId && isPointedAt && list.tooltipAt?.(active.index);

  const ownProps = {
    ref: setElement,
    // Or Chrome would make a list that scrolls a Tab stop.
    tabIndex: -1,
    'aria-busy': list.isBusy || undefined,
    'data-stale': list.isStale ? '' : undefined,
    // The virtual list anchors the scroll itself, in every browser.
    style: mounted.layout && { overflowAnchor: 'none' },
    onMouseMove: () => setHasLeft(false),
    // A finger leaves with each tap, and the mouse events that follow it may leave too.
    onPointerLeave: (event: React.PointerEvent) =>
      setHasLeft(Boolean(list.tooltipAt) && event.pointerType !== 'touch'),
    onMouseLeave(event: React.MouseEvent) {
      if (field.resetHighlightOnMouseLeave && active.chosenBy === 'mouse') {
        activate(event, -1, 'mouse');
      }
    },
    onScroll() {
      reportNearEnd(false);
      // The finger only passed over that row: Enter must not pick it.
      if (active.chosenBy === 'touch' && active.index !== -1) {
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
