import type * as React from 'react';
import Autocomplete from '@mui/material/Autocomplete';
import { styled } from '@mui/material/styles';
import { THEME_NAME } from './classes.js';

/** MUI's Autocomplete, open to the theme's `MuiAutocompleteField` overrides and variants. */
export const FieldRoot: React.ElementType = styled(Autocomplete, {
  name: THEME_NAME,
  slot: 'Root',
  // The default for a root would hold back `classes`.
  shouldForwardProp: (name) => name !== 'ownerState' && name !== 'sx' && name !== 'theme',
})({});
