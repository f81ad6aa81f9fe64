'use client';
import * as React from 'react';
import { autocompleteClasses } from '@mui/material/Autocomplete';
import Paper from '@mui/material/Paper';
import { styled } from '@mui/material/styles';
import { unstable_memoTheme as memoTheme } from '@mui/material/utils';
import { ROOM } from './fitViewport.js';
import { PopupFieldContext } from './HighlightedText.js';
import { COARSE_POINTER, FORCED_COLORS, TOUCH_SIZE } from './media.js';
import { mergeProps } from './mergeProps.js';
import type { OwnerState } from './renderSlot.js';

const { listbox, option, focused, focusVisible } = autocompleteClasses;

// Rows are styled from here, so that those of `renderOption` get the same care.
const PaperRoot: React.ElementType = styled('div')(
  memoTheme(({ theme }) => ({
    maxHeight: `var(${ROOM})`,
    // The list gives way, so that what is above and below it stays in view.
    '&[data-default-paper]': { display: 'flex', flexDirection: 'column' },
    [`&[data-default-paper] > .${listbox}`]: { minHeight: 36 },
    // MUI's tint alone is too faint for WCAG. A theme may have a focus ring of its own.
    ...(!(theme as { focusVisible?: unknown }).focusVisible && {
      [`& .${option}.${focusVisible}`]: {
        outline: `2px solid ${(theme.vars ?? theme).palette.primary.main}`,
        outlineOffset: -2,
      },
    }),
    [COARSE_POINTER]: {
      [theme.breakpoints.up('sm')]: { [`&& .${option}`]: { minHeight: TOUCH_SIZE } },
    },
    [FORCED_COLORS]: {
      border: '1px solid',
      [`&& .${option}.${focused}`]: { outline: '2px solid CanvasText', outlineOffset: -2 },
      [`&&& .${option}[aria-selected="true"]`]: {
        forcedColorAdjust: 'none',
        backgroundColor: 'Highlight',
        outlineColor: 'HighlightText',
        outlineOffset: -4,
        '&, & :not(mark)': { color: 'HighlightText' },
      },
      [`&& .${option}[aria-disabled="true"]`]: { color: 'GrayText', opacity: 1 },
    },
  })),
);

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
  { field, element, above, below, children, ...other },
  ref,
) {
  return (
    <PopupFieldContext.Provider value={field}>
      <PaperRoot
        as={element ?? Paper}
        data-default-paper={element ? undefined : ''}
        {...mergeProps(keepFocus, other)}
        ref={ref}
      >
        {React.createElement(React.Fragment, null, ...above)}
        {children}
        {React.createElement(React.Fragment, null, ...below)}
      </PaperRoot>
    </PopupFieldContext.Provider>
  );
});
