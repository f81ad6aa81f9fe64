import { warnInDevelopment } from '../../../utils/warn.js';
import { isTaken, refuse, type Entry } from './entry.js';
import { fitEntries } from './planEntries.js';

interface Resolution {
  /** How many more values the field can hold. */
  room: number;
  /** Asks a server what a text is. */
  lookUp: (text: string) => Promise<Entry>;
  /** Gives the new option, `null` to cancel, or a promise of either. */
  create: (text: string) => unknown;
  /** Called before each wait. */
  onWait: () => void;
  isDropped: () => boolean;
  /** Called for each entry in turn, with what became of it. */
  onResult: (entry: Entry) => void;
  onDone: () => void;
}

const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

function toEntry(text: string, option: unknown): Entry {
  if (option === undefined) {
    warnInDevelopment('`onCreate` returned nothing. Return the new option, or `null` to cancel.');
    return refuse(text, 'failed');
  }
  return option === null
    ? refuse(text, 'cancelled')
    : { text, kind: 'option', option, isNew: true };
}

/**
 * Looks up and creates the pending entries one after another, since `onCreate` may open a dialog or
 * call a server. If no result is a promise, all of it happens before this returns.
 */
export async function resolveEntries(entries: Entry[], resolution: Resolution): Promise<void> {
  let { room } = resolution;
  function waitFor<Result>(promise: PromiseLike<Result>) {
    resolution.onWait();
    return promise;
  }

  for (const planned of entries) {
    const { text } = planned;
    // What the look-ups before it found may have filled the field.
    let entry = fitEntries([planned], room)[0]!;
    try {
      if (entry.kind === 'lookUp') {
        entry = await waitFor(resolution.lookUp(text));
      }
      if (entry.kind === 'create' && !resolution.isDropped()) {
        const result = resolution.create(text);
        entry = toEntry(text, isPromise(result) ? await waitFor(result) : result);
      }
    } catch {
      entry = refuse(text, 'failed');
    }
    if (resolution.isDropped()) {
      return;
    }
    room -= Number(isTaken(entry));
    resolution.onResult(entry);
  }
  resolution.onDone();
}
