'use client';
import * as React from 'react';
import { autocompleteClasses } from '@mui/material/Autocomplete';
import Paper from '@mui/material/Paper';
import { styled, useTheme } from '@mui/material/styles';
import { memoTheme } from '../../mui/memoTheme.js';
import { THEME_NAME } from '../../slots/classes.js';
import { PopupFieldContext } from '../../slots/HighlightedText.js';
import { mergeProps } from '../../slots/mergeProps.js';
import { FORCED_COLORS, SHORT_WINDOW } from '../../slots/sharedStyles.js';
import { together } from '../../slots/together.js';
import type { ListOwner } from '../props.js';
import { resolveRowOverrides, rowStyles } from '../rowStyles.js';
import { ROOM, ROW } from './fitViewport.js';

const PaperRoot: React.ElementType = styled('div', {
  name: THEME_NAME,
  slot: 'Paper',
  overridesResolver: resolveRowOverrides,
})(memoTheme(rowStyles), {
  maxHeight: `var(${ROOM})`,
  // The list shrinks first, so that what is above and below it stays in view.
  '&[data-default-paper]': { display: 'flex', flexDirection: 'column' },
  [`&[data-default-paper] > .${autocompleteClasses.listbox}`]: {
    minHeight: `var(${ROW}, 36px)`,
    flexShrink: 1e6,
    [SHORT_WINDOW]: { paddingBlock: 0 },
  },
  [FORCED_COLORS]: { border: '1px solid' },
});

export interface PopupPaperProps {
  field: ListOwner;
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
  // The portal does not inherit a `dir` that is set below the `body` element.
  const dir = useTheme().direction === 'rtl' ? 'rtl' : undefined;
  return (
    <PopupFieldContext.Provider value={field}>
      <PaperRoot
        as={element ?? Paper}
        dir={dir}
        ownerState={field}
        data-fixed-rows={field.rowHeight === 'auto' ? undefined : ''}
        data-default-paper={element ? undefined : ''}
        {...mergeProps(keepFocus, other)}
        ref={ref}
      >
        {together(...above)}
        {children}
        {together(...below)}
      </PaperRoot>
    </PopupFieldContext.Provider>
  );
});
