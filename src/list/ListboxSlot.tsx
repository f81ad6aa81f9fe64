'use client';
import * as React from 'react';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import type { List } from './list.js';
import { Listbox, type ListboxProps } from './Listbox.js';

export interface ListboxSlotProps {
  listbox: Omit<ListboxProps, 'list' | 'open'> & { list: List | undefined };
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
  const last = React.useRef({ list: listbox.list, isOpen: true, openings: 0 });
  const isOpen = listbox.list !== undefined;
  const list = listbox.list ?? last.current.list;
  const openings = last.current.openings + (isOpen && !last.current.isOpen ? 1 : 0);
  useEnhancedEffect(() => {
    last.current = { list, isOpen, openings };
  });

  return list ? (
    <Listbox
      key={openings}
      {...listbox}
      list={list}
      open={isOpen}
      elementProps={{ ...muiProps, ...listbox.elementProps }}
    />
  ) : null;
});
