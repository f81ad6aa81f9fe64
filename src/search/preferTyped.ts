import { sortIntoBuckets } from '../utils/sortIntoBuckets.js';
import { FIELD_BREAK } from './fold.js';
import { NO_MATCH, PREFIX } from './ranks.js';
import type { Hits } from './scan.js';

/** Only the first hits are reordered, since each is read again on every keystroke. */
const MAX_COMPARED = 5000;
const GRADES = 4;

const asTyped = (text: string) =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\p{Dash}/gu, '-');

/** The index ignores accents and punctuation. Within a rank, options that have the typed ones come first. */
export function preferTyped(
  { ranked, starts }: Hits,
  query: string,
  phrase: string,
  readAt: (position: number) => string,
): Int32Array {
  const typed = asTyped(query);
  const words = typed.split(/[\s,]/);
  // People leave accents out, so plain text only tells exact matches apart.
  const end = starts[typed === phrase ? PREFIX : NO_MATCH]!;
  const best = ranked.subarray(0, Math.min(end, MAX_COMPARED));
  if (best.length < 2) {
    return ranked;
  }
  let rank = 0;
  const buckets = best.map((position, i) => {
    while (starts[rank + 1]! <= i) {
      rank += 1;
    }
    const text = asTyped(readAt(position));
    const missing = words.filter((word) => !text.includes(word)).length;
    const isSame = missing === 0 && text.split(FIELD_BREAK).includes(typed);
    return rank * GRADES + (isSame ? 0 : Math.min(1 + missing, GRADES - 1));
  });
  const { sorted } = sortIntoBuckets(best, buckets, NO_MATCH * GRADES);
  if (sorted.every((position, i) => position === best[i])) {
    return ranked;
  }
  const reordered = ranked.slice();
  reordered.set(sorted);
  return reordered;
}
