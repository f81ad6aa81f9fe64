'use client';
import type * as React from 'react';
import { chipClasses } from '@mui/material/Chip';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import type { EnteredText } from '../../field/contracts.js';
import type { Reads } from '../../field/field.js';
import type { ChipEditing } from '../../field/interaction/features.js';
import type { KeyHandler } from '../../field/keys/handleKeys.js';
import { chipOf } from './chipKeys.js';
import type { ManyValuesProps } from './props.js';

/** `editableChips`. Whatever the text becomes takes the place of the chip. */
export function useChipEditing(
  {
    props,
    state,
    selection,
    input,
    picking,
  }: Reads<'state' | 'selection' | 'input' | 'picking', ManyValuesProps<unknown>>,
  entered: EnteredText,
) {
  const { editedItem, setEdited } = selection;
  const isEditing = editedItem !== undefined;
  const isUnchanged = input.text === (isEditing ? selection.labelOf(editedItem) : '');
  const isBusy = entered.pending.length > 0;

  // The user has left, or the text has turned out to be another chip's.
  useEnhancedEffect(() => {
    if (
      isEditing &&
      !isBusy &&
      !entered.message &&
      (!state.focused || input.leftByPick === 'label')
    ) {
      setEdited(-1);
      if (input.text !== '') {
        entered.drop();
      }
    }
  });

  function start(event: React.SyntheticEvent) {
    const index = chipOf(event);
    const item = selection.items[index];
    const isAllowed = props.editableChips && props.multiple && !props.readOnly && !props.disabled;
    // The input must be free: its text would be lost.
    if (isAllowed && index !== -1 && isUnchanged && !isBusy && !picking.isFixedItem(item)) {
      setEdited(index);
      input.set(event, selection.labelOf(item), 'input');
      state.inputRef.current?.focus();
    }
  }

  const onKeyDown: KeyHandler = (event) => {
    if (event.key === 'F2') {
      start(event);
    }
    return false;
  };

  function closeList(event: React.SyntheticEvent) {
    event.stopPropagation();
    // In a picker, that would close all of it.
    if (!props.inline) {
      state.close(event, 'escape');
    }
  }

  const isErased = input.text === '' && !isBusy;
  const editing: ChipEditing = {
    edit: !isEditing ? undefined : isUnchanged ? 'unchanged' : isErased ? 'erased' : 'changed',
    end(event) {
      setEdited(-1);
      entered.drop();
      closeList(event);
    },
    remove(event) {
      selection.change(event, selection.items, 'removeOption', picking.detailsOf(editedItem));
      closeList(event);
    },
  };

  const onDoubleClick = (event: React.MouseEvent) =>
    (event.target as Element).closest(`.${chipClasses.deleteIcon}`) ?? start(event);

  return { ...editing, onKeyDown, onDoubleClick };
}
