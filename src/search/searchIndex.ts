import { createTask, type Task } from '../utils/task.js';
import { include, type BitSet } from './bitSets.js';
import { slipsIn, type ParsedQuery } from './query.js';
import { scan, type Hits } from './scan.js';
import { spellFields } from './spelling.js';
import { findTraits, INDEXED } from './traits.js';

export interface SearchIndex {
  /** Spells the texts. `search` finishes whatever is left of it. */
  task: Task;
  /** The matches, found among those of the searches before it. */
  search: (query: ParsedQuery) => Hits;
  /** Searches afresh the options that the task has reached. */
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

  // The one option that has a key, or -1 once there are more.
  const owners = new Map<string, number>();

  function store(position: number) {
    const text = spellFields(readAt(position), (key) => {
      const owner = owners.get(key) ?? position;
      owners.set(key, owner === position ? owner : -1);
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
    if (position === count - 1 || owners.size > MAX_KEYS_REMEMBERED) {
      owners.clear();
    }
  });

  // The searches that led to the current one: typing narrows the last, erasing returns to one.
  // Each number of slips has its own.
  const trails: Array<Array<{ key: string; hits: Hits }>> = [[], [], []];

  function search(query: ParsedQuery): Hits {
    task.finish();
    const { mode, words, slips } = query;
    // A word that has grown long enough for a slip finds more than it did.
    const key = [mode, words.map((word) => Math.min(slips, slipsIn(word)) + word)].join();
    const trail = (trails[slips] = trails[slips]!.filter((step) => key.startsWith(step.key)));
    const last = trail.at(-1);
    if (last?.key === key) {
      return last.hits;
    }
    const hits = scan(columns, query, last?.hits.candidates);
    // Steps that ruled out little are not worth their memory: a query has up to 500 of them.
    if (
      last &&
      trail.length > 4 &&
      hits.ranked.length > Math.max(1000, last.hits.ranked.length / 2)
    ) {
      trail.pop();
    }
    trail.push({ key, hits });
    return hits;
  }

  return { task, search, scan: (query) => scan(columns, query), readAt };
}
