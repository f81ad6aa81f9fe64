import type * as React from 'react';
import { styled } from '@mui/material/styles';
import { memoTheme } from '../../mui/memoTheme.js';
import type { OwnerState } from '../../field/ownerState.js';
import { classOf, THEME_NAME } from '../../slots/classes.js';
import { errorColor } from '../../slots/sharedStyles.js';

const Message = styled('div', { name: THEME_NAME, slot: 'Message' })<{ ownerState: OwnerState }>(
  memoTheme(({ theme }) => ({
    ...theme.typography.caption,
    padding: '3px 14px 0',
    ...errorColor(theme),
    whiteSpace: 'pre-line',
    overflowWrap: 'anywhere',
    '&[data-in-popup="true"]': { ...theme.typography.body2, padding: '12px 16px 0' },
  })),
);

/** Why entered text was not taken. An alert, since it may come when the user has left the field. */
export function renderMessage(
  ownerState: OwnerState,
  message: string | undefined,
  inPopup: boolean,
): React.ReactNode {
  return message ? (
    <Message
      id={`${ownerState.id}-message`}
      role="alert"
      data-in-popup={inPopup}
      className={classOf(ownerState, 'message')}
      ownerState={ownerState}
    >
      {message}
    </Message>
  ) : null;
}
