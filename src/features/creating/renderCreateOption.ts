import type * as React from 'react';
import type { OwnerState } from '../../field/ownerState.js';
import type { RowProps } from '../../list/list.js';
import { createPart } from '../../slots/createPart.js';
import { muiClassOf } from '../../slots/renderSlot.js';

const renderCreateOptionPart = createPart('createOption', 'li', (_, theme) => ({
  fontWeight: theme.typography.fontWeightMedium,
  overflowWrap: 'anywhere',
}));

export function renderCreateOption(
  rowProps: RowProps,
  text: string,
  pending: boolean,
  ownerState: OwnerState,
): React.ReactNode {
  const { localeText } = ownerState;
  const rowState = { ...ownerState, text, pending };
  const describe = pending ? localeText.creating : localeText.createOption;
  return renderCreateOptionPart(rowState, {
    ...rowProps,
    'data-create-option': '',
    className: muiClassOf(ownerState, 'option'),
    children: text ? describe(text) : localeText.addNew,
  });
}
