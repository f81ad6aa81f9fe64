import type * as React from 'react';
import type { Reads } from '../../field/field.js';
import type { TextEntry } from '../../field/interaction/features.js';
import type { Situation } from '../../field/interaction/situation.js';
import { isPending, isRefused, refuse, type Entry, type Refusal } from './entries/entry.js';
import { fitEntries, planEntry } from './entries/planEntries.js';
import type { TextRules } from './entryRules.js';
import { isSearchBox, type CreateProps } from './props.js';
import type { EntryQueue } from './useEntryQueue.js';

/** The facts about text that was typed but not picked, and what can be done with it. */
export function enterText(
  {
    props,
    selection,
    input,
    picking,
  }: Reads<'selection' | 'input' | 'picking', CreateProps<unknown>>,
  { runner }: EntryQueue,
  rules: TextRules,
  isSubmitted: boolean,
) {
  const { multiple, freeSolo, onCreate } = props;
  const { texts } = rules;
  const isList = Boolean(multiple && rules.delimiters?.length) || texts.length > 1;
  const isPlainFreeText = isSearchBox(props) && !isList;

  // A form should neither lose free text to a click on its submit button, nor get the old value
  // of a field that was emptied but cannot be cleared.
  const isInForm = isSubmitted && Boolean(freeSolo);
  const isFreeText =
    isPlainFreeText &&
    input.text !== input.label &&
    input.leftByPick !== 'label' &&
    (input.text !== '' || (isInForm && selection.showsInInput));

  function findTakenOnLeave(): Situation['takesOnLeave'] {
    if (!(props.createOnBlur ?? (isInForm || Boolean(props.autoSelect && freeSolo)))) {
      return 'off';
    }
    if (isFreeText && (input.text === '' || input.text.trim() !== '')) {
      return 'freeText';
    }
    // Leaving must not start again what the user has given up.
    const refused = runner.getState().notice?.refused;
    const isCancelled = refused?.length && refused.every(({ reason }) => reason === 'cancelled');
    const takes = (onCreate || freeSolo) && !isPlainFreeText && texts.length > 0 && !isCancelled;
    return takes ? 'labels' : 'nothing';
  }

  const facts: TextEntry['facts'] = () => {
    const { batches, notice } = runner.getState();
    return {
      isSearchBox: isSearchBox(props),
      isAdding: batches.length > 0,
      isInputIdle: input.text === '' || batches.some(({ inputText }) => inputText === input.text),
      items: texts.length,
      isFreeText,
      takesLabels: Boolean(onCreate) || isList || selection.editedItem !== undefined,
      takesOnLeave: findTakenOnLeave(),
      hasMessage: Boolean(notice?.refused.some(({ reason }) => reason !== 'cancelled')),
    };
  };

  /** The text stays in the input until it is added. */
  const enter = (cause: React.SyntheticEvent, entries: Entry[], selects = false) =>
    runner.send({ type: 'enter', cause, origin: 'text', entries, staysInInput: true, selects });

  function takeFreeText(event: React.SyntheticEvent, selects: boolean): boolean {
    const { text } = input;
    const isEnter = (event as React.KeyboardEvent).key === 'Enter';
    const reason = isEnter || props.createOnBlur ? 'createOption' : 'blur';
    const entry = fitEntries([rules.planFreeText(text)], picking.room)[0]!;
    if (isRefused(entry) || isPending(entry) || runner.getState().batches.length > 0) {
      enter(event, [entry], selects);
      return false;
    }
    // As in MUI, text that is among many values already stays in the input.
    if (!multiple || props.clearOnBlur || picking.fit([{ text }]).added.length > 0) {
      picking.setText(event, text, reason);
    }
    picking.add(event, [{ text }], reason);
    picking.finish(event, reason);
    return true;
  }

  function commit(cause: React.SyntheticEvent, selects: boolean) {
    const entries = rules.plan(rules.items);
    if (texts.length > 1) {
      runner.send({ type: 'enter', cause, origin: 'list', entries, rest: '', selects });
    } else {
      enter(cause, entries, selects);
    }
  }

  const report = (reason: Refusal) => (cause: React.SyntheticEvent) =>
    enter(
      cause,
      texts.map((text) => refuse(text, reason)),
      true,
    );

  return {
    facts,
    namesOption: () =>
      texts.length === 1 &&
      planEntry(texts[0]!, { ...rules.rulesFor(texts), validate: () => null }).kind === 'option',
    commit,
    takeFreeText,
    reportFailure: report('failed'),
    reportFull: report('full'),
    // Editing a list that was left in the input took its message away.
    explainList: (cause: React.SyntheticEvent) =>
      enter(cause, rules.plan(rules.items).filter(isRefused)),
    leave: () => runner.send({ type: 'leave' }),
  };
}
