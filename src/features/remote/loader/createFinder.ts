import { addPage, readPage, type Answer } from './answer.js';
import type { UseAsyncOptionsParameters } from './parameters.js';
import { reportFailure } from './reportFailure.js';
import { callWithRetries } from './request.js';

const MAX_PAGES = 5;

export type IsEnough<Option> = (options: readonly Option[]) => boolean;

/** Gets the first pages for a query, independently of the list's request and state. */
export function createFinder<Option, Cursor>(
  getSettings: () => UseAsyncOptionsParameters<Option, Cursor>,
  getCached: (query: string) => Answer<Option, Cursor> | undefined,
) {
  // In client mode every text has the empty query, and they share one request.
  let wholeList: Promise<readonly Option[]> | undefined;
  let controller = new AbortController();

  async function fetchOptions(query: string, isEnough?: IsEnough<Option>) {
    const { signal } = controller;
    async function addNextPage(answer?: Answer<Option, Cursor>) {
      const call = (attempt: AbortSignal) =>
        getSettings().loadOptions(query, { signal: attempt, cursor: answer?.nextCursor });
      const result = await callWithRetries(call, signal, getSettings());
      return addPage(query, answer, readPage<Option, Cursor>(result));
    }

    try {
      let answer = getCached(query) ?? (await addNextPage());
      // Each page but the last has left a cursor.
      while (
        answer.nextCursor !== undefined &&
        answer.cursors.length < MAX_PAGES &&
        !isEnough?.(answer.options)
      ) {
        answer = await addNextPage(answer);
      }
      return answer.options;
    } catch (error) {
      reportFailure('loadOptions', error, getSettings().onLoadError);
      throw error;
    }
  }

  return {
    find(query: string, isEnough?: IsEnough<Option>) {
      if (query !== '') {
        return fetchOptions(query, isEnough);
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
