'use client';
import type * as React from 'react';
import { chipClasses } from '@mui/material/Chip';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import type { Entering } from '../../field/contracts.js';
import type { Reads } from '../../field/field.js';
import type { KeyHandler } from '../../field/keys/handleKeys.js';
import { chipOf } from './chipKeys.js';
import type { ManyValuesProps } from './props.js';

/** `editableChips`. The chip's item is set aside, so whatever the text becomes takes its place. */
export function useChipEditing(
  {
    props,
    state,
    selection,
    input,
    picking,
  }: Reads<'state' | 'selection' | 'input' | 'picking', ManyValuesProps<unknown>>,
  entering: Entering,
) {
  const { asideItem, setAside } = selection;
  const isEditing = asideItem !== undefined;
  const isUnchanged = input.text === (isEditing ? selection.labelOf(asideItem) : '');
  const isBusy = entering.pending.length > 0;

  // The user has left, or the text has turned out to be another chip's.
  useEnhancedEffect(() => {
    if (isEditing && !isBusy && !entering.message && (!state.focused || input.usedAs === 'label')) {
      setAside(-1);
      if (isUnchanged) {
        entering.drop();
      }
    }
  });

  function start(event: React.SyntheticEvent) {
    const index = chipOf(event);
    const item = selection.items[index];
    const isAllowed = props.editableChips && props.multiple && !props.readOnly && !props.disabled;
    // The input must be free: its text would be lost.
    if (isAllowed && index !== -1 && isUnchanged && !isBusy && !picking.isFixedItem(item)) {
      setAside(index);
      input.set(event, selection.labelOf(item), 'input');
      state.inputRef.current?.focus();
    }
  }

  const onKeyDown: KeyHandler = (event) => {
    const { key } = event;
    const isForText = key === 'Enter' && !state.listboxRef.current?.active.reason;
    if (key === 'F2') {
      start(event);
    }
    if (isEditing && (key === 'Escape' || (isForText && isUnchanged))) {
      setAside(-1);
      entering.drop();
    } else if (isEditing && input.text === '' && !isBusy && (isForText || key === 'Backspace')) {
      selection.change(event, selection.items, 'removeOption', picking.detailsOf(asideItem));
    } else {
      return false;
    }
    event.preventDefault();
    event.stopPropagation();
    // In a picker, that would close all of it.
    if (!props.inline) {
      state.close(event, 'escape');
    }
    return true;
  };

  const onDoubleClick = (event: React.MouseEvent) =>
    (event.target as Element).closest(`.${chipClasses.deleteIcon}`) ?? start(event);

  return { onKeyDown, onDoubleClick };
}
