'use client';
import type * as React from 'react';
import { nameInputChange } from '../../mui/inputChange.js';
import { NONE } from '../../utils/arrays.js';
import type { WholeField } from '../field.js';
import type { KeyHandler } from '../keys/handleKeys.js';
import type { SetText } from '../useInputText.js';
import { decide, endsText, type Decision } from './decide.js';
import type { Features } from './features.js';
import { nameKey } from './nameKey.js';
import { perform } from './perform.js';
import { passLate, typeLate } from './performLate.js';
import { clearsOnErase, readSituation } from './readSituation.js';
import type { Key, Situation } from './situation.js';
import { useKeyBuffer } from './useKeyBuffer.js';
import { useReplay } from './useReplay.js';
import {
  addEdit,
  addKey,
  applyEdit,
  hasEndedText,
  isTextSelected,
  type WaitingKey,
} from './waitingInput.js';

/**
 * Takes each key through `decide` and `perform`. Once a key waits, all that the user does next waits
 * behind it, so the field goes through the same steps as it would for a patient user.
 */
export function useInteraction(field: WholeField, features: Features) {
  const { props, state, input, waiting } = field;
  const { entry } = features;

  const situationNow = (event: React.SyntheticEvent) =>
    readSituation(field, features, { event, earlier: waiting.get(), hasWaited: false });

  /** Carries out a decision, and returns whether the key goes on. */
  function act(key: Key, event: React.SyntheticEvent, decision: Decision, situation: Situation) {
    const { intent, alsoPass } = decision;
    if (key === 'leave') {
      entry.leave();
    } else if (key === 'move' && input.followsList) {
      input.send({ type: 'moved' });
    }
    return perform(field, features, intent, event, situation) && alsoPass;
  }

  function wait(item: WaitingKey, { isAllSelected, isEmpty }: Situation) {
    // From here on, the DOM may be ahead of what the keys would have met.
    if (waiting.get().length === 0) {
      state.keepOpenForKeys(state.open);
      input.send({ type: isAllSelected && !isEmpty ? 'selected' : 'deselected' });
    }
    waiting.set(addKey(waiting.get(), item));
  }

  function handle(key: Key, event: React.SyntheticEvent): Decision {
    const situation = situationNow(event);
    const decision = decide(key, situation);
    if (decision.intent === 'wait') {
      const isDefaultDue = !(key === 'Tab' && decision.alsoPass);
      wait({ type: 'key', key, event, isDefaultDue }, situation);
      return decision;
    }
    // Moves that wait are of no more use.
    if (key === 'leave') {
      waiting.set(NONE);
    }
    return { ...decision, alsoPass: act(key, event, decision, situation) };
  }

  function prepareKey(item: WaitingKey) {
    const { key, event } = item;
    const situation = readSituation(field, features, { event, earlier: NONE, hasWaited: true });
    const decision = decide(key, situation);
    if (decision.intent === 'wait') {
      if (situation.rows === 'unasked') {
        waiting.set([{ ...item, asksForRows: true }, ...waiting.items.slice(1)]);
      }
      return undefined;
    }
    return () => {
      const passes = act(key, event, decision, situation);
      // A grid has had its Enter and Tab, or was kept from them.
      const isForGrid = situation.cell && (key === 'Enter' || key === 'Tab');
      if (key === 'leave' || (passes && item.isDefaultDue && !isForGrid)) {
        passLate(field, features, item);
      }
    };
  }

  useReplay(field, (item) => {
    if (item.type === 'key') {
      return prepareKey(item);
    }
    const rest = input.isSelected ? '' : input.text;
    return item.type === 'list'
      ? () => entry.pasteList(item.event, item.text, rest)
      : () => typeLate(field, features, item.event, applyEdit(item, rest));
  });

  // Until a hint's key is decided, it is not known which element the next keys are for.
  const awaitsHint = waiting.items.some(
    (item) => item.type === 'key' && item.isDefaultDue && ['Tab', 'forward'].includes(item.key),
  );
  useKeyBuffer(field, features.entered, awaitsHint && features.hint.state !== 'off');

  const onKeyDown: KeyHandler = (event) => {
    const key = nameKey(field, event);
    if (!key) {
      return false;
    }
    const { intent, alsoPass } = handle(key, event);
    if (!alsoPass) {
      event.preventDefault();
      // A dialog around the field would close too.
      if (key === 'Escape') {
        event.stopPropagation();
      }
      return true;
    }
    if (key === 'Tab') {
      return intent === 'pass' && features.tabIntoPopup(event);
    }
    // MUI would take the text as a value, or close an inline list. That Escape is the page's.
    return Boolean(key === 'Enter' ? props.freeSolo : key === 'Escape' && props.inline);
  };

  const onInputChange: SetText = (event, text, reason) => {
    const cause = nameInputChange(event, reason);
    if (cause === 'typed' && hasEndedText(waiting.get())) {
      // The value would be cleared in the end, whatever is picked until then.
      if (text !== '' || !clearsOnErase(field) || !endsText(situationNow(event!))) {
        waiting.set(addEdit(waiting.get(), event!, text));
        return;
      }
      features.entered.forget();
    } else if (cause === 'cleared') {
      waiting.drop();
    } else if (cause === 'typed' && text.trim() !== input.text.trim()) {
      waiting.set(NONE);
    }
    entry.onInputChange(event, text, reason);
  };

  /** Typing ahead opens the list when its turn comes, and not before the keys ahead of it. */
  function onOpen(event: React.SyntheticEvent) {
    const isTyping = event.type === 'change' || event.type === 'input';
    if (!isTyping || !hasEndedText(waiting.get())) {
      state.show(event);
    }
  }

  /** React sees no change when a letter is typed over a selected text that is just that letter. */
  function onInput(event: React.SyntheticEvent) {
    const element = state.inputRef.current;
    const wasSelected = input.isSelected || isTextSelected(waiting.get());
    if (wasSelected && event.target === element && element.value === input.shownText) {
      onOpen(event);
      onInputChange(event, element.value, 'input');
    }
  }

  const onChange: Features['onChange'] = (event, value, reason, details) => {
    // MUI takes an erased draft for the field's own text.
    if (event.type !== 'change' || !hasEndedText(waiting.get())) {
      features.onChange(event, value, reason, details);
    }
  };

  function onPaste(event: React.ClipboardEvent) {
    if (!hasEndedText(waiting.get())) {
      entry.onPaste(event);
      return;
    }
    const text = event.clipboardData.getData('text');
    if (event.target === state.inputRef.current && !event.defaultPrevented && entry.isList(text)) {
      event.preventDefault();
      waiting.set([...waiting.get(), { type: 'list', event, text }]);
    }
  }

  /** In the capture phase, before MUI clears the text. */
  function onBlurCapture(event: React.FocusEvent) {
    if (state.isLeaving(event) && !event.isPropagationStopped()) {
      handle('leave', event);
    }
  }

  return {
    onKeyDown,
    onOpen,
    onInputChange,
    onChange,
    rootProps: { onInput, onPaste, onBlurCapture },
  };
}
