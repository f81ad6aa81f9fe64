import { isSameList } from '../utils/arrays.js';
import { createPass, type Pass } from '../utils/pass.js';
import { sampleSource, SMALL_LIST, type Source } from './source.js';

export type CreateIndex<Index> = (
  options: readonly unknown[],
  read: (option: unknown) => string,
) => Index;

export interface TextSource extends Source {
  read: (option: unknown) => string;
}

interface Shared<Index> extends TextSource {
  create: CreateIndex<Index>;
  sample: unknown[];
  index: Index;
}

/** One field's use of an index. */
export interface Claim<Index> {
  /** Makes sure that an index of another field's reads as this one's would, and then builds it. */
  pass: Pass;
  /** The index, which may be incomplete; `undefined` while it is not sure to be the right one. */
  get: () => Index | undefined;
  /** Offers the index to other fields. Returns the function that ends the offer. */
  hold: () => () => void;
}

// An index is found through the fields that hold it, so it is freed with the last of them.
const holders = new Set<() => Shared<unknown>>();

/** An index over a source: one that is held for the same array and reads the same, else a new one. */
export function claimIndex<Index extends { pass: Pass }>(
  create: CreateIndex<Index>,
  source: TextSource,
): Claim<Index> {
  const { options, read } = source;
  const sample = sampleSource(source);
  const refuted = new WeakSet<Shared<unknown>>();
  let current: { shared: Shared<Index>; check: Pass } | undefined;

  const fits = (other: Shared<unknown>): other is Shared<Index> =>
    other.options === options &&
    other.create === create &&
    isSameList(other.sample, sample) &&
    !refuted.has(other);

  function choose() {
    const shared: Shared<Index> = Array.from(holders, (holder) => holder()).find(fits) ?? {
      options,
      read,
      create,
      sample,
      index: create(options, read),
    };
    // Inline accessors are never the same function, so only reading every option can tell.
    const isSure = shared.read === read || options.length <= SMALL_LIST;
    const check = createPass(isSure ? 0 : options.length, (position) => {
      if (!refuted.has(shared) && read(options[position]) !== shared.read(options[position])) {
        refuted.add(shared);
      }
    });
    return { shared, check };
  }

  function resolve() {
    if (!current || refuted.has(current.shared)) {
      current = choose();
    }
    return current;
  }
  const getShared = () => resolve().shared;
  const left = () => resolve().check.left() + getShared().index.pass.left();

  function advance(limit: number) {
    const { shared, check } = resolve();
    (check.left() > 0 ? check : shared.index.pass).advance(limit);
    return left() > 0;
  }

  return {
    pass: {
      advance,
      left,
      finish() {
        while (left() > 0) {
          advance(options.length);
        }
      },
    },
    get: () => (resolve().check.left() > 0 ? undefined : getShared().index),
    hold() {
      resolve();
      const holder = () => current!.shared;
      holders.add(holder);
      return () => void holders.delete(holder);
    },
  };
}
