'use client';
import * as React from 'react';
import { useFromLast } from '../utils/useFromLast.js';
import { Listbox, type ListboxProps } from './Listbox.js';

type Rows = Pick<ListboxProps, 'list' | 'renderedRow'>;

export interface ListboxSlotProps {
  listbox: Omit<ListboxProps, keyof Rows | 'open'> & { rows: Rows | undefined };
  children?: React.ReactNode;
  ownerState?: unknown;
}

/**
 * Stands in MUI's `listbox` slot: it takes MUI's styles and roles, and puts the kit's rows in place
 * of MUI's. It drops MUI's ref, through which MUI would reset the scroll when the rows change.
 */
export const ListboxSlot = React.forwardRef<HTMLElement, ListboxSlotProps>(function ListboxSlot(
  { listbox, children: _muiRows, ownerState: _muiState, ...muiProps },
  _muiRef,
) {
  // A popup with an exit transition outlives its list. It goes on showing the last one.
  const isOpen = listbox.rows !== undefined;
  const { rows, key } = useFromLast<{ rows?: Rows; isOpen: boolean; key: number }>((last) => ({
    rows: listbox.rows ?? last?.rows,
    isOpen,
    key: (last?.key ?? 0) + Number(isOpen && !last?.isOpen),
  }));

  return rows ? (
    <Listbox
      key={key}
      {...listbox}
      {...rows}
      open={isOpen}
      elementProps={{ ...muiProps, ...listbox.elementProps }}
    />
  ) : null;
});
