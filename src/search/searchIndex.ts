import { createPass, type Pass } from '../utils/pass.js';
import { FIELD_BREAK, fold } from './fold.js';
import { masksOf } from './masks.js';
import type { ParsedQuery } from './query.js';
import { scan, type Hits } from './scan.js';

export interface SearchIndex {
  /** Folds the texts. `search` finishes whatever is left of it. */
  pass: Pass;
  search: (query: ParsedQuery) => Hits;
  /** Searches the options that the pass has reached. */
  searchSoFar: (query: ParsedQuery) => Hits;
}

export function foldFields(fields: string): string {
  const text = fields.includes(FIELD_BREAK)
    ? fields.split(FIELD_BREAK).map(fold).join(FIELD_BREAK)
    : fold(fields);
  // A second spelling, so that "hawaii" finds "Hawaiʻi".
  return text.includes("'") ? [text, text.replaceAll("'", '')].join(FIELD_BREAK) : text;
}

/** `readFields` gives the texts of an option, joined by `FIELD_BREAK`. Nothing is read up front. */
export function createSearchIndex<Option>(
  options: readonly Option[],
  readFields: (option: Option) => string,
): SearchIndex {
  const count = options.length;
  const texts: string[] = [];
  const letters = new Int32Array(count);
  const initials = new Int32Array(count);
  const leads = new Int32Array(count);
  const pairs = new Int32Array(count);
  const columns = {
    texts,
    letters,
    initials,
    leads,
    pairs,
    found: new Int32Array(count),
    ranks: new Uint8Array(count),
  };
  const pass = createPass(count, (position) => {
    const text = foldFields(readFields(options[position]!));
    texts.push(text);
    const masks = masksOf(text);
    letters[position] = masks.letters;
    initials[position] = masks.initials;
    leads[position] = masks.leads;
    pairs[position] = masks.pairs;
  });

  // The searches that led to the current one: typing narrows the last, erasing returns to one.
  let trail: Array<{ query: ParsedQuery; hits: Hits }> = [];

  function search(query: ParsedQuery): Hits {
    pass.finish();
    trail = trail.filter(
      (step) => step.query.mode === query.mode && query.phrase.startsWith(step.query.phrase),
    );
    const last = trail.at(-1);
    if (last?.query.phrase === query.phrase) {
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
    trail.push({ query, hits });
    return hits;
  }

  return { pass, search, searchSoFar: (query) => scan(columns, query) };
}
