import * as React from 'react';
import { autocompleteClasses } from '@mui/material/Autocomplete';
import ListSubheader from '@mui/material/ListSubheader';
import { styled } from '@mui/material/styles';
import type { FieldProps } from '../../field/fieldProps.js';
import type { OwnerState } from '../../field/ownerState.js';
import type { List } from '../../list/list.js';
import { memoTheme } from '../../mui/memoTheme.js';
import type { Section } from '../../options/rows.js';
import { renderCheckIcon, type Toggle } from '../../slots/CheckIcon.js';
import { autocompleteFieldClasses as classes, classOf, THEME_NAME } from '../../slots/classes.js';
import { muiClassOf, renderSlot } from '../../slots/renderSlot.js';
import { SHORT_WINDOW } from '../../slots/sharedStyles.js';
import type { GroupProps } from './props.js';

// These two take MUI's names, so that the theme's `MuiAutocomplete` overrides reach them.
const GroupLabel = styled(ListSubheader, { name: 'MuiAutocomplete', slot: 'GroupLabel' })(
  memoTheme((palette) => ({
    backgroundColor: palette.background.paper,
    // Cancels the listbox's padding, or rows would show above the sticky heading.
    top: -8,
    // In dark mode a raised paper is lighter than `background.paper`.
    backgroundImage: 'var(--Paper-overlay)',
    // In a short window, a sticky heading would cover most of the list.
    [SHORT_WINDOW]: { position: 'static' },
  })),
);

const GroupList = styled('ul', { name: 'MuiAutocomplete', slot: 'GroupUl' })<{
  ownerState: object;
}>({
  padding: 0,
  [`& .${autocompleteClasses.option}`]: { paddingLeft: 24 },
});

const GroupHeader = styled(GroupLabel, {
  name: THEME_NAME,
  slot: 'GroupHeader',
  overridesResolver: (_, styles) => [
    { [`& .${classes.groupCount}`]: styles.groupCount },
    styles.groupHeader,
  ],
})({
  display: 'flex',
  alignItems: 'center',
  [`& .${classes.groupCount}`]: {
    marginInlineStart: 'auto',
    paddingInlineStart: 8,
    fontVariantNumeric: 'tabular-nums',
  },
});

const DefaultGroupHeader = React.forwardRef<HTMLDivElement, { as?: React.ElementType }>(
  function DefaultGroupHeader({ as = 'div', ...props }, ref) {
    const Header: React.ElementType = GroupHeader;
    return <Header component={as} {...props} ref={ref} />;
  },
);

/** Gives an element the role and name of a group, unless it has a role or is not an element. */
function asGroup(node: React.ReactNode, name: string): React.ReactNode {
  if (
    !React.isValidElement<React.HTMLAttributes<HTMLElement>>(node) ||
    node.type === React.Fragment ||
    node.props.role
  ) {
    return node;
  }
  const group = { role: 'group', 'aria-label': name };
  // An `li` may not have that role itself.
  return node.type === 'li'
    ? React.cloneElement(
        node,
        { role: 'presentation' },
        React.createElement('div', group, ...React.Children.toArray(node.props.children)),
      )
    : React.cloneElement(node, group);
}

/** Renders a group around its rows. */
function renderGroup(
  { name, size }: Section,
  key: number,
  children: React.ReactNode[],
  ownerState: OwnerState & GroupProps<unknown>,
  toggle: Toggle | undefined,
): React.ReactNode {
  if (ownerState.renderGroup) {
    return asGroup(ownerState.renderGroup({ key, group: name, children }), name);
  }

  const headerState = { ...ownerState, group: name, count: size };
  return asGroup(
    <li key={key}>
      {renderSlot('groupHeader', DefaultGroupHeader, headerState, {
        role: 'presentation',
        // A listbox may hold no controls, so the keyboard shortcut for this is handled by the input.
        ...(toggle && { onClick: toggle.onToggle, style: { cursor: 'pointer' } }),
        className: muiClassOf(ownerState, 'groupLabel'),
        children: (
          <React.Fragment>
            {toggle && renderCheckIcon(toggle.checked, ownerState)}
            <span>{name}</span>
            {ownerState.showGroupCounts && (
              <span className={classOf(ownerState, 'groupCount')}>
                {ownerState.localeText.groupCount(size)}
              </span>
            )}
          </React.Fragment>
        ),
      })}
      <GroupList
        role="presentation"
        className={muiClassOf(ownerState, 'groupUl')}
        ownerState={ownerState}
      >
        {children}
      </GroupList>
    </li>,
    name,
  );
}

export function withGroups(list: List, props: FieldProps & GroupProps<unknown>): List {
  return props.groupBy == null
    ? list
    : { ...list, renderGroup, hasCustomGroups: Boolean(props.renderGroup) };
}
