// A controlled value may lag. These transitions tell the echo of a user's change from the app's own.

export interface KeyedItems {
  items: readonly unknown[];
  keys: readonly unknown[];
}

export interface Echoes {
  /** The keys of the value that the field was last given. */
  given: readonly unknown[];
  /** The changes that have yet to come back, oldest first. */
  sent: readonly KeyedItems[];
  /** Whether the value is one that the user asked for. */
  isEcho: boolean;
  /** Counts the values that the app set of its own accord. */
  overwrites: number;
}

// An app that refuses every change must not make the list grow for ever.
const MAX_SENT = 100;

export const startEchoes = (given: Echoes['given']): Echoes => ({
  given,
  sent: [],
  isEcho: false,
  overwrites: 0,
});

export const afterChange = (echoes: Echoes, change: KeyedItems): Echoes => ({
  ...echoes,
  sent: [...echoes.sent.slice(-MAX_SENT), change],
});

/** The app may have sorted the items, and may have skipped earlier changes. */
export function afterValue({ sent, overwrites }: Echoes, given: Echoes['given']): Echoes {
  const keys = new Set(given);
  const index = sent.findIndex(
    (change) => change.keys.length === given.length && change.keys.every((key) => keys.has(key)),
  );
  return index === -1
    ? { ...startEchoes(given), overwrites: overwrites + 1 }
    : { given, sent: sent.slice(index + 1), isEcho: true, overwrites };
}

export const withoutSent = (echoes: Echoes): Echoes => ({ ...echoes, sent: [], isEcho: false });
