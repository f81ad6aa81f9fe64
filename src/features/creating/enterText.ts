import type * as React from 'react';
import type { KeyHandler } from '../../field/keys/handleKeys.js';
import type { Picking } from '../../field/value/picking.js';
import { isRefused } from './entries/entry.js';
import { fitEntries } from './entries/planEntries.js';
import type { CreatingField } from './useCreating.js';
import type { Entries } from './useEntries.js';
import type { TypedText } from './useEntryRules.js';

/** What Enter, and leaving the field, do with text that was typed but not picked. */
export function enterText(
  field: CreatingField,
  picking: Picking,
  typed: TypedText,
  entries: Entries,
  isSubmitted: boolean,
) {
  const { props, state, selection, input, status } = field;
  const { multiple, freeSolo, onCreate } = props;
  const { texts } = typed;
  const isList = Boolean(multiple && props.delimiters?.length) || texts.length > 1;
  const isPlainFreeText = Boolean(freeSolo && !onCreate) && !isList;

  /** Makes the text itself the value. Returns whether it was allowed. */
  function takeFreeText(event: React.SyntheticEvent, reason: 'createOption' | 'blur'): boolean {
    const { text } = input;
    const entry = fitEntries([typed.planFreeText(text)], picking.room)[0]!;
    if (isRefused(entry)) {
      entries.commit(event, [entry]);
      return false;
    }
    if (entry.kind !== 'selected' || props.clearOnBlur) {
      picking.setText(event, text, reason);
    }
    picking.add(event, [{ text }], reason);
    picking.finish(event, reason);
    return true;
  }

  const takeTexts = (event: React.SyntheticEvent) =>
    entries.commit(event, typed.plan(texts), texts.length > 1 ? '' : undefined);

  // A form should neither lose free text to a click on its submit button, nor get the old value
  // of a field that was emptied but cannot be cleared.
  const isInForm = isSubmitted && Boolean(freeSolo);
  const hasFreeText =
    isPlainFreeText &&
    input.text !== input.label &&
    (input.text !== '' || (isInForm && selection.showsInInput));
  const takesLabels = Boolean(onCreate) || isList;

  const onKeyDown: KeyHandler = (event) => {
    if (event.key !== 'Enter' || props.readOnly) {
      return false;
    }
    if (hasFreeText) {
      // A single value lets Enter go on to submit the form, as a search box should.
      if (!takeFreeText(event, 'createOption') || multiple) {
        event.preventDefault();
      }
      return true;
    }
    if (takesLabels && texts.length > 0) {
      event.preventDefault();
      // Until the server has answered, the text may yet turn out to be an option's label.
      if (status.isAnswered || texts.length > 1 || (freeSolo && !onCreate)) {
        takeTexts(event);
      }
      return true;
    }
    // The auto-highlighted row that the user is after has yet to arrive.
    if (state.open && props.autoHighlight && status.isLoading && !status.isAnswered) {
      event.preventDefault();
      return true;
    }
    // Left alone, MUI would take blank text as a value.
    return Boolean(freeSolo) && !isPlainFreeText;
  };

  function onLeave(event: React.FocusEvent): boolean {
    if (props.readOnly) {
      return false;
    }
    const commits = props.createOnBlur ?? (isInForm || Boolean(props.autoSelect && freeSolo));
    if (commits && input.isSpent()) {
      input.set(event, '', 'blur');
    } else if (commits && hasFreeText && (input.text === '' || input.text.trim() !== '')) {
      takeFreeText(event, props.createOnBlur ? 'createOption' : 'blur');
    } else if (commits && (onCreate || freeSolo) && !isPlainFreeText && texts.length > 0) {
      takeTexts(event);
    } else if (texts.length > 1 && entries.message === undefined) {
      // Editing a list that was left in the input took its message away. This takes nothing of it.
      entries.commit(event, typed.plan(texts).filter(isRefused));
    }
    return commits;
  }

  return { onKeyDown, onLeave };
}
