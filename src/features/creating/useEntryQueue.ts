'use client';
import * as React from 'react';
import { flushSync } from 'react-dom';
import { createRunner } from './entries/createRunner.js';
import { IDLE } from './entries/machine.js';
import type { EntryState } from './entries/machineTypes.js';

export type EntryQueue = ReturnType<typeof useEntryQueue>;

/** The state of entered text, and the runner that changes it. */
export function useEntryQueue() {
  const [state, publish] = React.useState<EntryState<React.SyntheticEvent>>(IDLE);
  const [runner] = React.useState(() => createRunner({ publish, flush: flushSync }));
  return { state, runner };
}
