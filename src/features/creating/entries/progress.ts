// The machine's steps for entries that are pending: starting on them, and taking their results.
import { isPending, isReady, refuse, type Entry } from './entry.js';
import type { Batch, Results, Step } from './machineTypes.js';

/** Each report of results reads the whole batch and renders, so a long batch makes only so many. */
const MAX_REPORTS = 20;

export const entriesOf = <Cause>(batches: readonly Batch<Cause>[]) =>
  batches.flatMap(({ entries }) => entries);

export function update<Cause>(
  step: Step<Cause>,
  batch: Batch<Cause>,
  map: (entry: Entry) => Entry,
): void {
  step.batches = step.batches.map((each) =>
    each === batch ? { ...batch, entries: batch.entries.map(map) } : each,
  );
}

export function listCreated<Cause>(step: Step<Cause>, entries: readonly Entry[]): void {
  const options = entries.flatMap((entry) =>
    entry.kind === 'option' && entry.isNew ? [entry.option] : [],
  );
  if (options.length > 0) {
    step.effects.push({ type: 'list', options });
  }
}

const isNew = (entry: Entry) =>
  entry.kind === 'create' ||
  entry.kind === 'validate' ||
  entry.kind === 'text' ||
  (entry.kind === 'option' && Boolean(entry.isNew));

const skip = ({ text }: Entry): Entry => ({ text, kind: 'selected' });

/** A text that is being made into a value already is not made into a second one. */
export function createTwinFilter<Cause>({ batches, view }: Step<Cause>): (entry: Entry) => Entry {
  let keys: Set<string> | undefined;
  return (entry) => {
    if (!isNew(entry) || !view.multiple) {
      return entry;
    }
    keys ??= new Set(
      entriesOf(batches)
        .filter(isNew)
        .map(({ text }) => view.keyOf(text)),
    );
    const { size } = keys;
    return keys.add(view.keyOf(entry.text)).size > size ? entry : skip(entry);
  };
}

/** Starts on a batch's next pending entries, as far as what stands before them leaves room. */
export function startWork<Cause>(step: Step<Cause>, id: number): void {
  const index = step.batches.findIndex((batch) => batch.id === id);
  const batch = step.batches[index]!;
  const { multiple, room } = step.view;
  const earlier = entriesOf(step.batches.slice(0, index));
  let used = earlier.filter((each) => isReady(each) || each.kind === 'create').length;

  const entries: Entry[] = [];
  for (const entry of batch.entries) {
    if (entries.length >= batch.entries.length / MAX_REPORTS || (multiple && used >= room)) {
      break;
    }
    if (isPending(entry)) {
      entries.push(entry);
    }
    used += Number(isPending(entry) || isReady(entry));
  }
  if (entries.length > 0) {
    step.effects.push({ type: 'work', id, entries });
  } else {
    update(step, batch, (each) => (isPending(each) ? refuse(each.text, 'full') : each));
  }
}

export function receive<Cause>(step: Step<Cause>, id: number, results: Results): void {
  const batch = step.batches.find((each) => each.id === id);
  const awaited = new Set(batch?.entries);
  // What was given up or replaced exists on the server all the same.
  listCreated(
    step,
    [...results].flatMap(([entry, result]) => (awaited.has(entry) ? [] : result)),
  );
  if (!batch) {
    return;
  }

  const withoutTwin = createTwinFilter(step);
  let absorbed: readonly string[] = [];
  let isOffline = false;
  update(step, batch, (entry) => {
    const result = results.get(entry);
    if (result) {
      absorbed = result.absorbs ?? [];
      isOffline ||= Boolean(result.isOffline);
      return entry.kind === 'lookUp' ? withoutTwin(result) : result;
    }
    if (entry.text === absorbed[0]) {
      absorbed = absorbed.slice(1);
      return skip(entry);
    }
    // After a time-out, each of the other look-ups would take as long to fail.
    return isOffline && entry.kind === 'lookUp' ? { ...entry, isOffline } : entry;
  });
  startWork(step, id);
}
