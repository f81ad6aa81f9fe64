'use client';
import type * as React from 'react';
import { flushSync } from 'react-dom';
import { useEventCallback } from '@mui/material/utils';
import type { SetText } from '../../field/useInputText.js';
import type { Picking } from '../../field/value/picking.js';
import { isPending, isRefused, isTaken, refuse, type Entry } from './entries/entry.js';
import { explainRefusals } from './entries/explainRefusals.js';
import { fitEntries } from './entries/planEntries.js';
import { resolveEntries } from './entries/resolveEntries.js';
import { labelKey } from './entries/splitText.js';
import { useBatches, type Batch } from './useBatches.js';
import type { CreatingField } from './useCreating.js';
import { useEntryMessage } from './useEntryMessage.js';
import type { TypedText } from './useEntryRules.js';
import { useLanding } from './useLanding.js';

export type Entries = ReturnType<typeof useEntries>;

/** Carries entered texts into the value, creating options on the way. What fails goes back. */
export function useEntries(field: CreatingField, picking: Picking, { texts, lookUp }: TypedText) {
  const { props, state, selection, input } = field;
  const { multiple } = props;
  const batches = useBatches(field.source.id, (batch) => giveBack(batch));
  const { message, complain, hasMessage } = useEntryMessage(field);
  const { land, putBack, isTypedMeanwhile } = useLanding(field, picking, batches, complain);
  const create = useEventCallback((text: string) => props.onCreate?.(text));

  /** Ends a batch that was cut off after its texts left the input. What is not done goes back. */
  function giveBack(batch: Batch): void {
    const fail = (entry: Entry) =>
      isTaken(entry) || isPending(entry) ? refuse(entry.text, 'failed') : entry;
    if (multiple && batch.typed !== input.read()) {
      const done = batch.sourceId === field.source.id ? batch.results : [];
      land(batch, [...done, ...batch.entries.slice(done.length).map(fail)]);
    }
  }

  function startWaiting(batch: Batch) {
    // A newer single value replaces the one that is still being created.
    if (!multiple) {
      batches.drop();
    }
    batches.add(batch);
    complain(explainRefusals(batch.entries, props.localeText, picking.capacity));
    // Typing on then starts the next value, and does not extend this one.
    if (multiple && batch.typed !== undefined && batch.event.type !== 'blur') {
      state.inputRef.current?.select();
    }
  }

  function stopWaiting(batch: Batch, results: Entry[]) {
    // At once, or a batch that ends in the same tick would add to the old value.
    flushSync(() => batches.finish(batch, () => land(batch, results)));
  }

  /** With `rest`, the entries are a list: they leave the input, and `rest` is what stays in it. */
  function commit(event: React.SyntheticEvent, planned: Entry[], rest?: string) {
    const busy = new Set(batches.readPending().map(labelKey));
    // What earlier batches are still working on has its place under `maxSelected` already.
    const room = multiple ? picking.room - busy.size : 1;
    const entries = fitEntries(
      planned.filter(({ text }) => !busy.has(labelKey(text))),
      room,
    );
    if (rest !== undefined) {
      putBack(event, entries.filter(isRefused), rest);
    }
    if (entries.length === 0) {
      return;
    }
    const typed = rest === undefined ? input.read() : undefined;
    const batch: Batch = {
      event,
      entries,
      results: [],
      typed,
      itemsBefore: selection.stableItems,
      sourceId: field.source.id,
    };
    void resolveEntries(entries, {
      room,
      lookUp,
      create,
      onWait: () => batch.hasWaited || startWaiting(batch),
      isDropped: () => batches.isDropped(batch),
      onResult: (entry) => batch.results.push(entry),
      onDone: () => (batch.hasWaited ? stopWaiting : land)(batch, batch.results),
    });
  }

  /** MUI resets the text on blur and, with no event, for a new value. Unfinished text outlasts both. */
  const onMuiInputChange: SetText = (event, text, reason) => {
    const isUnfinished = hasMessage() || texts.length > 1 || batches.holds(input.read());
    const isKept =
      event === null ? isUnfinished || isTypedMeanwhile() : isUnfinished && reason === 'blur';
    if (!isKept) {
      input.onMuiChange(event, text, reason);
    }
  };

  return {
    commit,
    complain,
    message,
    onMuiInputChange,
    pending: batches.pending,
    whenDone: batches.whenDone,
    /** Forgets the typed text, its message and whatever is being created. */
    drop() {
      batches.drop();
      complain('');
      input.set(null, input.label, 'reset');
    },
  };
}
