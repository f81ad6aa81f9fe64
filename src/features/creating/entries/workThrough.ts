import type { Entry } from './entry.js';
import type { Results } from './machineTypes.js';

/** After this many promises that may have settled at once, the page is given time to paint. */
const MAX_WITHOUT_PAINT = 10;

/**
 * Works on entries one after another, for as long as they are wanted. The results are a promise only
 * if one of them is.
 */
export function workThrough(
  entries: readonly Entry[],
  work: (entry: Entry) => Entry | Promise<Entry>,
  isWanted: (entry: Entry) => boolean,
): Results | Promise<Results> {
  const results = new Map<Entry, Entry>();

  /** Returns whether to go on. Some results change what is to become of the next entries. */
  function keep(index: number, result: Entry) {
    results.set(entries[index]!, result);
    return index + 1 < entries.length && !result.isOffline && !result.absorbs?.length;
  }

  async function finish(from: number, first: Promise<Entry>) {
    let index = from;
    let result = await first;
    while (keep(index, result) && isWanted(entries[(index += 1)]!)) {
      result = await work(entries[index]!);
    }
    if (results.size > MAX_WITHOUT_PAINT) {
      await new Promise((resolve) => setTimeout(resolve));
    }
    return results;
  }

  for (const [index, entry] of entries.entries()) {
    const result = work(entry);
    if (result instanceof Promise) {
      return finish(index, result);
    }
    if (!keep(index, result)) {
      break;
    }
  }
  return results;
}
