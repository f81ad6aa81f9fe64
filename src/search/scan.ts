import { sortIntoBuckets } from '../utils/sortIntoBuckets.js';
import { has, include, keepCommon, moveToList, type BitSet } from './bitSets.js';
import { FIELD_BREAK } from './fold.js';
import type { ParsedQuery } from './query.js';
import { rankText } from './rank.js';
import { INSIDE, NO_MATCH, PLACE, PREFIX, WORD_START } from './ranks.js';
import { isGap, UNFINISHED } from './spelling.js';
import { ANYWHERE, findTraits, INDEXED, INTRICATE, letterTrait, PAIRS } from './traits.js';

/** Positions of the matching options. */
export interface Hits {
  inOptionOrder: Int32Array;
  ranked: Int32Array;
  /** Where each rank begins in `ranked`. */
  starts: Int32Array;
  /** Where a longer query need look; `undefined` for everywhere. */
  candidates: Int32Array | undefined;
}

export interface Columns {
  /** The spelt text of each option. */
  texts: string[];
  /** The options that have a trait. */
  setOf: (trait: number) => BitSet;
  /** Room for one scan's results. */
  found: Int32Array;
  ranks: Uint8Array;
}

/** The first key matches the most options. For `a` to `z`, the traits tell the rank. */
function scanForLetter({ setOf, found }: Columns, { phrase, worst }: ParsedQuery): Hits {
  const left = setOf(INDEXED).slice();
  const starts = new Int32Array(NO_MATCH + 1);
  let count = 0;
  for (let rank = 0; rank <= ANYWHERE; rank += PREFIX) {
    if ((rank & PLACE) <= worst) {
      count = moveToList(left, setOf(letterTrait(phrase.charCodeAt(0), rank)), found, count);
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
        const taken = setOf(INDEXED).map((bits, block) => bits & ~left[block]!);
        moveToList(taken, taken, (inOptionOrder = new Int32Array(count)), 0);
      }
      return inOptionOrder;
    },
  };
}

/** So few texts are read sooner than the sets of a long list. */
const FEW = 512;

/** Puts the positions that have the query's letters and pairs in `found`, and counts them. */
function sift(
  { setOf, found }: Columns,
  { phrase, slips, mode }: ParsedQuery,
  candidates: Int32Array | undefined,
): number {
  if (candidates && candidates.length < FEW) {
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
  // A slip brings in one letter at most, and three pairs.
  keepCommon(kept, setsIn(ANYWHERE * 4, INDEXED), slips);
  if (slips > 0 ? slips === 1 : mode !== 'fuzzy') {
    keepCommon(kept, setsIn(PAIRS, Infinity), 3 * slips);
  }
  return moveToList(kept, kept, found, 0);
}

/** Whether a text starts with the phrase, and has more than separators after it. */
const goesOn = (text: string, phrase: string) =>
  text.length > phrase.length &&
  phrase !== '' &&
  text.startsWith(phrase) &&
  !isGap(text.charCodeAt(text.length - 1));

const BLOCK = 256;

/** Keeps those of the first `total` in `found` that match, and counts them. */
function matchByText(
  { texts, setOf, found, ranks }: Columns,
  query: ParsedQuery,
  total: number,
): number {
  const { phrase, slips, mode } = query;
  // Where no word starts with its first letter, a lone word can only be inside one, in one piece.
  const isLone = mode === 'contains' && slips === 0 && /^\p{L}+$/u.test(phrase);
  const withInitial = setOf(letterTrait(phrase.charCodeAt(0) | 0, WORD_START));
  const intricate = setOf(INTRICATE);
  let count = 0;
  for (let start = 0; start < total; start += BLOCK) {
    const end = Math.min(total, start + BLOCK);
    // Waiting for memory is most of the cost. Touched in a tight loop, texts are fetched side by side.
    for (let i = start; i < end; i += 1) {
      ranks[i] = texts[found[i]!]!.length;
    }
    for (let i = start; i < end; i += 1) {
      const position = found[i]!;
      const text = texts[position]!;
      const isPlain = !has(intricate, position);
      let rank = PREFIX;
      if (isPlain && isLone && !has(withInitial, position)) {
        rank = text.includes(phrase) ? INSIDE : NO_MATCH;
      } else if (!(isPlain && goesOn(text, phrase))) {
        rank = rankText(text, query);
      }
      found[count] = position;
      ranks[count] = rank;
      count += Number(rank < NO_MATCH);
    }
  }
  return count;
}

/** Searches the candidates, or else all the options that have been spelt so far. */
export function scan(columns: Columns, query: ParsedQuery, candidates?: Int32Array): Hits {
  if (/^[a-z]$/.test(query.phrase)) {
    return scanForLetter(columns, query);
  }
  const count = matchByText(columns, query, sift(columns, query, candidates));
  const inOptionOrder = columns.found.slice(0, count);
  const { sorted, starts } = sortIntoBuckets(inOptionOrder, columns.ranks, NO_MATCH);
  return { ranked: sorted, starts, inOptionOrder, candidates: inOptionOrder };
}
