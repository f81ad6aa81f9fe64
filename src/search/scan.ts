import { sortIntoBuckets } from '../utils/sortIntoBuckets.js';
import { FIELD_BREAK } from './fold.js';
import { A, HAS_CASE, HAS_KEYS, hasOwnBit, masksOf, type Masks } from './masks.js';
import type { ParsedQuery } from './query.js';
import { rankText } from './rank.js';
import { INSIDE, NO_MATCH, PREFIX } from './ranks.js';
import { isGap, UNFINISHED } from './spelling.js';

/** Positions of the matching options. */
export interface Hits {
  inSourceOrder: Int32Array;
  ranked: Int32Array;
  /** Where each rank begins in `ranked`. */
  starts: Int32Array;
  /** Where a longer query need look; `undefined` for everywhere. */
  candidates: Int32Array | undefined;
}

/** The spelt text of each option, and its `Masks`. */
export interface Columns extends Record<keyof Masks, Int32Array> {
  texts: string[];
  /** Room for one scan's results. */
  found: Int32Array;
  ranks: Uint8Array;
}

// The loops over masks add up comparisons in place of branching on them: which options match is
// nothing that a processor can predict, and each wrong guess costs more than the test.

/** The first key matches the most options. For `a` to `z`, the masks tell the rank. */
function matchByMasks(
  { texts, letters, initials, leads, found, ranks }: Columns,
  query: ParsedQuery,
): number {
  const shift = query.phrase.charCodeAt(0) - A;
  const limit = query.worst + 1;
  let count = 0;
  for (let position = 0; position < texts.length; position += 1) {
    const initial = (initials[position]! >> shift) & 1;
    const lead = (leads[position]! >> shift) & 1;
    // Inside, at a word's start and at a field's start are evenly spaced.
    let rank = INSIDE - (initial + lead) * PREFIX;
    let isMatch = (letters[position]! >> shift) & ((rank - limit) >>> 31);
    if (lead > initial) {
      rank = rankText(texts[position]!, query);
      isMatch = Number(rank < NO_MATCH);
    }
    found[count] = position;
    ranks[count] = rank;
    count += isMatch;
  }
  return count;
}

/** Puts the positions that have the letters and pairs in `found`, and counts them. */
function sift(
  { texts, letters, pairs, found }: Columns,
  wantedLetters: number,
  wantedPairs: number,
  candidates: Int32Array | undefined,
): number {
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

const dropBit = (bits: number) => bits & (bits - 1);

/** Thins out the first `total` in `found`. A slip brings in one letter at most, and three pairs. */
function siftNear({ letters, pairs, found }: Columns, wanted: Masks, slips: number, total: number) {
  let count = 0;
  for (let i = 0; i < total; i += 1) {
    const position = found[i]!;
    const lacked = dropBit(wanted.letters & ~letters[position]!);
    const lackedPairs = dropBit(dropBit(dropBit(wanted.pairs & ~pairs[position]!)));
    found[count] = position;
    count += Math.clz32(slips > 1 ? dropBit(lacked) : lacked | lackedPairs) >> 5;
  }
  return count;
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
  { texts, openings, found, ranks }: Columns,
  query: ParsedQuery,
  total: number,
): number {
  const { phrase, slips, mode } = query;
  // Where no word starts with its first two letters, a lone word can only be inside one, in one piece.
  const isLone = mode === 'contains' && slips === 0 && /^\p{L}{2,}$/u.test(phrase);
  const doubts = masksOf(phrase.slice(0, 2)).openings | HAS_CASE;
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
      const opening = openings[position]!;
      const isInside = isLone && !(opening & doubts);
      let rank = isInside ? INSIDE : PREFIX;
      if (isInside && !text.includes(phrase)) {
        rank = NO_MATCH;
      } else if (opening & HAS_KEYS || !(isInside || goesOn(text, phrase))) {
        rank = rankText(text, query);
      }
      found[count] = position;
      ranks[count] = rank;
      count += (rank - NO_MATCH) >>> 31;
    }
  }
  return count;
}

/** Searches the candidates, or else all the options that have been spelt so far. */
export function scan(columns: Columns, query: ParsedQuery, candidates?: Int32Array): Hits {
  const { phrase, slips, mode } = query;
  const isFirstKey = hasOwnBit(phrase);
  // The letters on either side of a separator may be in different fields.
  const wanted = masksOf(phrase.split(UNFINISHED)[0]!.replaceAll(' ', FIELD_BREAK));
  const findCandidates = () =>
    slips > 0
      ? siftNear(columns, wanted, slips, sift(columns, 0, 0, candidates))
      : sift(columns, wanted.letters, mode === 'fuzzy' ? 0 : wanted.pairs, candidates);
  const match = () =>
    columns.found.subarray(
      0,
      isFirstKey ? matchByMasks(columns, query) : matchByText(columns, query, findCandidates()),
    );

  const found = match();
  const { sorted, starts } = sortIntoBuckets(found, columns.ranks, NO_MATCH);
  // Fresh memory is slow, and the hits of one letter are the most. Their masks find them again.
  let inSourceOrder = isFirstKey ? undefined : found.slice();
  return {
    ranked: sorted,
    starts,
    candidates: inSourceOrder,
    get inSourceOrder() {
      return (inSourceOrder ??= match().slice());
    },
  };
}
