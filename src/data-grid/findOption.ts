import type { Mapping } from '../options/mapping.js';

// Kept with the array, so that columns made anew on each render do not index it again.
const indexes = new WeakMap<readonly unknown[], Map<unknown, unknown>>();

/** Finds options by their id or key. Sorting asks for every row, so a search would be too slow. */
export function createOptionFinder(options: readonly unknown[], { identify }: Mapping) {
  let own: Map<unknown, unknown> | undefined;

  return (id: unknown): unknown => {
    if (!own) {
      // Other accessors may have made that index, so it gives only a guess.
      const guess = indexes.get(options)?.get(id);
      if (guess != null && identify(guess) === id) {
        return guess;
      }
      const index = new Map<unknown, unknown>();
      options.forEach((option) => {
        const key = identify(option);
        index.set(key, index.get(key) ?? option);
      });
      indexes.set(options, (own = index));
    }
    return own.get(id);
  };
}
