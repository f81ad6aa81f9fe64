import type { RemoteProps } from '../props.js';

/** One page of options, as `loadOptions` may return it. */
export interface OptionsPage<Option, Cursor = unknown> {
  options: readonly Option[];
  /** Passed back to get the next page. `null` or `undefined` on the last one. */
  nextCursor?: ([Cursor] extends [undefined] ? unknown : Cursor) | null | undefined;
  /** The number of matches over all pages. */
  total?: number | undefined;
}

export type LoadOptions<Option, Cursor = never> = (
  query: string,
  request: { signal: AbortSignal; cursor: Cursor | undefined },
) => Promise<readonly Option[] | OptionsPage<Option, Cursor>>;

export interface UseAsyncOptionsParameters<Option, Cursor = never> extends Pick<
  RemoteProps<Option>,
  'sourceKey'
> {
  /** Fetches the options for a query, as an array or as a page. It may be an inline function. */
  loadOptions: LoadOptions<Option, Cursor>;
  /**
   * With `'client'`, options are loaded once, with the query `''`, and searched in the browser.
   * @default 'server'
   */
  filterMode?: 'client' | 'server' | undefined;
  /**
   * The pause in typing before a request, in milliseconds.
   * @default 250
   */
  debounceMs?: number | undefined;
  /**
   * How long, and for how many queries, answers are kept. `false` keeps none.
   * @default { ttlMs: 300000, maxEntries: 100 }
   */
  cache?: false | { ttlMs?: number; maxEntries?: number } | undefined;
  /**
   * How often a failed request is repeated, with a growing pause, before the error shows.
   * @default 0
   */
  retries?: number | undefined;
  /**
   * The time after which an attempt is aborted and counts as failed. `0` waits for ever.
   * @default 30000
   */
  timeoutMs?: number | undefined;
  /**
   * Loads on focus or hover, before the list opens.
   * @default false
   */
  prefetch?: boolean | undefined;
  /**
   * Called with the reason when a request has failed for good, also a look-up of entered text. Never
   * called for an abort. Without it, the error goes to the console in development.
   */
  onLoadError?: ((error: unknown) => void) | undefined;
}
