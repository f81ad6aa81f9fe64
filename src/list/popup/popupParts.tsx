import type * as React from 'react';
import LinearProgress from '@mui/material/LinearProgress';
import { styled } from '@mui/material/styles';
import { memoTheme } from '../../mui/memoTheme.js';
import { classOf, THEME_NAME } from '../../slots/classes.js';
import { renderSlot } from '../../slots/renderSlot.js';
import { REDUCED_MOTION } from '../../slots/sharedStyles.js';
import type { ListOwner } from '../props.js';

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

const Notice = styled('div', { name: THEME_NAME, slot: 'Notice' })<{ ownerState: ListOwner }>(
  memoTheme(({ theme }) => ({
    ...theme.typography.body2,
    padding: '8px 16px',
    color: (theme.vars ?? theme).palette.text.secondary,
    borderTop: `1px solid ${(theme.vars ?? theme).palette.divider}`,
  })),
);

const Progress = styled(LinearProgress, { name: THEME_NAME, slot: 'Progress' })<{
  ownerState: ListOwner;
}>({
  // Takes no room, so the rows do not move when it comes and goes.
  height: 2,
  marginBottom: -2,
  flexShrink: 0,
  zIndex: 1,
  [REDUCED_MOTION]: { '&& > *': { animation: 'none' } },
});

/** The header or the footer, or `null` if the user gave it no content. */
export function renderEdge(name: 'header' | 'footer', ownerState: ListOwner): React.ReactNode {
  const edge = renderSlot(name, name === 'header' ? Header : Footer, ownerState, {});
  const { children } = edge.props as React.PropsWithChildren;
  return ownerState.slots?.[name] || children ? edge : null;
}

export function renderLoading(ownerState: ListOwner): React.ReactNode {
  return renderSlot('loading', Loading, ownerState, { children: ownerState.loadingText });
}

export function renderNoOptions(ownerState: ListOwner): React.ReactNode {
  return renderSlot('noOptions', NoOptions, ownerState, { children: ownerState.noOptionsText });
}

export function renderNotice(ownerState: ListOwner, content: React.ReactNode): React.ReactNode {
  return content ? (
    <Notice className={classOf(ownerState, 'notice')} ownerState={ownerState}>
      {content}
    </Notice>
  ) : null;
}

export function renderProgress(ownerState: ListOwner): React.ReactNode {
  const label = ownerState.localeText.announceLoading;
  return (
    <Progress
      className={classOf(ownerState, 'progress')}
      aria-label={label}
      ownerState={ownerState}
    />
  );
}
