import { sortIntoBuckets } from '../utils/sortIntoBuckets.js';
import { hasOwnBit, masksOf, ONE_LETTER, type Masks } from './masks.js';
import type { ParsedQuery } from './query.js';
import { EXACT, INSIDE, NO_MATCH, rankText, WORST_RANK } from './rank.js';

/** Positions of the matching options. */
export interface Hits {
  inSourceOrder: Int32Array;
  ranked: Int32Array;
  /** Where a longer query need look; `undefined` for everywhere. */
  candidates: Int32Array | undefined;
  /** How many at the start of `ranked` equal the query. */
  exactCount: number;
}

/** The folded text of each option, and its `Masks`. */
export interface Columns extends Record<keyof Masks, Int32Array> {
  texts: string[];
  /** Room for one scan's results. */
  found: Int32Array;
  ranks: Uint8Array;
}

// The loops over masks add up comparisons in place of branching on them: which options match is
// nothing that a processor can predict, and each wrong guess costs more than the test.

/** Puts the positions that have all the letters and pairs in `found`, and counts them. */
function sift(
  { texts, letters, pairs, found }: Columns,
  query: ParsedQuery,
  candidates: Int32Array | undefined,
): number {
  const masks = masksOf(query.phrase);
  const [wantedLetters, wantedPairs] = [masks.letters, query.mode === 'fuzzy' ? 0 : masks.pairs];
  const total = candidates?.length ?? texts.length;
  let count = 0;
  for (let i = 0; i < total; i += 1) {
    const position = candidates ? candidates[i]! : i;
    found[count] = position;
    count +=
      Math.clz32((wantedLetters & ~letters[position]!) | (wantedPairs & ~pairs[position]!)) >> 5;
  }
  return count;
}

/** The first key matches the most options. For `a` to `z`, the masks tell the rank. */
function rankByMasks(
  { texts, initials, leads, found, ranks }: Columns,
  query: ParsedQuery,
  count: number,
) {
  const shift = 31 - Math.clz32(masksOf(query.phrase).letters);
  for (let i = 0; i < count; i += 1) {
    const position = found[i]!;
    const lead = leads[position]!;
    // Inside, at a word's start and at a text's start are three ranks in a row.
    ranks[i] =
      lead & ONE_LETTER
        ? rankText(texts[position]!, query)
        : INSIDE - ((initials[position]! >> shift) & 1) - ((lead >> shift) & 1);
  }
}

const BLOCK = 256;

function rankByText({ texts, initials, found, ranks }: Columns, query: ParsedQuery, count: number) {
  const { phrase, words, mode } = query;
  // Where no word starts with its first letter, a lone word can only be inside one.
  const initial = words.length === 1 && mode !== 'fuzzy' ? masksOf(phrase[0]!).letters : 0;
  for (let start = 0; start < count; start += BLOCK) {
    const end = Math.min(count, start + BLOCK);
    // Waiting for memory is most of the cost. Touched in a tight loop, texts are fetched side by side.
    for (let i = start; i < end; i += 1) {
      ranks[i] = texts[found[i]!]!.length;
    }
    for (let i = start; i < end; i += 1) {
      const position = found[i]!;
      const text = texts[position]!;
      if (initial & ~initials[position]!) {
        ranks[i] = text.includes(phrase) ? INSIDE : NO_MATCH;
      } else {
        ranks[i] = rankText(text, query);
      }
    }
  }
}

/** Drops what ranks below `worst`, and counts the rest. */
function keepMatches({ found, ranks }: Columns, worst: number, count: number): number {
  let kept = 0;
  for (let i = 0; i < count; i += 1) {
    const rank = ranks[i]!;
    found[kept] = found[i]!;
    ranks[kept] = rank;
    kept += (rank - worst - 1) >>> 31;
  }
  return kept;
}

/** Searches the candidates, or else all the options that have been folded so far. */
export function scan(columns: Columns, query: ParsedQuery, candidates?: Int32Array): Hits {
  function match(among: Int32Array | undefined) {
    const count = sift(columns, query, among);
    (hasOwnBit(query.phrase) ? rankByMasks : rankByText)(columns, query, count);
    return columns.found.subarray(0, keepMatches(columns, WORST_RANK[query.mode], count));
  }

  const found = match(candidates);
  const { sorted, starts } = sortIntoBuckets(found, columns.ranks, NO_MATCH);
  // Fresh memory is slow, and the hits of one letter are the most. Their masks find them again.
  let inSourceOrder = hasOwnBit(query.phrase) ? undefined : found.slice();
  return {
    ranked: sorted,
    exactCount: starts[EXACT + 1]!,
    candidates: inSourceOrder,
    get inSourceOrder() {
      return (inSourceOrder ??= match(undefined).slice());
    },
  };
}
