// Neither button takes the focus, which stays in the input: each has a key.
import type * as React from 'react';
import Button from '@mui/material/Button';
import { styled } from '@mui/material/styles';
import type { OwnerState } from '../../field/ownerState.js';
import { createPart } from '../../slots/createPart.js';
import { COARSE_POINTER, errorColor, TOUCH_SIZE } from '../../slots/sharedStyles.js';
import { together } from '../../slots/together.js';

const renderLoadErrorPart = createPart('loadError', 'div', (palette, theme) => ({
  display: 'flex',
  flexWrap: 'wrap',
  alignItems: 'center',
  justifyContent: 'space-between',
  columnGap: 8,
  ...errorColor(palette, theme),
}));

const ActionButton = styled(Button)({ [COARSE_POINTER]: { minHeight: TOUCH_SIZE } });

function renderAction(label: string, onClick: (() => void) | undefined, keys: string) {
  return onClick ? (
    <ActionButton size="small" tabIndex={-1} aria-keyshortcuts={keys} onClick={() => onClick()}>
      <span>{label}</span>
    </ActionButton>
  ) : null;
}

export function renderLoadError(
  ownerState: OwnerState,
  onRetry: (() => void) | undefined,
  keys: string,
): React.ReactNode {
  const { localeText } = ownerState;
  return renderLoadErrorPart(ownerState, {
    children: together(
      <span>{localeText.loadFailed}</span>,
      renderAction(localeText.retry, onRetry, keys),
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
