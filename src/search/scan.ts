import { sortIntoBuckets } from '../utils/sortIntoBuckets.js';
import { has, include, keepCommon, moveToList, type BitSet } from './bitSets.js';
import { FIELD_BREAK } from './fold.js';
import type { ParsedQuery } from './query.js';
import { rankText } from './rank.js';
import { INSIDE, NO_MATCH, PLACE, PREFIX, WORD_START } from './ranks.js';
import { isGap, UNFINISHED } from './normalize.js';
import { ANYWHERE, findTraits, INDEXED, HAS_BREAKS, letterTrait, PAIRS } from './traits.js';

/** Positions of the matching options. */
export interface Hits {
  inOptionOrder: Int32Array;
  ranked: Int32Array;
  /** Where each rank begins in `ranked`. */
  starts: Int32Array;
  /** The options that a longer query can still match; `undefined` for all. */
  candidates: Int32Array | undefined;
}

export interface Columns {
  /** The normalized text of each option. */
  texts: string[];
  /** The options that have a trait. */
  setOf: (trait: number) => BitSet;
  /** Buffers for one scan's results. */
  found: Int32Array;
  ranks: Uint8Array;
}

/** A single letter matches the most options. For `a` to `z`, the traits tell the rank. */
function scanForLetter({ setOf, found }: Columns, { phrase, worst }: ParsedQuery): Hits {
  const unmatched = setOf(INDEXED).slice();
  const starts = new Int32Array(NO_MATCH + 1);
  let count = 0;
  for (let rank = 0; rank <= ANYWHERE; rank += PREFIX) {
    if ((rank & PLACE) <= worst) {
      count = moveToList(unmatched, setOf(letterTrait(phrase.charCodeAt(0), rank)), found, count);
      starts.fill(count, rank + 1);
    }
  }
  let inOptionOrder: Int32Array | undefined;
  return {
    ranked: found.slice(0, count),
    starts,
    candidates: undefined,
    get inOptionOrder() {
      if (!inOptionOrder) {
        const matched = setOf(INDEXED).map((bits, block) => bits & ~unmatched[block]!);
        moveToList(matched, matched, (inOptionOrder = new Int32Array(count)), 0);
      }
      return inOptionOrder;
    },
  };
}

/** Below this many candidates, reading their texts is faster than intersecting the bit sets. */
const FEW_CANDIDATES = 512;

/** Puts the positions that have the query's letters and pairs in `found`, and counts them. */
function findCandidates(
  { setOf, found }: Columns,
  { phrase, typos, mode }: ParsedQuery,
  candidates: Int32Array | undefined,
): number {
  if (candidates && candidates.length < FEW_CANDIDATES) {
    found.set(candidates);
    return candidates.length;
  }
  const kept = setOf(INDEXED).slice();
  if (candidates) {
    kept.fill(0);
    for (let i = 0; i < candidates.length; i += 1) {
      include(kept, candidates[i]!);
    }
  }
  const traits = new Set<number>();
  // The letters on either side of a separator may be in different fields.
  findTraits(phrase.split(UNFINISHED)[0]!.replaceAll(' ', FIELD_BREAK), (trait) =>
    traits.add(trait),
  );
  const setsIn = (from: number, to: number) =>
    [...traits].filter((trait) => trait >= from && trait < to).map(setOf);
  // A typo changes at most one letter and three pairs.
  keepCommon(kept, setsIn(ANYWHERE * 4, INDEXED), typos);
  if (typos > 0 ? typos === 1 : mode !== 'fuzzy') {
    keepCommon(kept, setsIn(PAIRS, Infinity), 3 * typos);
  }
  return moveToList(kept, kept, found, 0);
}

/** Whether a text starts with the phrase, and has more than separators after it. */
const isProperPrefix = (text: string, phrase: string) =>
  text.length > phrase.length &&
  phrase !== '' &&
  text.startsWith(phrase) &&
  !isGap(text.charCodeAt(text.length - 1));

/** Keeps those of the first `total` in `found` that match, and counts them. */
function matchByText(
  { texts, setOf, found, ranks }: Columns,
  query: ParsedQuery,
  total: number,
): number {
  const { phrase, typos, mode } = query;
  // If no word of a text starts with the query's first letter, a substring test decides.
  const isSingleWord = mode === 'contains' && typos === 0 && /^\p{L}+$/u.test(phrase);
  const withInitial = setOf(letterTrait(phrase.charCodeAt(0) | 0, WORD_START));
  const withBreaks = setOf(HAS_BREAKS);
  let count = 0;
  for (let i = 0; i < total; i += 1) {
    const position = found[i]!;
    const text = texts[position]!;
    const isPlain = !has(withBreaks, position);
    let rank: number;
    if (isPlain && isSingleWord && !has(withInitial, position)) {
      rank = text.includes(phrase) ? INSIDE : NO_MATCH;
    } else {
      rank = isPlain && isProperPrefix(text, phrase) ? PREFIX : rankText(text, query);
    }
    if (rank < NO_MATCH) {
      found[count] = position;
      ranks[count] = rank;
      count += 1;
    }
  }
  return count;
}

/** Searches the candidates, or else all the options that have been normalized so far. */
export function scan(columns: Columns, query: ParsedQuery, candidates?: Int32Array): Hits {
  if (/^[a-z]$/.test(query.phrase)) {
    return scanForLetter(columns, query);
  }
  const count = matchByText(columns, query, findCandidates(columns, query, candidates));
  const inOptionOrder = columns.found.slice(0, count);
  const { sorted, starts } = sortIntoBuckets(inOptionOrder, columns.ranks, NO_MATCH);
  return { ranked: sorted, starts, inOptionOrder, candidates: inOptionOrder };
}
