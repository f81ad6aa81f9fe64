import type * as React from 'react';
import type { PropNames } from '../utils/props.js';
import type { CoreProps } from './props.js';

type Aria = Pick<React.AriaAttributes, 'aria-labelledby' | 'aria-describedby'>;

/** The props of the core that MUI is not given. */
export const coreProps: PropNames<
  CoreProps<unknown, unknown> & Aria & { resetHighlightOnMouseLeave: true }
> = {
  label: true,
  'aria-label': true,
  placeholder: true,
  helperText: true,
  error: true,
  required: true,
  variant: true,
  autoFocus: true,
  inputRef: true,
  inline: true,
  optimistic: true,
  localeText: true,
  options: true,
  getOptionLabel: true,
  getOptionKey: true,
  getOptionValue: true,
  getOptionDescription: true,
  getOptionIcon: true,
  showValueIcons: true,
  getOptionTooltip: true,
  getOptionPinned: true,
  getOptionDisabled: true,
  searchKeys: true,
  matchMode: true,
  typoTolerance: true,
  disableRanking: true,
  disableMatchHighlight: true,
  minQueryLength: true,
  'aria-labelledby': true,
  'aria-describedby': true,
  virtualize: true,
  rowHeight: true,
  // MUI's, but older versions would pass it to the DOM.
  resetHighlightOnMouseLeave: true,
};
