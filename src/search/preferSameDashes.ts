import { sortIntoBuckets } from '../utils/sortIntoBuckets.js';
import type { Hits } from './scan.js';

const outerDashesOf = (text: string) =>
  [/^\s*\p{Dash}/u.test(text), /\p{Dash}\s*$/u.test(text)].join();

/** Folding drops a dash at either end, so "-5" and "5" are both exact. The one that was typed leads. */
export function preferSameDashes(
  { ranked, exactCount }: Hits,
  query: string,
  labelAt: (position: number) => string,
): Int32Array {
  const wanted = outerDashesOf(query);
  const exact = ranked.subarray(0, exactCount);
  const differs = exact.map((position) => Number(outerDashesOf(labelAt(position)) !== wanted));
  if (!differs.includes(1)) {
    return ranked;
  }
  const reordered = ranked.slice();
  reordered.set(sortIntoBuckets(exact, differs, 2).sorted);
  return reordered;
}
