'use client';
import * as React from 'react';
import { autocompleteClasses as mui } from '@mui/material/Autocomplete';
import type { EnteredText } from '../../field/contracts.js';
import type { Reads } from '../../field/field.js';
import type { FieldProps } from '../../field/fieldProps.js';
import { withMuiState, type OwnerState } from '../../field/ownerState.js';
import { renderNotice } from '../../list/popup/popupParts.js';
import type { GetItemProps, MuiState } from '../../mui/types.js';
import { classOf, joinClasses } from '../../slots/classes.js';
import { chipKeys, chipOf } from './chipKeys.js';
import type { ManyValuesProps } from './props.js';
import { renderChip, renderTags, type Tags } from './renderTags.js';
import { useChipEditing } from './useChipEditing.js';
import { useChipFocus } from './useChipFocus.js';
import { useRoomToType } from './useRoomToType.js';

/** The default of `maxVisibleTags`, and how many more chips each click on the count shows. */
const BATCH = 50;

const ONE_LINE = {
  [`&& .${mui.inputRoot}`]: { flexWrap: 'nowrap' },
  [`&& .${mui.inputRoot}.Mui-focused .${mui.input}`]: {
    minWidth: 'min(64px, 30%)',
    maxWidth: '100%',
  },
};

const TRAY = { maxHeight: '20vh', overflow: 'auto' };

/** Renders the value as chips, and handles their focus, removal and editing. */
export function useChips(
  field: Reads<'state' | 'selection' | 'input' | 'picking', ManyValuesProps<unknown>>,
  entered: EnteredText,
  ownerState: OwnerState,
) {
  const { props, state, selection, picking } = field;
  const { multiple, singleLine, maxVisibleTags = BATCH } = props;
  const { items } = selection;

  useRoomToType(field);
  const focus = useChipFocus(field);

  // Chips shown beyond `maxVisibleTags`, after a click on the count or an arrow key to the first chip.
  const [extraCount, setExtraCount] = React.useState(0);
  if (extraCount > 0 && !state.focused) {
    setExtraCount(0);
  }
  function showMore(event: React.SyntheticEvent) {
    state.inputRef.current?.focus();
    setExtraCount(extraCount + BATCH);
    state.show(event);
  }

  const isRemovable = (index: number) =>
    !props.readOnly && !(multiple ? picking.isFixedItem(items[index]) : props.disableClearable);

  const renderCount: Tags['renderCount'] = (count, className) => (
    <span
      key="rest"
      className={joinClasses(className, classOf(ownerState, 'tagCount'))}
      {...(singleLine && {
        'data-rest': '',
        style: { flexShrink: 0, cursor: 'pointer' },
        title: items.slice(0, BATCH).map(selection.labelOf).join(', '),
        onClick: props.disabled ? undefined : showMore,
      })}
    >
      {(props.getLimitTagsText ?? props.localeText.moreTags)(count)}
    </span>
  );

  const tags: Tags = {
    selection,
    isRemovable,
    limit: maxVisibleTags && maxVisibleTags + extraCount,
    onBlankClick: (event) => props.disabled || state.show(event),
    renderCount,
  };

  const onChange: NonNullable<FieldProps['onChange']> = (event, value, reason, details) => {
    // With no chips shown, Backspace would remove a value that cannot be seen.
    const isUnseen = reason === 'removeOption' && event.type === 'keydown' && maxVisibleTags === 0;
    const isKept = multiple ? isUnseen : props.disableClearable && props.renderValue === 'chip';
    if (!isKept) {
      if (reason === 'removeOption' && event.type === 'click') {
        focus.focusForUndo();
      }
      picking.onMuiChange(event, value, reason, details);
    }
  };

  const trayChips = (state.open ? items.slice(0, extraCount) : []).map((item, index) => {
    const onDelete = (event: React.SyntheticEvent) =>
      picking.remove(event, (each) => each === index, 'removeOption', picking.detailsOf(item));
    const own = { tabIndex: -1, style: { margin: 2 }, ...(isRemovable(index) && { onDelete }) };
    return renderChip(selection, index, own, ownerState);
  });

  const editing = useChipEditing(field, entered);
  const { onKeyDown, onCopy } = chipKeys(field);

  return {
    onChange,
    renderValue: (getItemProps: GetItemProps, muiState: MuiState) =>
      renderTags(tags, getItemProps, withMuiState(ownerState, muiState)),
    /** All the chips of a `singleLine`, for the popup. */
    tray:
      trayChips.length > 0 &&
      renderNotice(
        ownerState,
        <div style={TRAY}>
          {trayChips}
          {items.length > extraCount && renderCount(items.length - extraCount, '')}
        </div>,
      ),
    editing,
    keys: [onKeyDown, editing.onKeyDown],
    rootProps: {
      ...focus.rootProps,
      // MUI sets this only while the input has the focus.
      className: state.focused ? mui.focused : undefined,
      onCopy,
      onDoubleClick: editing.onDoubleClick,
      ...(singleLine && {
        sx: ONE_LINE,
        onFocusCapture(event: React.FocusEvent) {
          const index = chipOf(event);
          if (index > 0 && index === items.length - tags.limit) {
            setExtraCount(extraCount + BATCH);
          }
        },
      }),
    },
  };
}
