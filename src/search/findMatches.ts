import { preferTyped } from './preferTyped.js';
import type { ParsedQuery } from './query.js';
import { ACRONYM, PREFIX } from './ranks.js';
import type { Hits } from './scan.js';
import type { SearchIndex } from './searchIndex.js';

/** With this many matches, the query is assumed to have no typo. */
const ENOUGH_MATCHES = 5;

export interface Search {
  text: string;
  parsed: ParsedQuery;
  /** The same query, with typos allowed if `typoTolerance` is on. */
  tolerant: ParsedQuery;
}

export interface Found {
  positions: Int32Array;
  /** Near matches: the options that match only if a typo is allowed. */
  near?: Int32Array;
  /** Those of `positions` that equal the query, apart from case, accents and separators. */
  exact?: Int32Array;
}

/** What to list for a query. Until the index is complete, that is the matches so far, with no near ones. */
export function findMatches(
  index: SearchIndex,
  { text, parsed, tolerant }: Search,
  keepsOrder = false,
): Found {
  const inOrder = (found: Hits) => (keepsOrder ? found.inOptionOrder : found.ranked);
  if (index.task.remaining() > 0) {
    return { positions: inOrder(index.scan(parsed)) };
  }
  const hits = index.search(parsed);
  const maxTypos = hits.starts[ACRONYM]! < ENOUGH_MATCHES ? tolerant.typos : 0;
  let near: Int32Array | undefined;
  // Allowing two typos is much slower, so it is tried only if allowing one finds nothing.
  for (let typos = 1; typos <= maxTypos && !near?.length; typos += 1) {
    near = inOrder(index.search({ ...tolerant, typos }));
  }
  const listed = new Set(near && hits.ranked);
  return {
    positions: keepsOrder ? inOrder(hits) : preferTyped(hits, text, parsed.phrase, index.readAt),
    near: near?.filter((at) => !listed.has(at)),
    exact: hits.ranked.subarray(0, hits.starts[PREFIX]),
  };
}
