'use client';
import * as React from 'react';
import { useEventCallback } from '@mui/material/utils';
import { NONE } from '../../utils/arrays.js';
import { isPending, type Entry } from './entries/entry.js';

/** The texts that one key, click or paste entered. They reach the value in one `onChange`. */
export interface Batch {
  event: React.SyntheticEvent;
  entries: Entry[];
  /** What has become of the entries so far. */
  results: Entry[];
  /** The text of the input, if it stays there until it is taken. A list leaves the input at once. */
  typed: string | undefined;
  itemsBefore: readonly unknown[];
  sourceId: string;
  hasWaited?: boolean;
}

/** Settles with whether every entry of a batch was taken. */
interface Wait {
  done: Promise<boolean>;
  settle: (isWhole: boolean) => void;
}

export type Batches = ReturnType<typeof useBatches>;

/** The batches that wait for `findOptions` or `onCreate`. */
export function useBatches(sourceId: string, onCutOff: (batch: Batch) => void) {
  const [waiting] = React.useState(() => new Map<Batch, Wait>());
  const [pending, setPending] = React.useState<readonly string[]>(NONE);

  const readPending = () =>
    [...waiting.keys()].flatMap(({ entries }) => entries.filter(isPending).map(({ text }) => text));

  const findByText = (text: string) => [...waiting.keys()].find((batch) => batch.typed === text);

  const drop = React.useCallback(() => {
    waiting.forEach(({ settle }) => settle(false));
    waiting.clear();
    setPending(NONE);
  }, [waiting]);

  // What is being created for one source is no option of the next. A field that is hidden or gone
  // ends its batches too. If it goes on, it hears which ones were cut off.
  const cutOff = React.useRef<Batch[]>([]);
  const tellCutOff = useEventCallback(() => cutOff.current.splice(0).forEach(onCutOff));
  React.useEffect(() => {
    tellCutOff();
    return () => {
      cutOff.current = [...waiting.keys()];
      drop();
    };
  }, [sourceId, waiting, drop, tellCutOff]);

  return {
    /** The texts that are being worked on. `readPending` has them ahead of the render. */
    pending,
    readPending,
    drop,
    add(batch: Batch) {
      let settle!: Wait['settle'];
      const done = new Promise<boolean>((resolve) => (settle = resolve));
      batch.hasWaited = true;
      waiting.set(batch, { done, settle });
      setPending(readPending());
    },
    /** `land` tells whether every entry was taken. */
    finish(batch: Batch, land: () => boolean) {
      const { settle } = waiting.get(batch)!;
      waiting.delete(batch);
      setPending(readPending());
      settle(land());
    },
    isDropped: (batch: Batch) => Boolean(batch.hasWaited) && !waiting.has(batch),
    holds: (text: string) => findByText(text) !== undefined,
    /** Lets the text of a waiting batch leave the input. Tells whether there was such a batch. */
    release(text: string) {
      const batch = findByText(text);
      if (batch) {
        batch.typed = undefined;
      }
      return batch !== undefined;
    },
    /** If any batch waits, a promise of whether all of them were added in whole. */
    whenDone: () =>
      waiting.size > 0
        ? Promise.all([...waiting.values()].map(({ done }) => done)).then((all) =>
            all.every(Boolean),
          )
        : undefined,
  };
}
