import type { UseAsyncOptionsParameters } from '../types/remote.js';
import { readPage } from './answer.js';
import { callWithRetries } from './request.js';

/** Gets the first page for an entered text, beside the loader's own request and changing no state. */
export function createFinder<Option, Cursor>(
  getSettings: () => UseAsyncOptionsParameters<Option, Cursor>,
  getCached: (query: string) => { options: readonly Option[] } | undefined,
) {
  // In client mode every text has the same query, so the items of a paste share one request.
  let source: { wholeList?: readonly Option[] } = {};

  async function fetchOptions(query: string) {
    const call = (signal: AbortSignal) =>
      getSettings().loadOptions(query, { signal, cursor: undefined });
    const page =
      getCached(query) ??
      readPage<Option, Cursor>(
        await callWithRetries(call, new AbortController().signal, getSettings()),
      );
    return page.options;
  }

  return {
    find: async (text: string) =>
      getSettings().filterMode === 'client'
        ? (source.wholeList ??= await fetchOptions(''))
        : fetchOptions(text),
    forget: () => void (source = {}),
  };
}
