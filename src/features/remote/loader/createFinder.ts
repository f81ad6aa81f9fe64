import { readPage } from './answer.js';
import type { UseAsyncOptionsParameters } from './parameters.js';
import { reportFailure } from './reportFailure.js';
import { callWithRetries } from './request.js';

/** Gets the first page for a query, independently of the list's request and state. */
export function createFinder<Option, Cursor>(
  getSettings: () => UseAsyncOptionsParameters<Option, Cursor>,
  getCached: (query: string) => { options: readonly Option[] } | undefined,
) {
  // In client mode every text has the empty query, and they share one request.
  let wholeList: Promise<readonly Option[]> | undefined;
  let controller = new AbortController();

  async function fetchOptions(query: string) {
    const call = (signal: AbortSignal) =>
      getSettings().loadOptions(query, { signal, cursor: undefined });
    try {
      const page =
        getCached(query) ??
        readPage<Option, Cursor>(await callWithRetries(call, controller.signal, getSettings()));
      return page.options;
    } catch (error) {
      reportFailure('loadOptions', error, getSettings().onLoadError);
      throw error;
    }
  }

  return {
    find(query: string) {
      if (query !== '') {
        return fetchOptions(query);
      }
      wholeList ??= fetchOptions(query).catch((error: unknown) => {
        wholeList = undefined;
        throw error;
      });
      return wholeList;
    },
    /** Aborts the pending look-ups, and forgets the whole list. */
    reset() {
      controller.abort();
      controller = new AbortController();
      wholeList = undefined;
    },
  };
}
