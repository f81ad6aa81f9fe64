'use client';
import * as React from 'react';
import { autocompleteClasses } from '@mui/material/Autocomplete';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import { observeChanges } from '../utils/observeChanges.js';
import { observeSize } from '../utils/observeSize.js';
import { chain } from '../utils/props.js';
import { useRerender } from '../utils/useRerender.js';
import type { ActiveRow } from './activeRow.js';
import { findRow, revealRow, scrollListTo } from './listDom.js';
import type { VirtualWindow } from './window/useVirtualWindow.js';

// Each scroll may mount other rows, and where those move the target, that never ends.
const MAX_REVEALS = 16;

/** Gives a row the classes of the active one. Returns the function that takes them off. */
function mark(row: HTMLElement, { chosenBy }: ActiveRow) {
  const { focused, focusVisible } = autocompleteClasses;
  row.classList.add(focused);
  row.classList.toggle(focusVisible, chosenBy === 'keyboard');
  return () => row.classList.remove(focused, focusVisible);
}

/** A listbox that does its own windowing mounts the row only after it has scrolled there. */
function markOnceMounted(listbox: HTMLElement, active: ActiveRow) {
  let unmark: (() => void) | undefined;
  const stop = observeChanges(listbox, { childList: true, subtree: true }, () => {
    const row = findRow(listbox, active.index);
    unmark = row ? mark(row, active) : unmark;
  });
  return chain(stop, () => unmark?.());
}

/** Marks the active row and scrolls to it. As in MUI this is done on the DOM, so no row renders. */
export function useShowActiveRow(
  listbox: HTMLElement | null,
  active: ActiveRow,
  { layout, start, end }: VirtualWindow,
  isInline: boolean,
): void {
  const { index, chosenBy, scroll } = active;

  // A list that is hidden cannot scroll, so it starts over when it is shown.
  const [showings, onShown] = useRerender();
  useEnhancedEffect(
    () =>
      listbox?.clientHeight === 0
        ? observeSize(listbox, () => listbox.clientHeight > 0 && onShown())
        : undefined,
    [listbox, showings, onShown],
  );

  // Rows around the target are measured as they mount, which can push it out of view again.
  // So it is revealed on every render until the next frame.
  const revealsLeft = React.useRef(0);
  useEnhancedEffect(() => {
    if (!listbox) {
      return undefined;
    }
    if (scroll.toTop) {
      scrollListTo(listbox, 0);
    }
    revealsLeft.current = MAX_REVEALS;
    const frame = requestAnimationFrame(() => {
      revealsLeft.current = 0;
    });
    return () => cancelAnimationFrame(frame);
  }, [listbox, scroll, showings]);

  useEnhancedEffect(() => {
    if (!listbox || index === -1) {
      return undefined;
    }
    const row = findRow(listbox, index);
    if (!row) {
      return markOnceMounted(listbox, active);
    }
    const unmark = mark(row, active);
    if (revealsLeft.current > 0 && chosenBy !== 'mouse' && chosenBy !== 'touch') {
      revealsLeft.current -= 1;
      if (listbox.clientHeight > 0) {
        revealRow(listbox, index);
        // A popup keeps to the viewport, but a list in the page's flow may run out of it.
        if (isInline && chosenBy === 'keyboard') {
          row.scrollIntoView?.({ block: 'nearest' });
        }
      } else if (layout && (index < start || index >= end)) {
        // jsdom has no geometry, but the rows around the active one should still mount.
        scrollListTo(listbox, layout.offsetOf(index));
      }
    }
    return unmark;
  });
}
