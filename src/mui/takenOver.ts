import type { AutocompleteOwnerState, AutocompleteProps } from '@mui/material/Autocomplete';
import { NONE } from '../utils/arrays.js';

/** MUI's props, less those to which the kit gives a wider type or an `ownerState` of its own. */
export type MuiProps<
  Option,
  Multiple extends boolean | undefined,
  DisableClearable extends boolean | undefined,
  FreeSolo extends boolean | undefined,
> = Omit<
  AutocompleteProps<Option, Multiple, DisableClearable, FreeSolo>,
  'groupBy' | 'slots' | 'slotProps' | 'renderInput' | 'renderOption' | 'renderValue' | 'ref'
>;

/** What only MUI knows of its parts. */
export type MuiState<Option = unknown> = Pick<
  AutocompleteOwnerState<Option, boolean, boolean, boolean>,
  | 'disablePortal'
  | 'expanded'
  | 'fullWidth'
  | 'hasClearIcon'
  | 'hasPopupIcon'
  | 'inputFocused'
  | 'size'
>;

// The kit does these jobs. They are set, not left out, or MUI would take them from the theme.
export const TAKEN_OVER = {
  options: NONE,
  autoComplete: false,
  autoHighlight: false,
  autoSelect: false,
  filterSelectedOptions: false,
  groupBy: null,
  getOptionKey: null,
  getOptionDisabled: null,
  isOptionEqualToValue: Object.is,
  onHighlightChange: null,
  renderOption: () => null,
  limitTags: -1,
  defaultValue: undefined,
};
