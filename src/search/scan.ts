import { sortIntoBuckets } from '../utils/sortIntoBuckets.js';
import { FIELD_BREAK } from './fold.js';
import { hasOwnBit, masksOf, type Masks } from './masks.js';
import type { ParsedQuery } from './query.js';
import { rankText } from './rank.js';
import { INSIDE, NO_MATCH, PREFIX, WORST_PLACE } from './ranks.js';
import { UNFINISHED } from './spelling.js';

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

/** What every match has. The letters on either side of a separator may be in different fields. */
const masksWanted = ({ phrase }: ParsedQuery) =>
  masksOf(phrase.split(UNFINISHED)[0]!.replaceAll(' ', FIELD_BREAK));

// The loops over masks add up comparisons in place of branching on them: which options match is
// nothing that a processor can predict, and each wrong guess costs more than the test.

/** Puts the positions that have all the letters and pairs in `found`, and counts them. */
function sift(
  { texts, letters, pairs, found }: Columns,
  query: ParsedQuery,
  candidates: Int32Array | undefined,
): number {
  const masks = masksWanted(query);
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

const dropBit = (bits: number) => bits & (bits - 1);

/** `sift` for near matches. A slip brings in one letter at most, and three pairs. */
function siftNear({ texts, letters, pairs, found }: Columns, query: ParsedQuery): number {
  const masks = masksWanted(query);
  let count = 0;
  for (let position = 0; position < texts.length; position += 1) {
    let lackedLetters = masks.letters & ~letters[position]!;
    let lackedPairs = masks.pairs & ~pairs[position]!;
    for (let slip = 0; slip < query.slips; slip += 1) {
      lackedLetters = dropBit(lackedLetters);
      lackedPairs = dropBit(dropBit(dropBit(lackedPairs)));
    }
    found[count] = position;
    count += Math.clz32(lackedLetters | lackedPairs) >> 5;
  }
  return count;
}

/** The first key matches the most options. For `a` to `z`, the masks tell the rank. */
function rankByMasks(
  { texts, initials, leads, found, ranks }: Columns,
  query: ParsedQuery,
  count: number,
) {
  const shift = 31 - Math.clz32(masksWanted(query).letters);
  const worst = WORST_PLACE[query.mode];
  for (let i = 0; i < count; i += 1) {
    const position = found[i]!;
    const initial = (initials[position]! >> shift) & 1;
    const lead = (leads[position]! >> shift) & 1;
    // Inside, at a word's start and at a field's start are evenly spaced.
    const rank = INSIDE - (initial + lead) * PREFIX;
    // Below the worst, all bits are set, as in `NO_MATCH`.
    ranks[i] = lead > initial ? rankText(texts[position]!, query) : rank | ((worst - rank) >> 31);
  }
}

const BLOCK = 256;

function rankByText({ texts, found, ranks }: Columns, query: ParsedQuery, count: number) {
  for (let start = 0; start < count; start += BLOCK) {
    const end = Math.min(count, start + BLOCK);
    // Waiting for memory is most of the cost. Touched in a tight loop, texts are fetched side by side.
    for (let i = start; i < end; i += 1) {
      ranks[i] = texts[found[i]!]!.length;
    }
    for (let i = start; i < end; i += 1) {
      ranks[i] = rankText(texts[found[i]!]!, query);
    }
  }
}

/** Drops what does not match, and counts the rest. */
function keepMatches({ found, ranks }: Columns, count: number): number {
  let kept = 0;
  for (let i = 0; i < count; i += 1) {
    const rank = ranks[i]!;
    found[kept] = found[i]!;
    ranks[kept] = rank;
    kept += (rank - NO_MATCH) >>> 31;
  }
  return kept;
}

/** Searches the candidates, or else all the options that have been spelt so far. */
export function scan(columns: Columns, query: ParsedQuery, candidates?: Int32Array): Hits {
  function match(among: Int32Array | undefined) {
    const count = (query.slips ? siftNear : sift)(columns, query, among);
    (hasOwnBit(query.phrase) ? rankByMasks : rankByText)(columns, query, count);
    return columns.found.subarray(0, keepMatches(columns, count));
  }

  const found = match(candidates);
  const { sorted, starts } = sortIntoBuckets(found, columns.ranks, NO_MATCH);
  // Fresh memory is slow, and the hits of one letter are the most. Their masks find them again.
  let inSourceOrder = hasOwnBit(query.phrase) ? undefined : found.slice();
  return {
    ranked: sorted,
    starts,
    candidates: inSourceOrder,
    get inSourceOrder() {
      return (inSourceOrder ??= match(undefined).slice());
    },
  };
}
