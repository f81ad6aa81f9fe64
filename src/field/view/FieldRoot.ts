import type * as React from 'react';
import { autocompleteClasses as mui } from '@mui/material/Autocomplete';
import { chipClasses } from '@mui/material/Chip';
import { styled } from '@mui/material/styles';
import { Autocomplete } from '../../mui/Autocomplete.js';
import { memoTheme } from '../../mui/memoTheme.js';
import { autocompleteFieldClasses as classes, THEME_NAME } from '../../slots/classes.js';
import { COARSE_POINTER, TOUCH_SIZE } from '../../slots/sharedStyles.js';

const PARTS = ['textField', 'tagCount', 'inline'] as const;

// MUI marks a focused chip only if the keyboard went to it and it can be removed.
const focusedChip = memoTheme((palette) => ({
  [`&& .${mui.tag}:focus:not(.${chipClasses.focusVisible})`]: {
    outline: `2px solid ${palette.primary.main}`,
  },
}));

/** MUI's Autocomplete, open to the theme's `MuiAutocompleteField` overrides and variants. */
export const FieldRoot: React.ElementType = styled(Autocomplete, {
  name: THEME_NAME,
  slot: 'Root',
  // The default for a root would hold back `classes`.
  shouldForwardProp: (name) => name !== 'ownerState' && name !== 'sx' && name !== 'theme',
  overridesResolver: (_, styles) => [
    ...PARTS.map((part) => styles[part] && { [`& .${classes[part]}`]: styles[part] }),
    styles.root,
  ],
})(focusedChip, {
  // An inline list lies flat, so its headings must not take the tint of a raised paper around it.
  [`& .${classes.inline}`]: { marginTop: 8, '--Paper-overlay': 'none' },
  // MUI's buttons and delete icons are about half the size that a finger needs.
  [COARSE_POINTER]: {
    [`& .${mui.inputRoot}`]: { minHeight: TOUCH_SIZE },
    [`& .${mui.clearIndicator}, & .${mui.popupIndicator}`]: {
      width: TOUCH_SIZE,
      height: TOUCH_SIZE,
      margin: 0,
    },
    [`&&& .${mui.inputRoot} .${mui.endAdornment}`]: { right: 0 },
    [`&&.${mui.hasPopupIcon} .${mui.inputRoot}, &&.${mui.hasClearIcon} .${mui.inputRoot}`]: {
      paddingRight: TOUCH_SIZE,
    },
    [`&&.${mui.hasPopupIcon}.${mui.hasClearIcon} .${mui.inputRoot}`]: {
      paddingRight: 2 * TOUCH_SIZE,
    },
    [`&& .${chipClasses.deletable}`]: { height: 32, marginBlock: 6 },
    [`&& .${chipClasses.deleteIcon}`]: {
      boxSizing: 'content-box',
      fontSize: 22,
      padding: 11,
      marginInline: '-14px -6px',
    },
  },
});
