import type * as React from 'react';
import type { Reads } from '../../field/field.js';
import type { KeyHandler } from '../../field/keys/handleKeys.js';
import { findValueRow } from '../../field/keys/idleEnter.js';
import { findQueryProblem } from '../../search/query.js';
import { isRefused, type Entry } from './entries/entry.js';
import { fitEntries } from './entries/planEntries.js';
import type { TextRules } from './entryRules.js';
import { isSearchBox, type CreateProps } from './props.js';
import { answersAnyQuery } from './useAwaitedRows.js';
import type { EntryQueue } from './useEntryQueue.js';

type Parts = 'state' | 'source' | 'selection' | 'input' | 'query' | 'status' | 'rows' | 'picking';

/** What Enter, Escape and leaving the field do with text that was typed but not picked. */
export function enterText(
  field: Reads<Parts, CreateProps<unknown>>,
  { state: { note }, runner }: EntryQueue,
  rules: TextRules,
  isSubmitted: boolean,
) {
  const { props, state, selection, input, query, status, picking } = field;
  const { multiple, freeSolo, onCreate } = props;
  const { texts } = rules;
  const isList = Boolean(multiple && rules.delimiters?.length) || texts.length > 1;
  const isPlainFreeText = isSearchBox(props) && !isList;
  const takesLabels = Boolean(onCreate) || isList || selection.asideItem !== undefined;

  const hold = (cause: React.SyntheticEvent, entries: Entry[]) =>
    runner.send({ type: 'enter', cause, way: 'text', entries, holds: true });

  /** Makes the text itself the value. Returns whether it did so at once. */
  function takeFreeText(event: React.SyntheticEvent, reason: 'createOption' | 'blur'): boolean {
    const { text } = input;
    const entry = fitEntries([rules.planFreeText(text)], picking.room)[0]!;
    if (isRefused(entry) || runner.getState().batches.length > 0) {
      hold(event, [entry]);
      return false;
    }
    if (entry.kind !== 'selected' || props.clearOnBlur) {
      picking.setText(event, text, reason);
    }
    picking.add(event, [{ text }], reason);
    picking.finish(event, reason);
    return true;
  }

  function takeTexts(cause: React.SyntheticEvent) {
    if (texts.length > 1) {
      runner.send({ type: 'enter', cause, way: 'list', entries: rules.plan(texts), rest: '' });
    } else {
      hold(cause, rules.plan(texts));
    }
  }

  /** Keeps an Enter until its rows have come. With `multiple`, the input is free for the next text. */
  function awaitRows(cause: React.SyntheticEvent, text: string) {
    const holds = !multiple || !answersAnyQuery(field);
    const stays = holds || picking.keepsQuery;
    runner.send({
      type: 'enter',
      cause,
      way: 'scan',
      entries: [{ text, kind: 'answer' }],
      holds,
      rest: stays ? undefined : '',
    });
    if (picking.keepsQuery) {
      input.markSpent();
    }
  }

  // A form should neither lose free text to a click on its submit button, nor get the old value
  // of a field that was emptied but cannot be cleared.
  const isInForm = isSubmitted && Boolean(freeSolo);
  const hasFreeText =
    isPlainFreeText &&
    input.text !== input.label &&
    input.usedAs !== 'label' &&
    (input.text !== '' || (isInForm && selection.showsInInput));

  const onKeyDown: KeyHandler = (event) => {
    if (event.key !== 'Enter') {
      return false;
    }
    // MUI would take text that was left there, and empty the input.
    if (props.readOnly) {
      return Boolean(freeSolo);
    }
    // Until the server has answered, the text may yet turn out to be an option's.
    const isEarly = state.open && status.isLoading && !status.isAnswered;
    const needsRows = props.autoHighlight || (takesLabels && !isSearchBox(props));
    if (
      isEarly &&
      needsRows &&
      texts.length === 1 &&
      !findQueryProblem(texts[0]!, props.minQueryLength ?? 0)
    ) {
      event.preventDefault();
      awaitRows(event, texts[0]!);
      return true;
    }
    if (hasFreeText) {
      // A single value lets Enter go on to submit the form, as a search box should.
      const keepsEnter = multiple || findValueRow(field) !== -1;
      if (!takeFreeText(event, 'createOption') || keepsEnter) {
        event.preventDefault();
      }
      return true;
    }
    if (takesLabels && texts.length > 0) {
      event.preventDefault();
      if (
        status.isAnswered ||
        !(state.open || query.problem) ||
        texts.length > 1 ||
        isSearchBox(props)
      ) {
        takeTexts(event);
      }
      return true;
    }
    if (isEarly && props.autoHighlight) {
      event.preventDefault();
      return true;
    }
    // Left alone, MUI would take blank text, or the label of a pick that has yet to arrive, as a value.
    return Boolean(freeSolo) && (!isPlainFreeText || input.usedAs === 'label');
  };

  /** Escape goes on to close the popup too. */
  const onEscape: KeyHandler = (event) => {
    if (event.key === 'Escape') {
      runner.send({ type: 'escape' });
    }
    return false;
  };

  function onLeave(event: React.FocusEvent): boolean {
    if (props.readOnly) {
      return false;
    }
    runner.send({ type: 'leave' });
    const commits = props.createOnBlur ?? (isInForm || Boolean(props.autoSelect && freeSolo));
    if (commits && input.usedAs === 'query') {
      input.set(event, '', 'blur');
    } else if (commits && hasFreeText && (input.text === '' || input.text.trim() !== '')) {
      takeFreeText(event, props.createOnBlur ? 'createOption' : 'blur');
    } else if (commits && (onCreate || freeSolo) && !isPlainFreeText && texts.length > 0) {
      takeTexts(event);
    } else if (texts.length > 1 && !note) {
      // Editing a list that was left in the input took its message away. This takes nothing of it.
      hold(event, rules.plan(texts).filter(isRefused));
    }
    return commits;
  }

  return { onKeyDown, onEscape, onLeave };
}
