'use client';
import * as React from 'react';
import { useEventCallback } from '@mui/material/utils';
import type { Picking } from '../../field/value/picking.js';
import { isRefused, isTaken, refuse, type Entry } from './entries/entry.js';
import { explainRefusals } from './entries/explainRefusals.js';
import { joinItems, splitItems } from './entries/splitText.js';
import type { Batch, Batches } from './useBatches.js';
import type { CreatingField } from './useCreating.js';

/** Puts the outcome of a batch in its place: what was taken in the value, the rest in the input. */
export function useLanding(
  { props, state, mapping, options, selection, input }: CreatingField,
  picking: Picking,
  batches: Batches,
  complain: (message: string) => void,
) {
  const { multiple, delimiters } = props;
  const typedMeanwhile = React.useRef<string>(undefined);

  function putBack(event: React.SyntheticEvent, refused: Entry[], rest: string) {
    const texts = refused.map(({ text }) => text);
    // A delimiter that was typed stays, or the next item would be glued to a refused one.
    const goesOn = rest !== '' || event.type === 'change' || event.type === 'compositionend';
    input.set(event, joinItems(goesOn ? [...texts, ''] : texts, delimiters) + rest, 'input');
  }

  /**
   * For a batch whose text has left the input, which may hold another by now. Gives the refusals
   * that still stand: those from up front went back then, and the user may have mended them since.
   */
  function putBackLate({ event, entries, hasWaited }: Batch, refused: Entry[]): Entry[] {
    const planned = new Set(entries);
    const late = refused.filter((entry) => !planned.has(entry));
    const unmended = new Set(splitItems(input.read(), delimiters));
    if (late.length > 0 && (multiple || input.read() === '')) {
      // The text of a newer batch makes way. It comes back too if that one fails.
      putBack(event, late, batches.release(input.read()) ? '' : input.read());
    }
    typedMeanwhile.current = input.read() || undefined;
    return refused.filter((entry) => !hasWaited || !planned.has(entry) || unmended.has(entry.text));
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

    const taken = results.filter(isTaken);
    const isNew = created.length > 0 || taken.some(({ kind }) => kind === 'text');
    const reason = isNew ? 'createOption' : 'selectOption';
    const overflow = new Set<Entry>(picking.add(event, taken, reason));
    let refused: Entry[] = results
      .map((entry) => (overflow.has(entry) ? refuse(entry.text, 'full') : entry))
      .filter(isRefused);

    if (typed !== input.read()) {
      refused = putBackLate(batch, refused);
    } else if (refused.length === 0) {
      const [first] = taken;
      const label =
        first?.kind === 'option' ? mapping.getLabel(first.option) : (first?.text ?? input.label);
      picking.setText(event, label, reason);
      picking.finish(event, reason);
    }
    if (refused.length > 0 || !batch.hasWaited) {
      complain(explainRefusals(refused, props.localeText, picking.capacity));
    }
    return refused.length === 0;
  });

  return {
    land,
    putBack,
    /** Whether the text was typed while a batch waited, so the value it brings must not replace it. */
    isTypedMeanwhile: () => state.focused && typedMeanwhile.current === input.read(),
  };
}
