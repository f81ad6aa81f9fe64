'use client';
import * as React from 'react';
import { autocompleteClasses } from '@mui/material/Autocomplete';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import { observeSize } from '../utils/observeSize.js';
import type { ActiveRow } from './activeRow.js';
import { findRow, revealRow, scrollListTo } from './listDom.js';
import type { VirtualWindow } from './useVirtualWindow.js';

/** Marks the active row and scrolls to it. As in MUI this is done on the DOM, so no row renders. */
export function useShowActiveRow(
  listbox: HTMLElement | null,
  active: ActiveRow,
  { layout, start, end }: VirtualWindow,
): void {
  const { index, reason, scroll } = active;

  // A list that is hidden cannot scroll, so it starts over when it is shown.
  const [showings, onShown] = React.useReducer((count: number) => count + 1, 0);
  useEnhancedEffect(
    () =>
      listbox?.clientHeight === 0
        ? observeSize(listbox, () => listbox.clientHeight > 0 && onShown())
        : undefined,
    [listbox, showings],
  );

  // Rows around the target are measured as they mount, which can push it out of view again.
  // So it is revealed on every render until the next frame.
  const isSettling = React.useRef(false);
  useEnhancedEffect(() => {
    if (!listbox) {
      return undefined;
    }
    if (scroll.toTop) {
      scrollListTo(listbox, 0);
    }
    isSettling.current = true;
    const frame = requestAnimationFrame(() => {
      isSettling.current = false;
    });
    return () => cancelAnimationFrame(frame);
  }, [listbox, scroll, showings]);

  useEnhancedEffect(() => {
    const row = listbox && findRow(listbox, index);
    if (!row) {
      return undefined;
    }
    const { focused, focusVisible } = autocompleteClasses;
    row.classList.add(focused);
    row.classList.toggle(focusVisible, reason === 'keyboard');
    if (isSettling.current && reason !== 'mouse' && reason !== 'touch') {
      if (listbox.clientHeight > 0) {
        revealRow(listbox, index);
      } else if (layout && (index < start || index >= end)) {
        // jsdom has no geometry, but the rows around the active one should still mount.
        scrollListTo(listbox, layout.offsetOf(index));
      }
    }
    return () => row.classList.remove(focused, focusVisible);
  });
}
