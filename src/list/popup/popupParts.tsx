import type * as React from 'react';
import LinearProgress from '@mui/material/LinearProgress';
import type { Palette } from '../../mui/memoTheme.js';
import { createPart } from '../../slots/createPart.js';
import { REDUCED_MOTION } from '../../slots/sharedStyles.js';
import type { ListOwner } from '../props.js';

const block = (palette: Palette, side: 'borderTop' | 'borderBottom') => ({
  padding: '8px 16px',
  [side]: `1px solid ${palette.divider}`,
});

const headerFooter = {
  header: createPart('header', 'div', (palette) => block(palette, 'borderBottom')),
  footer: createPart('footer', 'div', (palette) => block(palette, 'borderTop')),
};

export const renderLoading = createPart('loading', 'div');

export const renderNoOptions = createPart('noOptions', 'div');

const renderNoticePart = createPart('notice', 'div', (palette, theme) => ({
  ...theme.typography.body2,
  ...block(palette, 'borderTop'),
  color: palette.text.secondary,
}));

export const renderProgress = createPart('progress', LinearProgress, () => ({
  // Takes no room, so the rows do not move when it comes and goes.
  height: 2,
  marginBottom: -2,
  flexShrink: 0,
  zIndex: 1,
  [REDUCED_MOTION]: { '&& > *': { animation: 'none' } },
}));

/** The header or the footer, or `null` if the user gave it no content. */
export function renderHeaderOrFooter(
  name: 'header' | 'footer',
  ownerState: ListOwner,
  around: object,
): React.ReactNode {
  const part = headerFooter[name](ownerState, {});
  const { children } = part.props as React.PropsWithChildren;
  return ownerState.slots?.[name] || children ? <div {...around}>{part}</div> : null;
}

export const renderNotice = (ownerState: ListOwner, children: React.ReactNode): React.ReactNode =>
  children ? renderNoticePart(ownerState, { children }) : null;
