import { preferTyped } from './preferTyped.js';
import type { ParsedQuery } from './query.js';
import { ACRONYM, PREFIX } from './ranks.js';
import type { Hits } from './scan.js';
import type { SearchIndex } from './searchIndex.js';

/** With so many true matches, the query is taken to be meant as it is. */
const ENOUGH = 5;

export interface Search {
  text: string;
  parsed: ParsedQuery;
  /** The same query, with the slips that it may have. */
  forgiving: ParsedQuery;
}

export interface Found {
  positions: Int32Array;
  /** The options that only a slip keeps from matching. */
  near?: Int32Array;
  /** Those of `positions` that equal the query, but for what the search ignores. */
  exact?: Int32Array;
}

/** What to list for a query. Until the index is complete, that is the true matches so far. */
export function findMatches(
  index: SearchIndex,
  { text, parsed, forgiving }: Search,
  keepsOrder = false,
): Found {
  const inOrder = (found: Hits) => (keepsOrder ? found.inOptionOrder : found.ranked);
  if (index.task.remaining() > 0) {
    return { positions: inOrder(index.scan(parsed)) };
  }
  const hits = index.search(parsed);
  const mostSlips = hits.starts[ACRONYM]! < ENOUGH ? forgiving.slips : 0;
  let near: Int32Array | undefined;
  // A second slip is much more work, and is not the explanation where one or none will do.
  for (let slips = 1; slips <= mostSlips && !near?.length; slips += 1) {
    near = inOrder(index.search({ ...forgiving, slips }));
  }
  const listed = new Set(near && hits.ranked);
  return {
    positions: keepsOrder ? inOrder(hits) : preferTyped(hits, text, parsed.phrase, index.readAt),
    near: near?.filter((at) => !listed.has(at)),
    exact: hits.ranked.subarray(0, hits.starts[PREFIX]),
  };
}
