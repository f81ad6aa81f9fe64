import { isSameList } from '../utils/arrays.js';
import { createTask, type Task } from '../utils/task.js';
import { sampleProjection, SMALL_LIST, type Projection } from './projection.js';

export type CreateIndex<Index> = (
  options: readonly unknown[],
  read: (option: unknown) => string,
) => Index;

export interface TextProjection extends Projection {
  read: (option: unknown) => string;
}

interface Shared<Index> extends TextProjection {
  create: CreateIndex<Index>;
  sample: unknown[];
  index: Index;
}

/** One field's use of an index. */
export interface IndexHandle<Index> {
  /** Checks that a borrowed index has this field's texts, and then finishes building it. */
  task: Task;
  /** The index, which may be incomplete; `undefined` until that check is done. */
  get: () => Index | undefined;
  /** Offers the index to other fields. Returns the function that ends the offer. */
  share: () => () => void;
}

// An index is found through the fields that use it, so it is freed with the last of them.
const offers = new Set<() => Shared<unknown>>();

/** Borrows another field's index if it has the same array and the same texts, or else creates one. */
export function acquireIndex<Index extends { task: Task }>(
  create: CreateIndex<Index>,
  projection: TextProjection,
): IndexHandle<Index> {
  const { options, read } = projection;
  const sample = sampleProjection(projection);
  const mismatched = new WeakSet<Shared<unknown>>();
  let current: { shared: Shared<Index>; check: Task } | undefined;

  const fits = (other: Shared<unknown>): other is Shared<Index> =>
    other.options === options &&
    other.create === create &&
    isSameList(other.sample, sample) &&
    !mismatched.has(other);

  function choose() {
    const shared: Shared<Index> = Array.from(offers, (offer) => offer()).find(fits) ?? {
      options,
      read,
      create,
      sample,
      index: create(options, read),
    };
    // Inline accessors are never the same function, so only reading every option can tell.
    const isVerified = shared.read === read || options.length <= SMALL_LIST;
    const check = createTask(isVerified ? 0 : options.length, (position) => {
      if (!mismatched.has(shared) && read(options[position]) !== shared.read(options[position])) {
        mismatched.add(shared);
      }
    });
    return { shared, check };
  }

  function resolve() {
    if (!current || mismatched.has(current.shared)) {
      current = choose();
    }
    return current;
  }
  const getShared = () => resolve().shared;
  const remaining = () => resolve().check.remaining() + getShared().index.task.remaining();

  function advance(limit: number) {
    const { shared, check } = resolve();
    (check.remaining() > 0 ? check : shared.index.task).advance(limit);
    return remaining() > 0;
  }

  return {
    task: {
      advance,
      remaining,
      finish() {
        while (remaining() > 0) {
          advance(options.length);
        }
      },
    },
    get: () => (resolve().check.remaining() > 0 ? undefined : getShared().index),
    share() {
      resolve();
      const offer = () => current!.shared;
      offers.add(offer);
      return () => void offers.delete(offer);
    },
  };
}
