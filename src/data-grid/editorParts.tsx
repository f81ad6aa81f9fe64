'use client';
import type * as React from 'react';
import { autocompleteClasses as mui } from '@mui/material/Autocomplete';
import Paper from '@mui/material/Paper';
import Popper from '@mui/material/Popper';
import type { SxProps, Theme } from '@mui/material/styles';
import type { Palette } from '../mui/memoTheme.js';
import { autocompleteFieldClasses as classes } from '../slots/classes.js';
import { mergeProps } from '../slots/mergeProps.js';
import { errorColor, VISUALLY_HIDDEN } from '../slots/sharedStyles.js';
import type { AnyProps } from '../utils/props.js';
import type { ColumnProps } from './grid.js';

/** That of the grid's own menus. */
const ELEVATION = 8;

/** The field fills its cell, whose outline is its frame. Chips stay on one line, which scrolls. */
export const cellStyles: SxProps<Theme> = {
  flex: 1,
  minWidth: 0,
  [`& .${classes.textField}`]: { height: '100%' },
  [`&&& .${mui.inputRoot}`]: {
    flexWrap: 'nowrap',
    minHeight: 0,
    padding: '0 9px',
    overflow: 'auto hidden',
    scrollbarWidth: 'none',
    font: 'inherit',
    '&::before, &::after': { display: 'none' },
    [`& .${mui.input}`]: { minWidth: 40, padding: 0 },
    [`& .${mui.tag}`]: { flex: 'none' },
    [`& .${mui.endAdornment}`]: { position: 'static', transform: 'none', display: 'flex' },
  },
  [`& .${classes.message}`]: VISUALLY_HIDDEN,
};

/** An object stays one, since MUI merges only those with the theme's. */
const withDefaults = (defaults: AnyProps, given: unknown) =>
  typeof given === 'function'
    ? (ownerState: object) => mergeProps(defaults, given(ownerState))
    : mergeProps(defaults, given as AnyProps);

/** A column may be too narrow for its list, and a dark grid has the colour of a low paper. */
export const cellSlotProps = ({ slotProps }: ColumnProps) => ({
  ...slotProps,
  popper: withDefaults({ placement: 'bottom-start', sx: { minWidth: 220 } }, slotProps?.popper),
  paper: withDefaults({ elevation: ELEVATION }, slotProps?.paper),
});

const messageStyles: SxProps<Theme> = (theme) => ({
  ...theme.typography.body2,
  ...errorColor((theme.vars ?? theme).palette as Palette, theme),
  maxWidth: 320,
  padding: '8px 16px',
  whiteSpace: 'pre-line',
  overflowWrap: 'anywhere',
});

/** Shows the field's message, for which the cell has no room. A screen reader has the field's own. */
export function renderCellMessage(message: string, anchor: HTMLElement | null): React.ReactNode {
  return (
    <Popper
      open={Boolean(anchor)}
      anchorEl={anchor}
      placement="bottom-start"
      aria-hidden
      sx={{ zIndex: 'modal' }}
    >
      <Paper elevation={ELEVATION} sx={messageStyles}>
        {message}
      </Paper>
    </Popper>
  );
}
