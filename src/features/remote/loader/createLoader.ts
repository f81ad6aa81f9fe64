import type { OptionsDemand } from '../props.js';
import { addPage, readPage, type Answer } from './answer.js';
import { createCache, hasExpired } from './cache.js';
import { createFinder, type IsEnough } from './createFinder.js';
import type { UseAsyncOptionsParameters } from './parameters.js';
import { markAsReporting, reportFailure } from './reportFailure.js';
import { callWithRetries, isAbortError, throwIfAborted, wait } from './request.js';

export interface LoaderState<Option> {
  status: 'idle' | 'loading' | 'failed';
  /** While a first page loads, these are still the previous query's. */
  options: readonly Option[];
  error?: unknown;
  /** The query that `options` answer, or `null` if they only stand in until an answer comes. */
  answeredQuery: string | null;
  hasMore: boolean;
  /** Whether `options` come, or will come, from more than one page. */
  isPaged: boolean;
  total?: number;
}

const EMPTY: LoaderState<never> = {
  status: 'idle',
  options: [],
  answeredQuery: null,
  hasMore: false,
  isPaged: false,
};

/**
 * Loads options for a field. The list has at most one request under way, and each event below either
 * keeps that request or aborts it, so an answer can only land on the query that asked for it.
 */
export function createLoader<Option, Cursor>(
  getSettings: () => UseAsyncOptionsParameters<Option, Cursor>,
) {
  const listeners = new Set<() => void>();
  const cache = createCache<Answer<Option, Cursor>>(() => getSettings().cache);
  const finder = createFinder(getSettings, cache.get);
  let state: LoaderState<Option> = EMPTY;
  let typedQuery = '';
  let demand: OptionsDemand = 'none';
  let answer: Answer<Option, Cursor> | undefined;
  let request: { query: string; controller: AbortController } | undefined;

  const loadsOnce = () => getSettings().filterMode === 'client';
  const queryFor = (text: string) => (loadsOnce() ? '' : text);
  const currentQuery = () => queryFor(typedQuery);

  function publish(status: LoaderState<Option>['status'], more?: Partial<LoaderState<Option>>) {
    const loaded = answer && {
      options: answer.options,
      answeredQuery: answer.query,
      hasMore: answer.nextCursor !== undefined,
      isPaged: answer.cursors.length > 0,
      total: answer.total,
    };
    state = { ...EMPTY, ...loaded, status, ...more };
    listeners.forEach((listener) => listener());
  }

  function abort() {
    request?.controller.abort();
    request = undefined;
  }

  function fail(reason: unknown) {
    // The app aborted its own request, which is not an error.
    if (isAbortError(reason)) {
      publish('idle');
      return;
    }
    const error = reason || new Error('`loadOptions` rejected without a reason.');
    publish('failed', { error });
    reportFailure('loadOptions', error, getSettings().onLoadError);
  }

  /** Requests the page after `answer`, or the first page if there is no answer yet. */
  async function load(delayMs: number, keepsRows = false) {
    abort();
    const query = currentQuery();
    const controller = new AbortController();
    const { signal } = controller;
    request = { query, controller };
    publish('loading', keepsRows ? { options: state.options, isPaged: state.isPaged } : undefined);

    // Even with no delay, so that a request that Strict Mode undoes at once is never made.
    await wait(delayMs, signal);
    try {
      const cursor = answer?.nextCursor;
      const call = (attempt: AbortSignal) =>
        getSettings().loadOptions(query, { signal: attempt, cursor });
      const result = await callWithRetries(call, signal, getSettings());
      throwIfAborted(signal);
      answer = addPage(query, answer, readPage<Option, Cursor>(result));
    } catch (error) {
      if (!signal.aborted) {
        request = undefined;
        fail(error);
      }
      return;
    }
    request = undefined;
    cache.set(answer);
    publish('idle');
  }

  /** Shows the current query's cached answer, or requests one if it is needed. */
  function ensureAnswer(delayMs: number, keepsRows: boolean) {
    const query = currentQuery();
    const isNeeded = demand === 'now' || (demand === 'soon' && getSettings().prefetch);
    if (!isNeeded || request?.query === query) {
      return;
    }
    if (answer?.query !== query || (!loadsOnce() && hasExpired(answer, getSettings().cache))) {
      answer = cache.get(query);
    }
    if (answer) {
      abort();
      publish('idle');
    } else {
      void load(delayMs, keepsRows);
    }
  }

  const debounceMs = () => getSettings().debounceMs ?? 250;

  return {
    getState: () => state,

    subscribe(listener: () => void) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },

    setQuery(query: string) {
      const before = currentQuery();
      typedQuery = query;
      if (currentQuery() !== before) {
        ensureAnswer(debounceMs(), demand === 'now');
      }
    },

    setDemand(next: OptionsDemand) {
      const isClosing = demand === 'now' && next !== 'now';
      demand = next;
      if (isClosing) {
        abort();
        publish('idle');
        // The next opening reads it from the cache, which checks its age.
        answer = loadsOnce() ? answer : undefined;
      } else {
        // A list that opens with a query was opened by typing, and more keys are coming.
        ensureAnswer(currentQuery() === '' ? 0 : debounceMs(), false);
      }
    },

    loadMore() {
      if (demand === 'now' && state.status === 'idle' && answer?.nextCursor !== undefined) {
        void load(0);
      }
    },

    /** Repeats the request that failed, for the first page or a later one. */
    retry() {
      if (demand === 'now' && state.status === 'failed') {
        void load(0);
      }
    },

    find: markAsReporting((text: string, isEnough?: IsEnough<Option>) =>
      finder.find(queryFor(text), isEnough),
    ),

    /** Forgets everything: the options now come from another source. */
    reset() {
      abort();
      cache.clear();
      finder.reset();
      answer = undefined;
      if (demand === 'now') {
        void load(0);
      } else {
        publish('idle');
      }
    },

    abort,
    abortLookUps: finder.reset,
  };
}
