import type * as React from 'react';
import type { OwnerState } from '../../field/ownerState.js';
import { createPart } from '../../slots/createPart.js';
import { errorColor } from '../../slots/sharedStyles.js';

const renderMessagePart = createPart('message', 'div', (palette, theme) => ({
  ...theme.typography.caption,
  padding: '3px 14px 0',
  ...errorColor(palette, theme),
  whiteSpace: 'pre-line',
  overflowWrap: 'anywhere',
  '&[data-in-popup="true"]': { ...theme.typography.body2, padding: '12px 16px 0' },
}));

/** Why entered text was not taken. An alert, since it may come when the user has left the field. */
export function renderMessage(
  ownerState: OwnerState,
  message: string | undefined,
  inPopup: boolean,
): React.ReactNode {
  return message
    ? renderMessagePart(ownerState, {
        id: `${ownerState.id}-message`,
        role: 'alert',
        'data-in-popup': inPopup,
        children: message,
      })
    : null;
}
