import type * as React from 'react';
import { styled } from '@mui/material/styles';
import SvgIcon from '@mui/material/SvgIcon';
import { memoTheme } from '../mui/memoTheme.js';
import { classOf, THEME_NAME } from './classes.js';
import type { SlotOwner } from './renderSlot.js';
import { FORCED_COLORS } from './sharedStyles.js';

/** A three-state control over many rows. */
export interface Toggle {
  checked: boolean | 'mixed';
  disabled: boolean;
  onToggle: (event: React.SyntheticEvent) => void;
}

const Icon = styled(SvgIcon, { name: THEME_NAME, slot: 'Checkbox' })<{ ownerState: SlotOwner }>(
  memoTheme(({ theme }) => ({
    marginInlineEnd: 12,
    fill: 'none',
    stroke: 'currentColor',
    strokeWidth: 2,
    color: (theme.vars ?? theme).palette.text.secondary,
    '&:not([data-checked="false"])': {
      color: (theme.vars ?? theme).palette.primary.main,
      '& rect': { fill: 'currentColor' },
      '& path': { stroke: (theme.vars ?? theme).palette.primary.contrastText },
    },
    [FORCED_COLORS]: {
      '&&[data-checked]': {
        color: 'inherit',
        '& rect': { fill: 'none' },
        '& path': { stroke: 'currentColor' },
      },
    },
  })),
);

/** Only the look of a checkbox: an option may hold no control, and its state is `aria-selected`. */
export function renderCheckIcon(
  checked: Toggle['checked'],
  ownerState: SlotOwner,
): React.ReactNode {
  return (
    <Icon
      className={classOf(ownerState, 'checkbox')}
      data-checked={checked}
      ownerState={ownerState}
    >
      <rect x="4" y="4" width="16" height="16" rx="1.5" />
      {checked && <path d={checked === 'mixed' ? 'M7 12h10' : 'M6.5 12l4 4 7-7.5'} />}
    </Icon>
  );
}
