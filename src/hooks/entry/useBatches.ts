'use client';
import * as React from 'react';
import { isPending, type Entry } from '../../entries/entry.js';
import { NONE } from '../../utils/arrays.js';

/** The texts that one key, click or paste entered. They reach the value in one `onChange`. */
export interface Batch {
  event: React.SyntheticEvent;
  entries: Entry[];
  /** The text of the input, if it stays there until it is taken. A list leaves the input at once. */
  typed: string | undefined;
  itemsBefore: readonly unknown[];
  /** Tells whether every entry was taken. Set once the batch has had to wait. */
  done?: Promise<boolean>;
  tellDone?: (isWhole: boolean) => void;
}

export type Batches = ReturnType<typeof useBatches>;

/** The batches that wait for `findOptions` or `onCreate`. */
export function useBatches(sourceId: string) {
  const [waiting] = React.useState(() => new Set<Batch>());
  const [pending, setPending] = React.useState<readonly string[]>(NONE);

  const readPending = () =>
    [...waiting].flatMap(({ entries }) => entries.filter(isPending).map(({ text }) => text));

  const drop = React.useCallback(() => {
    waiting.forEach((batch) => batch.tellDone?.(false));
    waiting.clear();
    setPending(NONE);
  }, [waiting]);

  // What is being created for one source is no option of the next.
  React.useEffect(() => drop, [drop, sourceId]);

  return {
    /** The texts that are being worked on. `readPending` has them ahead of the render. */
    pending,
    readPending,
    drop,
    add(batch: Batch) {
      batch.done = new Promise((resolve) => (batch.tellDone = resolve));
      waiting.add(batch);
      setPending(readPending());
    },
    remove(batch: Batch) {
      waiting.delete(batch);
      setPending(readPending());
    },
    isDropped: (batch: Batch) => batch.done !== undefined && !waiting.has(batch),
    findByText: (text: string) => [...waiting].find((batch) => batch.typed === text),
    /** If any batch waits, a promise of whether all of them were added in whole. */
    whenDone: () =>
      waiting.size > 0
        ? Promise.all([...waiting].map(({ done }) => done)).then((all) => all.every(Boolean))
        : undefined,
  };
}
