import type * as React from 'react';
import type { ThemedStyles } from '../mui/memoTheme.js';

export const COARSE_POINTER = '@media (pointer: coarse)';
export const FORCED_COLORS = '@media (forced-colors: active)';
export const REDUCED_MOTION = '@media (prefers-reduced-motion: reduce)';
export const SHORT_WINDOW = '@media (max-height: 360px)';

/** The smallest target for a finger, in pixels. */
export const TOUCH_SIZE = 44;

/** The main shade is too dim on the lighter papers of dark mode. */
export const errorColor: ThemedStyles = (palette, theme) => ({
  color: palette.error.main,
  ...theme.applyStyles('dark', { color: palette.error.light }),
});

export const VISUALLY_HIDDEN: React.CSSProperties = {
  position: 'absolute',
  width: '1px',
  height: '1px',
  margin: '-1px',
  padding: 0,
  border: 0,
  overflow: 'hidden',
  clipPath: 'inset(50%)',
  whiteSpace: 'nowrap',
};
