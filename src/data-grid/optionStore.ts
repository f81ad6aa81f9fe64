/** Gives the options for some ids, each beside its id. */
export type Resolve = (ids: unknown[], signal: AbortSignal) => Promise<Array<[unknown, unknown]>>;

export type OptionStore = ReturnType<typeof createOptionStore>;

/** A batch leaves once no new id has come for so long, so a scroll is not one request a frame. */
const GATHER_MS = 50;

/** The options that one column of one grid has learnt of: resolved, picked or created. */
export function createOptionStore(sourceId: string) {
  const options = new Map<unknown, unknown>();
  /** For each id that was asked for, its request, or how that ended. */
  const asked = new Map<unknown, Promise<void> | 'answered' | 'failed'>();
  const listeners = new Set<() => void>();
  const controller = new AbortController();
  let batch: ReturnType<typeof createBatch> | undefined;

  async function load(ids: unknown[], resolve: Resolve) {
    let outcome: 'answered' | 'failed' = 'failed';
    try {
      const found = await resolve(ids, controller.signal);
      found.forEach(([id, option]) => options.set(id, option));
      outcome = 'answered';
    } finally {
      ids.forEach((id) => asked.set(id, outcome));
      listeners.forEach((listener) => listener());
    }
  }

  function createBatch() {
    const ids: unknown[] = [];
    let timer: ReturnType<typeof setTimeout>;
    let send: (resolve: Resolve) => void;
    const done = new Promise<Resolve>((ready) => (send = ready)).then((resolve) => {
      batch = undefined;
      return load(ids, resolve);
    });
    // An id that fails shows as itself. The error is already reported, and only an export rejects with it.
    done.catch(() => {});
    return {
      add(id: unknown, resolve: Resolve) {
        ids.push(id);
        clearTimeout(timer);
        timer = setTimeout(send, GATHER_MS, resolve);
        return done;
      },
    };
  }

  return {
    sourceId,
    options,
    /** Those that the user created, by id, until the app lists them. */
    created: new Map<unknown, unknown>(),
    /** Asks for an id, once. Returns its request while that is under way. */
    request(id: unknown, resolve: Resolve): Promise<void> | undefined {
      // A server's render would not wait for the answer.
      if (!asked.has(id) && typeof document !== 'undefined') {
        asked.set(id, (batch ??= createBatch()).add(id, resolve));
      }
      const state = asked.get(id);
      return typeof state === 'string' ? undefined : state;
    },
    hasEnded: (id: unknown) => typeof asked.get(id) === 'string',
    forgetFailures: () => asked.forEach((state, id) => state === 'failed' && asked.delete(id)),
    whenLoaded: () => Promise.all(new Set<unknown>(asked.values())),
    subscribe(listener: () => void) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    abort() {
      listeners.clear();
      controller.abort();
    },
  };
}
