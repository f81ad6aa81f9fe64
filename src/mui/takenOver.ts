import { NONE } from '../utils/arrays.js';
import { isAtLeast } from './versions.js';

// The kit does these jobs. They are set, not left out, or MUI would take them from the theme.
const TAKEN_OVER = {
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

/** The props that keep MUI out of the kit's jobs. */
export function takeOver(usesIds: boolean, items: readonly unknown[]): object {
  // A theme's `getOptionValue` cannot be unset. MUI then looks for the value among its options.
  return usesIds && isAtLeast(9, 5, 0)
    ? { ...TAKEN_OVER, getOptionValue: null, options: items }
    : TAKEN_OVER;
}
