import type * as React from 'react';
import { styled } from '@mui/material/styles';
import { memoTheme } from '../../mui/memoTheme.js';
import type { OwnerState } from '../../field/ownerState.js';
import type { RenderMark } from '../../field/view/renderOption.js';
import { renderCheckIcon, type Toggle } from '../../slots/CheckIcon.js';
import { classOf, THEME_NAME } from '../../slots/classes.js';
import { SHORT_WINDOW, TOUCH_SIZE } from '../../slots/sharedStyles.js';
import type { ManyValuesProps } from './props.js';

const SelectAll = styled('div', { name: THEME_NAME, slot: 'SelectAll' })<{
  ownerState: OwnerState;
}>(
  memoTheme(({ theme }) => ({
    display: 'flex',
    alignItems: 'center',
    boxSizing: 'border-box',
    flexShrink: 0,
    minHeight: TOUCH_SIZE + 1,
    padding: '6px 16px',
    // Where the list is down to one row, this gives way, as far as the height of its icon.
    [SHORT_WINDOW]: { flex: `0 1 ${TOUCH_SIZE + 1}px`, minHeight: 24, paddingBlock: 0 },
    cursor: 'pointer',
    borderBottom: `1px solid ${(theme.vars ?? theme).palette.divider}`,
    '&:hover': { backgroundColor: (theme.vars ?? theme).palette.action.hover },
    '&[aria-disabled="true"]': {
      cursor: 'default',
      color: (theme.vars ?? theme).palette.text.disabled,
    },
  })),
);

/** It takes no focus, which stays in the input. */
export function renderSelectAll(
  ownerState: OwnerState,
  { checked, disabled, onToggle }: Toggle,
  hasMore: boolean,
): React.ReactNode {
  const { localeText } = ownerState;
  return (
    <SelectAll
      role="checkbox"
      aria-checked={checked}
      aria-disabled={disabled}
      aria-keyshortcuts="Shift+Enter"
      className={classOf(ownerState, 'selectAll')}
      onClick={onToggle}
      ownerState={ownerState}
    >
      {renderCheckIcon(checked, ownerState)}
      <span>{hasMore ? localeText.selectAllLoaded : localeText.selectAll}</span>
    </SelectAll>
  );
}

export const describeCheckboxes = ({
  showCheckboxes,
}: ManyValuesProps<unknown>): RenderMark | undefined =>
  showCheckboxes ? renderCheckIcon : undefined;
