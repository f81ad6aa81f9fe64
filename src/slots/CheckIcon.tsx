import type * as React from 'react';
import SvgIcon from '@mui/material/SvgIcon';
import { createPart } from './createPart.js';
import type { SlotOwner } from './renderSlot.js';
import { FORCED_COLORS } from './sharedStyles.js';
import { together } from './together.js';

/** A three-state control over many rows. */
export interface Toggle {
  checked: boolean | 'mixed';
  disabled: boolean;
  onToggle: (event: React.SyntheticEvent) => void;
}

const renderIconPart = createPart('checkbox', SvgIcon, (palette) => ({
  marginInlineEnd: 12,
  fill: 'none',
  stroke: 'currentColor',
  strokeWidth: 2,
  color: palette.text.secondary,
  '&:not([data-checked="false"])': {
    color: palette.primary.main,
    '& rect': { fill: 'currentColor' },
    '& path': { stroke: palette.primary.contrastText },
  },
  [FORCED_COLORS]: {
    '&&[data-checked]': {
      color: 'inherit',
      '& rect': { fill: 'none' },
      '& path': { stroke: 'currentColor' },
    },
  },
}));

/** Only the look of a checkbox: an option may hold no control, and its state is `aria-selected`. */
export function renderCheckIcon(
  checked: Toggle['checked'],
  ownerState: SlotOwner,
): React.ReactNode {
  return renderIconPart(ownerState, {
    'data-checked': checked,
    children: together(
      <rect x="4" y="4" width="16" height="16" rx="1.5" />,
      checked && <path d={checked === 'mixed' ? 'M7 12h10' : 'M6.5 12l4 4 7-7.5'} />,
    ),
  });
}
