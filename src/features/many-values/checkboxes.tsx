import type * as React from 'react';
import type { OwnerState } from '../../field/ownerState.js';
import type { RenderMark } from '../../field/view/renderOption.js';
import { renderCheckIcon, type Toggle } from '../../slots/CheckIcon.js';
import { createPart } from '../../slots/createPart.js';
import { SHORT_WINDOW, TOUCH_SIZE } from '../../slots/sharedStyles.js';
import { together } from '../../slots/together.js';
import type { ManyValuesProps } from './props.js';

const renderSelectAllPart = createPart('selectAll', 'div', (palette) => ({
  display: 'flex',
  alignItems: 'center',
  boxSizing: 'border-box',
  flexShrink: 0,
  minHeight: TOUCH_SIZE + 1,
  padding: '6px 16px',
  // In a short window it may shrink to the height of its icon, to leave room for a row.
  [SHORT_WINDOW]: { flex: `0 1 ${TOUCH_SIZE + 1}px`, minHeight: 24, paddingBlock: 0 },
  cursor: 'pointer',
  borderBottom: `1px solid ${palette.divider}`,
  '&:hover': { backgroundColor: palette.action.hover },
  '&[aria-disabled="true"]': {
    cursor: 'default',
    color: palette.text.disabled,
  },
}));

/** The "Select all" control. It is not focusable, so the focus stays in the input. */
export function renderSelectAll(
  ownerState: OwnerState,
  { checked, disabled, onToggle }: Toggle,
  hasMore: boolean,
): React.ReactNode {
  const { localeText } = ownerState;
  return renderSelectAllPart(ownerState, {
    role: 'checkbox',
    'aria-checked': checked,
    'aria-disabled': disabled,
    'aria-keyshortcuts': 'Shift+Enter',
    onClick: onToggle,
    children: together(
      renderCheckIcon(checked, ownerState),
      <span>{hasMore ? localeText.selectAllLoaded : localeText.selectAll}</span>,
    ),
  });
}

export const describeCheckboxes = ({
  showCheckboxes,
}: ManyValuesProps<unknown>): RenderMark | undefined =>
  showCheckboxes ? renderCheckIcon : undefined;
