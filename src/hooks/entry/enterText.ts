import type * as React from 'react';
import { fitEntries, planEntries } from '../../entries/planEntries.js';
import type { Field } from '../field/field.js';
import type { KeyHandler } from '../keys/handleKeys.js';
import type { Picker } from '../picking/picking.js';
import type { Entries } from './useEntries.js';
import type { TypedText } from './useEntryRules.js';

/** What Enter, and leaving the field, do with text that was typed but not picked. */
export function enterText(field: Field, picker: Picker, typed: TypedText, entries: Entries) {
  const { props, state, selection, input, remote } = field;
  const { multiple, freeSolo, onCreate } = props;
  const { texts } = typed;
  const isList = Boolean(multiple && props.delimiters?.length) || texts.length > 1;
  const isPlainFreeText = Boolean(freeSolo && !onCreate) && !isList;

  /** `freeSolo` as in MUI: the text itself is the value, even if it is an option's label. */
  function takeFreeText(event: React.SyntheticEvent, reason: 'createOption' | 'blur'): boolean {
    const { text } = input;
    const isSelected = () => Boolean(multiple) && selection.items.includes(text);
    const planned = fitEntries(
      planEntries([text], { ...typed.rulesFor([]), isSelected }),
      picker.room,
    );
    if (planned[0]!.kind === 'refused') {
      entries.commit(event, planned);
      return false;
    }
    if (!isSelected() || props.clearOnBlur) {
      input.set(event, selection.showsInInput ? text : '', reason);
    }
    picker.add(event, [{ text }], reason);
    picker.finish(event, event.type === 'blur' ? 'blur' : reason);
    return true;
  }

  const takeTexts = (event: React.SyntheticEvent) =>
    entries.commit(event, typed.plan(texts), texts.length > 1 ? '' : undefined);

  // A form should neither lose free text to a click on its submit button, nor get the old value
  // of a field that was emptied but cannot be cleared.
  const isInForm = props.name !== undefined && Boolean(freeSolo);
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
    if (takesLabels && texts.length > 0 && !isPlainFreeText) {
      event.preventDefault();
      // Until the server has answered, the text may yet turn out to be an option's label.
      if (remote.isAnswered || texts.length > 1 || (freeSolo && !onCreate)) {
        takeTexts(event);
      }
      return true;
    }
    // The auto-highlighted row that the user is after has yet to arrive.
    if (state.open && props.autoHighlight && remote.isLoading && !remote.isAnswered) {
      event.preventDefault();
      return true;
    }
    // Left alone, MUI would take blank text as a value.
    return Boolean(freeSolo) && !isPlainFreeText;
  };

  function onLeave(event: React.FocusEvent): boolean {
    const commits = props.createOnBlur ?? (isInForm || Boolean(props.autoSelect && freeSolo));
    if (commits && hasFreeText && (input.text === '' || input.text.trim() !== '')) {
      takeFreeText(event, props.createOnBlur ? 'createOption' : 'blur');
    } else if (commits && (onCreate || freeSolo) && !isPlainFreeText && texts.length > 0) {
      takeTexts(event);
    }
    return commits;
  }

  return { onKeyDown, onLeave };
}
