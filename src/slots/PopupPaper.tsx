'use client';
import * as React from 'react';
import Paper from '@mui/material/Paper';
import { PopupFieldContext } from './HighlightedText.js';
import { mergeProps } from './mergeProps.js';
import type { OwnerState } from './renderSlot.js';

export interface PopupPaperProps {
  field: OwnerState;
  /** The user's paper, if any. */
  element?: React.ElementType;
  above: React.ReactNode[];
  below: React.ReactNode[];
  children?: React.ReactNode;
}

// Focus stays in the input, so the popup is still open when the click on a link or button lands.
const keepFocus = { onMouseDown: (event: React.MouseEvent) => event.preventDefault() };

/** Stands in MUI's `paper` slot, to put content above and below the listbox. */
export const PopupPaper = React.forwardRef<HTMLDivElement, PopupPaperProps>(function PopupPaper(
  { field, element: Element = Paper, above, below, children, ...other },
  ref,
) {
  return (
    <PopupFieldContext.Provider value={field}>
      <Element {...mergeProps(keepFocus, other)} ref={ref}>
        {React.createElement(React.Fragment, null, ...above)}
        {children}
        {React.createElement(React.Fragment, null, ...below)}
      </Element>
    </PopupFieldContext.Provider>
  );
});
