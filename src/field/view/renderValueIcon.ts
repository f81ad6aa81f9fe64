'use client';
import type * as React from 'react';
import { read } from '../../options/mapping.js';
import { createPart } from '../../slots/createPart.js';
import type { FieldProps } from '../fieldProps.js';

const renderValueIconPart = createPart('valueIcon', 'span', () => ({
  display: 'inline-flex',
  flexShrink: 0,
  marginInline: 4,
  verticalAlign: 'middle',
}));

/** The icon of a value's option, if there is one to show. */
export function renderValueIcon(
  ownerState: FieldProps,
  option: unknown,
): React.JSX.Element | undefined {
  const icon =
    ownerState.showValueIcons && option != null && read(ownerState.getOptionIcon, option);
  return icon
    ? renderValueIconPart(ownerState, { 'aria-hidden': true, children: icon })
    : undefined;
}
