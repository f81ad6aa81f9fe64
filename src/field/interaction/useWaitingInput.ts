'use client';
import * as React from 'react';
import { NONE } from '../../utils/arrays.js';
import { useOnRemoval } from '../useLatest.js';
import type { WaitingInput } from './waitingInput.js';

function createQueue(publish: (items: WaitingInput) => void) {
  let items: WaitingInput = NONE;
  let listeners: Array<(isFinished: boolean) => void> = [];

  function set(next: WaitingInput, isFinished = true) {
    if (items.length > 0 || next.length > 0) {
      publish((items = next));
    }
    if (next.length === 0) {
      listeners.forEach((resolve) => resolve(isFinished));
      listeners = [];
    }
  }

  return {
    /** The items as they are now, which one event may change more than once. */
    get: () => items,
    set: (next: WaitingInput) => set(next),
    drop: () => set(NONE, false),
    /** While anything waits, a promise of whether all of it had its turn. */
    whenDone: () =>
      items.length > 0 ? new Promise<boolean>((resolve) => listeners.push(resolve)) : undefined,
  };
}

export type Waiting = ReturnType<typeof useWaitingInput>;

/** The input that waits. It comes before the field's data, since it calls for rows. */
export function useWaitingInput() {
  const [items, publish] = React.useState<WaitingInput>(NONE);
  const [queue] = React.useState(() => createQueue(publish));
  useOnRemoval(queue.drop);
  return { ...queue, items };
}
