'use client';
import * as React from 'react';
import { flushSync } from 'react-dom';
import { createRunner } from './entries/createRunner.js';
import { IDLE } from './entries/machine.js';
import type { EntryState } from './entries/machineTypes.js';

export type EntryQueue = ReturnType<typeof useEntryQueue>;

/** The state of entered text. It comes before the field's data, since an Enter may wait for rows. */
export function useEntryQueue() {
  const [state, publish] = React.useState<EntryState<React.SyntheticEvent>>(IDLE);
  const [runner] = React.useState(() => createRunner({ publish, flush: flushSync }));
  const batch = state.batches.find(({ entries }) => entries[0]!.kind === 'answer');

  return {
    state,
    runner,
    /** The first Enter that waits for its rows. Until they come, its text is the field's query. */
    awaited: batch && {
      id: batch.id,
      text: batch.entries[0]!.text,
      isHeld: batch.held !== undefined,
    },
  };
}
