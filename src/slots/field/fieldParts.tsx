// What the kit adds in and under the text field.
import type * as React from 'react';
import CircularProgress from '@mui/material/CircularProgress';
import { styled, type CSSObject, type Theme } from '@mui/material/styles';
import { unstable_memoTheme as memoTheme } from '@mui/material/utils';
import { classOf, THEME_NAME } from '../classes.js';
import type { OwnerState } from '../renderSlot.js';
import { REDUCED_MOTION } from '../sharedStyles.js';

/** The main shade is too dim on the lighter papers of dark mode. */
export const errorColor = (theme: Theme): CSSObject => ({
  color: (theme.vars ?? theme).palette.error.main,
  ...theme.applyStyles('dark', { color: (theme.vars ?? theme).palette.error.light }),
});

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

const Spinner = styled(CircularProgress)({
  flexShrink: 0,
  marginInline: 4,
  [REDUCED_MOTION]: { '&, & circle': { animation: 'none' } },
});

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

export const renderSpinner = (label: string): React.ReactNode => (
  <Spinner size={18} aria-label={label} />
);

export const VISUALLY_HIDDEN: React.CSSProperties = {
  position: 'absolute',
  width: '1px',
  height: '1px',
  margin: '-1px',
  padding: 0,
  border: 0,
  overflow: 'hidden',
  clipPath: 'inset(50%)',
  whiteSpace: 'nowrap',
};

/** It sits in the field, not in a portal, so that it is heard inside a modal. */
export function renderLiveRegion(ref: React.Ref<HTMLDivElement>): React.ReactNode {
  return <div ref={ref} aria-live="polite" aria-atomic />;
}

/** Writes straight to the DOM: a render from a timer would trip `act` warnings in users' tests. */
export function speakIn(region: HTMLElement, text: string): void {
  // A new node, so that the same words are spoken again. Fixed, so that it makes nothing scroll.
  const words = region.ownerDocument.createElement('span');
  Object.assign(words.style, VISUALLY_HIDDEN, { position: 'fixed' });
  words.textContent = text;
  region.replaceChildren(words);
}
