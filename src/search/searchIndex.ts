import { createTask, type Task } from '../utils/task.js';
import { include, type BitSet } from './bitSets.js';
import { allowedTypos, type ParsedQuery } from './query.js';
import { scan, type Hits } from './scan.js';
import { normalizeFields } from './normalize.js';
import { findTraits, INDEXED } from './traits.js';

export interface SearchIndex {
  /** Builds the index. `search` finishes whatever is left of it. */
  task: Task;
  /** Searches all options. A query that extends the last one looks only among its hits. */
  search: (query: ParsedQuery) => Hits;
  /** Searches the options indexed so far, without using or keeping earlier hits. */
  scan: (query: ParsedQuery) => Hits;
  /** The texts of an option, as they were given. */
  readAt: (position: number) => string;
}

const MAX_KEYS_REMEMBERED = 200_000;

/** `readFields` gives the texts of an option, joined by `FIELD_BREAK`. Nothing is read up front. */
export function createSearchIndex<Option>(
  options: readonly Option[],
  readFields: (option: Option) => string,
): SearchIndex {
  const count = options.length;
  const readAt = (position: number) => readFields(options[position]!);
  const texts: string[] = [];
  const sets: BitSet[] = [];
  const setOf = (trait: number) => (sets[trait] ??= new Int32Array(Math.ceil(count / 32)));
  const columns = { texts, setOf, found: new Int32Array(count), ranks: new Uint8Array(count) };

  // For each search key, the position of the one option that has it, or -1 if several do.
  const keyOwners = new Map<string, number>();

  function store(position: number) {
    const text = normalizeFields(readAt(position), (key) => {
      const owner = keyOwners.get(key) ?? position;
      keyOwners.set(key, owner === position ? owner : -1);
      if (owner !== position && owner !== -1) {
        sets.forEach((set) => (set[owner >> 5]! &= ~(1 << owner)));
        store(owner);
      }
      return owner !== position;
    });
    texts[position] = text;
    include(setOf(INDEXED), position);
    findTraits(text, (trait) => include(setOf(trait), position));
  }

  const task = createTask(count, (position) => {
    store(position);
    if (position === count - 1 || keyOwners.size > MAX_KEYS_REMEMBERED) {
      keyOwners.clear();
    }
  });

  // The searches that led to the current one: typing narrows the last, erasing returns to one.
  // There is one history for each number of allowed typos.
  const histories: Array<Array<{ key: string; hits: Hits }>> = [[], [], []];

  function search(query: ParsedQuery): Hits {
    task.finish();
    const { mode, words, typos } = query;
    // A word that has grown long enough for a typo finds more than it did.
    const key = [mode, words.map((word) => Math.min(typos, allowedTypos(word)) + word)].join();
    const history = (histories[typos] = histories[typos]!.filter((step) =>
      key.startsWith(step.key),
    ));
    const last = history.at(-1);
    if (last?.key === key) {
      return last.hits;
    }
    const hits = scan(columns, query, last?.hits.candidates);
    // Steps that ruled out little are not worth their memory: a query has up to 500 of them.
    if (
      last &&
      history.length > 4 &&
      hits.ranked.length > Math.max(1000, last.hits.ranked.length / 2)
    ) {
      history.pop();
    }
    history.push({ key, hits });
    return hits;
  }

  return { task, search, scan: (query) => scan(columns, query), readAt };
}
