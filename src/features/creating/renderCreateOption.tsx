import type * as React from 'react';
import { autocompleteClasses } from '@mui/material/Autocomplete';
import { styled } from '@mui/material/styles';
import { memoTheme } from '../../mui/memoTheme.js';
import type { OwnerState } from '../../field/ownerState.js';
import type { RowProps } from '../../list/list.js';
import { joinClasses, THEME_NAME } from '../../slots/classes.js';
import { renderSlot } from '../../slots/renderSlot.js';

const CreateOption = styled('li', { name: THEME_NAME, slot: 'CreateOption' })(
  memoTheme(({ theme }) => ({
    fontWeight: theme.typography.fontWeightMedium,
    overflowWrap: 'anywhere',
  })),
);

export function renderCreateOption(
  rowProps: RowProps,
  text: string,
  pending: boolean,
  ownerState: OwnerState,
): React.ReactNode {
  const { localeText, classes } = ownerState;
  const rowState = { ...ownerState, text, pending };
  return renderSlot('createOption', CreateOption, rowState, {
    ...rowProps,
    'data-create-option': '',
    className: joinClasses(autocompleteClasses.option, classes?.option),
    children: pending ? localeText.creating(text) : localeText.createOption(text),
  });
}
