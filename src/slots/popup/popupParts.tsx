import type * as React from 'react';
import { styled } from '@mui/material/styles';
import { unstable_memoTheme as memoTheme } from '@mui/material/utils';
import { classOf, THEME_NAME } from '../classes.js';
import { renderSlot, type OwnerState } from '../renderSlot.js';

const Header = styled('div', { name: THEME_NAME, slot: 'Header' })(
  memoTheme(({ theme }) => ({
    padding: '8px 16px',
    borderBottom: `1px solid ${(theme.vars ?? theme).palette.divider}`,
  })),
);

const Footer = styled('div', { name: THEME_NAME, slot: 'Footer' })(
  memoTheme(({ theme }) => ({
    padding: '8px 16px',
    borderTop: `1px solid ${(theme.vars ?? theme).palette.divider}`,
  })),
);

const Loading = styled('div', { name: THEME_NAME, slot: 'Loading' })({});

const NoOptions = styled('div', { name: THEME_NAME, slot: 'NoOptions' })({});

const Notice = styled('div', { name: THEME_NAME, slot: 'Notice' })<{ ownerState: OwnerState }>(
  memoTheme(({ theme }) => ({
    ...theme.typography.body2,
    padding: '8px 16px',
    color: (theme.vars ?? theme).palette.text.secondary,
    borderTop: `1px solid ${(theme.vars ?? theme).palette.divider}`,
  })),
);

/** The header or the footer, or `null` if the user gave it no content. */
export function renderEdge(name: 'header' | 'footer', ownerState: OwnerState): React.ReactNode {
  const edge = renderSlot(name, name === 'header' ? Header : Footer, ownerState, {});
  const { children } = edge.props as React.PropsWithChildren;
  return ownerState.slots?.[name] || children ? edge : null;
}

export function renderLoading(ownerState: OwnerState): React.ReactNode {
  return renderSlot('loading', Loading, ownerState, { children: ownerState.loadingText });
}

export function renderNoOptions(ownerState: OwnerState): React.ReactNode {
  return renderSlot('noOptions', NoOptions, ownerState, { children: ownerState.noOptionsText });
}

export function renderNotice(ownerState: OwnerState, content: React.ReactNode): React.ReactNode {
  return content ? (
    <Notice className={classOf(ownerState, 'notice')} ownerState={ownerState}>
      {content}
    </Notice>
  ) : null;
}
