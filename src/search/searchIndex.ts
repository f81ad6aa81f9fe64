import { createPass, type Pass } from '../utils/pass.js';
import { sortIntoBuckets } from '../utils/sortIntoBuckets.js';
import { FIELD_BREAK, fold } from './fold.js';
import { hasOwnBit, masksOf } from './masks.js';
import type { ParsedQuery } from './query.js';
import { EXACT, INSIDE, NO_MATCH, rankText, WORST_RANK } from './rank.js';

/** Positions of the matching options. */
export interface Hits {
  inSourceOrder: Int32Array;
  ranked: Int32Array;
  /** How many at the start of `ranked` equal the query. */
  exactCount: number;
}

export interface SearchIndex {
  /** Folds the texts. `search` finishes whatever is left of it. */
  pass: Pass;
  search: (query: ParsedQuery) => Hits;
}

export function foldFields(fields: string): string {
  const text = fields.includes(FIELD_BREAK)
    ? fields.split(FIELD_BREAK).map(fold).join(FIELD_BREAK)
    : fold(fields);
  // A second spelling, so that "hawaii" finds "Hawaiʻi".
  return text.includes("'") ? [text, text.replaceAll("'", '')].join(FIELD_BREAK) : text;
}

/** The folded text of each option, and its `Masks`. */
interface Columns {
  texts: string[];
  letters: Int32Array;
  initials: Int32Array;
  pairs: Int32Array;
  /** Room for one scan's results. */
  found: Int32Array;
  ranks: Uint8Array;
}

function scan(
  { texts, letters, initials, pairs, found, ranks }: Columns,
  query: ParsedQuery,
  candidates: Int32Array | undefined,
): Hits {
  const total = candidates?.length ?? texts.length;
  const { letters: wantedLetters, pairs: phrasePairs } = masksOf(query.phrase);
  const wantedPairs = query.mode === 'fuzzy' ? 0 : phrasePairs;
  // The first key matches the most options. Where its letter starts no word, the rank is known.
  const isOneLetter = hasOwnBit(query.phrase);
  const insideRank = INSIDE <= WORST_RANK[query.mode] ? INSIDE : NO_MATCH;
  let length = 0;
  for (let i = 0; i < total; i += 1) {
    const position = candidates ? candidates[i]! : i;
    if ((wantedLetters & ~letters[position]!) === 0 && (wantedPairs & ~pairs[position]!) === 0) {
      const isInside = isOneLetter && (initials[position]! & wantedLetters) === 0;
      const rank = isInside ? insideRank : rankText(texts[position]!, query);
      if (rank !== NO_MATCH) {
        found[length] = position;
        ranks[length] = rank;
        length += 1;
      }
    }
  }
  const inSourceOrder = found.slice(0, length);
  const { sorted, starts } = sortIntoBuckets(inSourceOrder, ranks, NO_MATCH);
  return { inSourceOrder, ranked: sorted, exactCount: starts[EXACT + 1]! };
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
  const pairs = new Int32Array(count);
  const columns = {
    texts,
    letters,
    initials,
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
    const hits = scan(columns, query, last?.hits.inSourceOrder);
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

  return { pass, search };
}
