// Rows are plain elements, styled from the popup: a styled component for each would slow typing.
import { autocompleteClasses as mui } from '@mui/material/Autocomplete';
import type { CSSObject } from '@mui/material/styles';
import type { ThemedStyles } from '../mui/memoTheme.js';
import { autocompleteFieldClasses as classes } from '../slots/classes.js';
import { matchStyles } from '../slots/HighlightedText.js';
import { COARSE_POINTER, FORCED_COLORS, TOUCH_SIZE } from '../slots/sharedStyles.js';

export const rowStyles: ThemedStyles = (palette, theme) => ({
  [`& .${classes.option} > .${classes.optionLabel}, & .${classes.option} > [data-text]`]: {
    flex: 1,
    minWidth: 0,
    overflowWrap: 'anywhere',
  },
  [`& .${classes.optionIcon}`]: { display: 'inline-flex', flexShrink: 0, marginInlineEnd: 12 },
  [`& .${classes.optionDescription}`]: {
    ...theme.typography.body2,
    color: palette.text.secondary,
  },
  [`&[data-fixed-rows] :is(.${classes.optionLabel}, .${classes.optionDescription})`]: {
    overflow: 'hidden',
    textOverflow: 'ellipsis',
    whiteSpace: 'nowrap',
  },
  // MUI keeps the pointer off a disabled row, and so off its tooltip.
  [`&& .${mui.option}[aria-disabled="true"]:is([aria-description], [aria-describedby])`]: {
    pointerEvents: 'auto',
    cursor: 'default',
  },
  [`& .${classes.match}`]: matchStyles(palette, theme),
  // Rows of an earlier text are dimmed, as far as WCAG's contrast allows.
  [`& [data-stale] .${mui.option}:not([aria-disabled="true"])`]: {
    opacity: 0.7,
    [`& .${classes.optionDescription}`]: { color: 'inherit' },
  },

  // MUI's tint alone is too faint for WCAG. A theme may have a focus ring of its own.
  ...(!(theme as { focusVisible?: unknown }).focusVisible && {
    [`& .${mui.option}.${mui.focusVisible}`]: {
      outline: `2px solid ${palette.primary.main}`,
      outlineOffset: -2,
    },
  }),
  [COARSE_POINTER]: {
    [theme.breakpoints.up('sm')]: { [`&& .${mui.option}`]: { minHeight: TOUCH_SIZE } },
  },
  [FORCED_COLORS]: {
    [`&& .${mui.option}.${mui.focused}`]: { outline: '2px solid CanvasText', outlineOffset: -2 },
    [`&&& .${mui.option}[aria-selected="true"]`]: {
      forcedColorAdjust: 'none',
      backgroundColor: 'Highlight',
      outlineColor: 'HighlightText',
      outlineOffset: -4,
      '&, & :not(mark)': { color: 'HighlightText' },
    },
    [`&& .${mui.option}[aria-disabled="true"]`]: { color: 'GrayText', opacity: 1 },
  },
});

const PARTS = ['optionIcon', 'optionLabel', 'optionDescription', 'match'] as const;

/** Points the theme's `styleOverrides` for rows and their parts at their classes. */
export function resolveRowOverrides(_: unknown, styles: Record<string, unknown>) {
  return [
    // More specific than MUI's rule for rows, which it would otherwise lose to.
    { [`&& .${classes.option}`]: styles.option },
    ...PARTS.map((part) => ({ [`& .${classes[part]}`]: styles[part] })),
  ] as CSSObject[];
}
