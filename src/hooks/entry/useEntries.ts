'use client';
import * as React from 'react';
import { flushSync } from 'react-dom';
import {
  unstable_useEnhancedEffect as useEnhancedEffect,
  useEventCallback,
} from '@mui/material/utils';
import { explainRefusals } from '../../entries/explainRefusals.js';
import { createEntries, fitEntries, type Entry } from '../../entries/planEntries.js';
import { joinItems, labelKey } from '../../entries/splitText.js';
import { describeContent } from '../../utils/describeContent.js';
import type { Field } from '../field/field.js';
import { lookUpEntry, needsLookUp } from '../lookUpEntry.js';
import type { Picker } from '../picking/picking.js';
import { useEntryMessage } from './useEntryMessage.js';

export type Entries = ReturnType<typeof useEntries>;

interface Batch {
  event: React.SyntheticEvent;
  entries: Entry[];
  /** The text of the input, if it stays there until it is taken. A list leaves the input at once. */
  typed: string | undefined;
  itemsBefore: readonly unknown[];
  /** Tells whether every entry was taken. Set if `onCreate` made the batch wait. */
  done?: Promise<boolean>;
  tellDone?: (isWhole: boolean) => void;
}

const NONE: string[] = [];

function dropBatches(batches: Set<Batch>) {
  batches.forEach((batch) => batch.tellDone?.(false));
  batches.clear();
}

const isRefused = (entry: Entry) => entry.kind === 'refused';

/** Carries entered texts into the value, creating options on the way. What fails goes back. */
export function useEntries(field: Field, picker: Picker) {
  const { props, state, mapping, options, selection, input } = field;
  const { multiple, delimiters } = props;
  const batches = React.useRef(new Set<Batch>()).current;
  const [pending, setPending] = React.useState(NONE);
  const { message, complain } = useEntryMessage(field);

  useEnhancedEffect(() => {
    input.isHeld.current =
      message !== undefined || [...batches].some((batch) => batch.typed === input.text);
  });

  const pendingTexts = () =>
    [...batches].flatMap(({ entries }) =>
      entries.filter((entry) => entry.kind === 'create').map(({ text }) => text),
    );

  function putBack(event: React.SyntheticEvent, refused: Entry[], rest: string) {
    const texts = refused.map(({ text }) => text);
    // A delimiter that was typed stays, or the next item would be glued to a refused one.
    const goesOn = rest !== '' || event.type === 'change' || event.type === 'compositionend';
    input.set(event, joinItems(goesOn ? [...texts, ''] : texts, delimiters) + rest, 'input');
  }

  // An event callback, so that a slow batch lands on the value as it is then.
  const land = useEventCallback((batch: Batch, results: Entry[]): boolean => {
    const { event, typed } = batch;
    const created = results.flatMap((entry) =>
      entry.kind === 'option' && entry.isNew ? [entry.option] : [],
    );
    if (created.length > 0) {
      options.addCreated(created);
    }
    // A single value that was chosen meanwhile is the newer wish.
    const isPickedAgain =
      typed !== input.label && input.label !== '' && input.read() === input.label;
    if (!multiple && (batch.itemsBefore !== selection.stableItems || isPickedAgain)) {
      return true;
    }

    const taken = results.filter((entry) => entry.kind === 'option' || entry.kind === 'text');
    const reason =
      created.length > 0 || taken.some(({ kind }) => kind === 'text')
        ? 'createOption'
        : 'selectOption';
    const overflow = new Set<Entry>(picker.add(event, taken, reason));
    const outcome = results.map((entry): Entry =>
      overflow.has(entry) ? { text: entry.text, kind: 'refused', why: 'full' } : entry,
    );
    const refused = outcome.filter(isRefused);

    if (typed !== input.read()) {
      // What was refused up front is in the input already.
      const late = refused.filter((entry) => !batch.entries.includes(entry));
      if (late.length > 0 && (multiple || input.read() === '')) {
        putBack(event, late, input.read());
      }
      input.keep();
    } else if (refused.length === 0) {
      const [first] = taken;
      const label =
        first?.kind === 'option' ? mapping.getLabel(first.option) : (first?.text ?? input.label);
      input.set(event, selection.showsInInput ? label : '', reason);
      picker.finish(event, event.type === 'blur' ? 'blur' : reason);
    }
    if (refused.length > 0 || !batch.done) {
      complain(explainRefusals(refused, props));
    }
    return refused.length === 0;
  });

  const create = useEventCallback((text: string) => props.onCreate?.(text));

  /** With `rest`, the entries are a list: they leave the input, and `rest` is what stays in it. */
  function commit(event: React.SyntheticEvent, planned: Entry[], rest?: string) {
    const busy = new Set(pendingTexts().map(labelKey));
    // Pending creations have their place under `maxSelected` already.
    const entries = fitEntries(
      planned.filter(({ text }) => !busy.has(labelKey(text))),
      multiple ? picker.room - busy.size : 1,
    );
    if (rest !== undefined) {
      putBack(event, entries.filter(isRefused), rest);
    }
    if (entries.length === 0) {
      return;
    }
    const typed = rest === undefined ? input.read() : undefined;
    const batch: Batch = { event, entries, typed, itemsBefore: selection.stableItems };

    void createEntries(entries, {
      create,
      lookUp: (text) => (needsLookUp(field, text) ? lookUpEntry(field, text) : undefined),
      onWait() {
        batch.done = new Promise((resolve) => (batch.tellDone = resolve));
        // A newer single value replaces the one that is still being created.
        if (!multiple) {
          dropBatches(batches);
        }
        batches.add(batch);
        setPending(pendingTexts());
        complain(explainRefusals(entries.filter(isRefused), props));
        input.isHeld.current ||= typed !== undefined;
        // Typing on then starts the next value, and does not extend this one.
        if (multiple && typed !== undefined && event.type !== 'blur') {
          state.inputRef.current?.select();
        }
      },
      isDropped: () => batch.done !== undefined && !batches.has(batch),
      onDone(results) {
        if (!batch.done) {
          land(batch, results);
          return;
        }
        batches.delete(batch);
        // At once, or a batch that ends in the same tick would add to the old value.
        flushSync(() => {
          setPending(pendingTexts());
          const isWhole = land(batch, results);
          batch.tellDone?.(isWhole);
        });
      },
    });
  }

  // What is being created for one source is no option of the next.
  const sourceKey = describeContent(props.sourceKey);
  React.useEffect(() => {
    setPending(NONE);
    return () => dropBatches(batches);
  }, [batches, sourceKey]);

  return {
    commit,
    complain,
    message,
    /** The texts that `onCreate` is working on. */
    pending,
    /** If anything is being created, a promise of whether all of it was added. */
    whenDone: () =>
      batches.size > 0
        ? Promise.all([...batches].map(({ done }) => done)).then((all) => all.every(Boolean))
        : undefined,
    /** Forgets the message and whatever is being created. */
    drop() {
      dropBatches(batches);
      setPending(NONE);
      complain('');
    },
  };
}
