import { isSameProps } from '../../../utils/props.js';
import type { Entry } from './entry.js';
import { IDLE, transition } from './machine.js';
import type { Effect, EntryEvent, EntryState, View } from './machineTypes.js';
import { workThrough } from './workThrough.js';

/** What carries out the effects. Each method is that of the latest render. */
export interface Host<Cause> {
  view: View;
  /** Gives the result of a look-up or creation, or a promise of it. It never throws. */
  work: (entry: Entry) => Entry | Promise<Entry>;
  run: (effect: Extract<Effect<Cause>, { type: 'list' | 'add' | 'write' | 'select' }>) => void;
  sourceId: string;
}

interface Output<Cause> {
  publish: (state: EntryState<Cause>) => void;
  /** Runs an event that came by itself and renders at once, so that the next one meets its value. */
  flush: (run: () => void) => void;
}

/** Feeds the machine one event at a time, and runs its effects. */
export function createRunner<Cause>({ publish, flush }: Output<Cause>) {
  let state: EntryState<Cause> = IDLE;
  let getHost: (() => Host<Cause>) | undefined;
  let queue: EntryEvent<Cause>[] | undefined;
  let waiters: Array<(isAllAdded: boolean) => void> = [];

  function start(id: number, entries: Entry[], { sourceId }: Host<Cause>) {
    const isCurrent = () => getHost?.().sourceId === sourceId;
    const batchOf = ({ batches }: EntryState<Cause>) => batches.find((batch) => batch.id === id);
    let wanted = { all: [] as readonly Entry[] | undefined, set: new Set<Entry>() };
    function isWanted(entry: Entry) {
      const all = batchOf(state)?.entries;
      wanted = wanted.all === all ? wanted : { all, set: new Set(all) };
      return isCurrent() && wanted.set.has(entry);
    }

    const results = workThrough(entries, (entry) => getHost!().work(entry), isWanted);
    if (results instanceof Promise) {
      void results.then((late) => {
        if (isCurrent()) {
          flush(() => send({ type: 'results', id, results: late }));
        }
      });
    } else {
      send({ type: 'results', id, results });
    }
  }

  function settle(isAllAdded: boolean) {
    waiters.forEach((resolve) => resolve(isAllAdded));
    waiters = [];
  }

  function drain(events: EntryEvent<Cause>[], host: Host<Cause>) {
    // No render comes between these events, so the text that one writes is passed to the next.
    let { view } = host;
    for (let event; (event = events.shift());) {
      const [next, effects] = transition(state, event, view);
      state = next;
      for (const effect of effects) {
        if (effect.type === 'work') {
          start(effect.id, effect.entries, host);
        } else if (effect.type === 'settle') {
          settle(effect.isAllAdded);
        } else {
          view = effect.type === 'write' ? { ...view, text: effect.text } : view;
          host.run(effect);
        }
      }
      if (events.length === 0 && event.type !== 'pause') {
        events.push({ type: 'pause' });
      }
    }
  }

  /** An event that an effect causes waits for its turn. */
  function send(event: EntryEvent<Cause>) {
    if (queue) {
      queue.push(event);
    } else if (getHost) {
      const before = state;
      try {
        drain((queue = [event]), getHost());
      } finally {
        queue = undefined;
        if (!isSameProps({ ...before }, { ...state })) {
          publish(state);
        }
      }
    }
  }

  return {
    send,
    getState: () => state,
    connect: (host: () => Host<Cause>) => void (getHost = host),
    /** Late results then change nothing. */
    disconnect() {
      getHost = undefined;
      settle(false);
    },
    whenDone: () =>
      state.batches.length > 0
        ? new Promise<boolean>((resolve) => waiters.push(resolve))
        : undefined,
  };
}
