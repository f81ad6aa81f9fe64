'use client';
import type * as React from 'react';
import { styled } from '@mui/material/styles';
import { memoTheme, type ThemedStyles } from '../mui/memoTheme.js';
import type { AnyProps } from '../utils/props.js';
import { THEME_NAME, type AutocompleteFieldClassKey } from './classes.js';
import { renderSlot, type SlotOwner } from './renderSlot.js';

/** Returns the function that renders a part, with its class and the theme's overrides for it. */
export function createPart(
  name: AutocompleteFieldClassKey,
  Base: React.ElementType,
  styles: ThemedStyles = () => ({}),
): (ownerState: SlotOwner, props: AnyProps) => React.ReactElement {
  const Part = styled(Base as 'div', { name: THEME_NAME, slot: name })(memoTheme(styles));
  return (ownerState, props) => renderSlot(name, Part, ownerState, props);
}
