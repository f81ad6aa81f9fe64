// The controls in the popup. None takes the focus, which stays in the input: each has a key.
import type * as React from 'react';
import Button from '@mui/material/Button';
import LinearProgress from '@mui/material/LinearProgress';
import { styled } from '@mui/material/styles';
import { unstable_memoTheme as memoTheme } from '@mui/material/utils';
import { renderCheckIcon, type Toggle } from '../CheckIcon.js';
import { classOf, THEME_NAME } from '../classes.js';
import { renderSlot, type OwnerState } from '../renderSlot.js';
import { COARSE_POINTER, errorColor, REDUCED_MOTION, TOUCH_SIZE } from '../sharedStyles.js';

const LoadError = styled('div', { name: THEME_NAME, slot: 'LoadError' })(
  memoTheme(({ theme }) => ({
    display: 'flex',
    flexWrap: 'wrap',
    alignItems: 'center',
    justifyContent: 'space-between',
    columnGap: 8,
    ...errorColor(theme),
  })),
);

const ActionButton = styled(Button)({ [COARSE_POINTER]: { minHeight: TOUCH_SIZE } });

const Progress = styled(LinearProgress, { name: THEME_NAME, slot: 'Progress' })<{
  ownerState: OwnerState;
}>({
  // Takes no room, so the rows do not move when it comes and goes.
  height: 2,
  marginBottom: -2,
  flexShrink: 0,
  zIndex: 1,
  [REDUCED_MOTION]: { '&& > *': { animation: 'none' } },
});

const SelectAll = styled('div', { name: THEME_NAME, slot: 'SelectAll' })<{
  ownerState: OwnerState;
}>(
  memoTheme(({ theme }) => ({
    display: 'flex',
    alignItems: 'center',
    flexShrink: 0,
    boxSizing: 'border-box',
    minHeight: TOUCH_SIZE + 1,
    padding: '6px 16px',
    cursor: 'pointer',
    borderBottom: `1px solid ${(theme.vars ?? theme).palette.divider}`,
    '&:hover': { backgroundColor: (theme.vars ?? theme).palette.action.hover },
    '&[aria-disabled="true"]': {
      cursor: 'default',
      color: (theme.vars ?? theme).palette.text.disabled,
    },
  })),
);

function renderAction(label: string, onClick: (() => void) | undefined, keys: string) {
  return onClick ? (
    <ActionButton size="small" tabIndex={-1} aria-keyshortcuts={keys} onClick={() => onClick()}>
      {label}
    </ActionButton>
  ) : null;
}

export function renderLoadError(
  ownerState: OwnerState,
  onRetry: (() => void) | undefined,
  keys: string,
): React.ReactNode {
  const { localeText } = ownerState;
  return renderSlot('error', LoadError, ownerState, {
    children: (
      <>
        <span>{localeText.loadFailed}</span>
        {renderAction(localeText.retry, onRetry, keys)}
      </>
    ),
  });
}

export function renderLoadMore(
  ownerState: OwnerState,
  onLoadMore: (() => void) | undefined,
  keys: string,
): React.ReactNode {
  return renderAction(ownerState.localeText.loadMore, onLoadMore, keys);
}

export function renderProgress(ownerState: OwnerState): React.ReactNode {
  const label = ownerState.localeText.announceLoading;
  return (
    <Progress
      className={classOf(ownerState, 'progress')}
      aria-label={label}
      ownerState={ownerState}
    />
  );
}

export function renderSelectAll(
  ownerState: OwnerState,
  { checked, disabled, onToggle }: Toggle,
): React.ReactNode {
  const { localeText, hasMore } = ownerState;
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
      {hasMore ? localeText.selectAllLoaded : localeText.selectAll}
    </SelectAll>
  );
}
