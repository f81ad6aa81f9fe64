import { describeContent } from '../../../utils/describeContent.js';
import { isObject } from '../../../utils/guards.js';
import type { OptionsPage } from './parameters.js';

/** The pages loaded so far for one query. */
export interface Answer<Option, Cursor> {
  query: string;
  options: readonly Option[];
  total: number | undefined;
  /** `undefined` after the last page. */
  nextCursor: Cursor | undefined;
  /** The cursors seen so far, so that one that repeats ends the list. */
  cursors: readonly unknown[];
  /** When the first page came. */
  loadedAt: number;
}

/** Checks what `loadOptions` resolved to. The message names its shape, never its data. */
export function readPage<Option, Cursor>(result: unknown): OptionsPage<Option, Cursor> {
  const page = Array.isArray(result) ? { options: result } : result;
  if (isObject(page) && Array.isArray(page.options)) {
    return page as unknown as OptionsPage<Option, Cursor>;
  }
  const got = isObject(page)
    ? `an object with the keys [${Object.keys(page).join(', ')}]`
    : page === null
      ? 'null'
      : typeof page;
  throw new TypeError(
    `Expected \`loadOptions\` to resolve to an array or to { options: [], nextCursor?, total? }, but got ${got}.`,
  );
}

/** Plain data is compared by content. Anything else, such as a database snapshot, by identity. */
function identifyCursor(cursor: unknown): unknown {
  const isData =
    !isObject(cursor) || [Object, Array, Date].some((type) => cursor.constructor === type);
  return isData ? describeContent(cursor) : cursor;
}

export function addPage<Option, Cursor>(
  query: string,
  previous: Answer<Option, Cursor> | undefined,
  page: OptionsPage<Option, Cursor>,
): Answer<Option, Cursor> {
  const cursors = previous?.cursors ?? [];
  const cursor = identifyCursor(page.nextCursor);
  const hasNextPage = page.nextCursor != null && !cursors.includes(cursor);
  return {
    query,
    options: previous ? previous.options.concat(page.options) : page.options,
    total: Number.isFinite(page.total) ? page.total : previous?.total,
    nextCursor: hasNextPage ? (page.nextCursor as Cursor) : undefined,
    cursors: hasNextPage ? [...cursors, cursor] : cursors,
    loadedAt: previous?.loadedAt ?? Date.now(),
  };
}
