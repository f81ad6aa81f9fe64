import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { createLoader } from '../../src/features/remote/loader/createLoader.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const tick = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

/** A loader whose requests the test answers. They ignore their signal. */
async function open(settings = {}, demand = 'now') {
  const requests = [];
  const loadOptions = (query, { signal, cursor }) =>
    new Promise((resolve, reject) => requests.push({ query, signal, cursor, resolve, reject }));
  const onLoadError = vi.fn();
  const loader = createLoader(() => ({ loadOptions, onLoadError, ...settings }));
  loader.setDemand(demand);
  await tick();
  const settle = (how) => (value) => (requests.at(-1)[how](value), tick());
  const search = (query) => (loader.setQuery(query), tick(250));
  const queries = () => requests.map(({ query }) => query);
  return {
    loader,
    requests,
    queries,
    search,
    onLoadError,
    answer: settle('resolve'),
    fail: settle('reject'),
  };
}

describe('search', () => {
  it('loads at once on open, then debounces', async () => {
    const { loader, queries } = await open();
    loader.setQuery('a');
    await tick(249);
    loader.setQuery('ab');
    await tick(249);
    expect(queries()).toEqual(['']);
    await tick(1);
    expect(queries()).toEqual(['', 'ab']);
  });

  it('keeps the old rows while loading, and drops late answers and failures', async () => {
    const { loader, requests, search, answer, onLoadError } = await open();
    await answer(['old']);
    await search('a');
    await search('ab');
    await search('abc');
    expect(loader.getState()).toMatchObject({ status: 'loading', options: ['old'] });
    expect(requests.map(({ signal }) => signal.aborted)).toEqual([false, true, true, false]);
    await answer(['abc']);
    requests[1].resolve(['a']);
    requests[2].reject(new Error('late'));
    await tick();
    expect(loader.getState()).toMatchObject({ status: 'idle', options: ['abc'] });
    expect(onLoadError).not.toHaveBeenCalled();
  });

  it('aborts on close and leaves no timer', async () => {
    const { loader, requests } = await open();
    loader.setDemand('none');
    await tick();
    expect([requests[0].signal.aborted, loader.getState().status, vi.getTimerCount()]).toEqual([
      true,
      'idle',
      0,
    ]);
  });

  it.each([true, false])('prefetch %s', async (prefetch) => {
    const { loader, queries, answer } = await open({ prefetch, cache: false }, 'soon');
    expect(queries()).toEqual(prefetch ? [''] : []);
    if (prefetch) {
      await answer(['a']);
    }
    loader.setDemand('now');
    await tick();
    expect(queries()).toEqual(['']);
  });

  it('loads once in client mode, whatever is typed', async () => {
    const { loader, queries, search, answer } = await open({ filterMode: 'client', cache: false });
    await search('a');
    await answer(['a']);
    loader.setDemand('none');
    await tick(1e6);
    loader.setDemand('now');
    await tick(250);
    expect([queries(), loader.getState().options]).toEqual([[''], ['a']]);
  });
});

describe('cache', () => {
  it('answers at once until the entry expires', async () => {
    const { loader, search, answer } = await open({ cache: { ttlMs: 1000 } });
    await answer(['all']);
    await search('a');
    loader.setQuery('');
    expect(loader.getState()).toMatchObject({ status: 'idle', options: ['all'] });
    loader.setQuery('a');
    expect(loader.getState().status).toBe('loading');
    await tick(750);
    loader.setQuery('');
    expect(loader.getState().status).toBe('loading');
  });

  it('drops the entry that was used longest ago', async () => {
    const { queries, search, answer } = await open({ cache: { maxEntries: 2 } });
    await answer([]);
    for (const query of ['a', '', 'b', '', 'a']) {
      await search(query);
      await answer([]);
    }
    expect(queries()).toEqual(['', 'a', 'b', 'a']);
  });

  it('keeps nothing when off, or across a reset', async () => {
    const off = await open({ cache: false });
    await off.answer([]);
    off.loader.setDemand('none');
    off.loader.setDemand('now');
    await tick();
    expect(off.queries()).toEqual(['', '']);

    const { loader, queries, search, answer } = await open();
    await answer(['old']);
    await search('a');
    loader.reset();
    expect(loader.getState()).toMatchObject({ status: 'loading', options: [] });
    await tick();
    await search('');
    expect(queries()).toEqual(['', 'a', 'a', '']);
  });
});

describe('failure', () => {
  it.each([
    ['a rejection', () => Promise.reject(new Error('Down')), /Down/],
    ['an empty rejection', () => Promise.reject(), /without a reason/],
    ['a throw', () => JSON.parse('{'), /JSON/],
    ['a time-out', () => new Promise(() => {}), /timed out after 30000 ms/],
    [
      'a wrong shape',
      async () => ({ items: [] }),
      /Expected .* an array or .*options.* keys \[items\]/,
    ],
    ['nothing', async () => {}, /but got undefined/],
  ])('reports %s once', async (_, load, message) => {
    const loadOptions = vi.fn(load);
    const { loader, onLoadError } = await open({ loadOptions });
    await tick(1e6);
    expect(loader.getState().status).toBe('failed');
    expect(onLoadError.mock.calls).toEqual([
      [expect.objectContaining({ message: expect.stringMatching(message) })],
    ]);
    expect(loadOptions).toHaveBeenCalledOnce();
  });

  it('reports once for look-ups that share the whole list', async () => {
    const { loader, fail, onLoadError } = await open({ filterMode: 'client' }, 'none');
    const lookUps = Promise.allSettled([loader.find('a'), loader.find('b')]);
    const reason = new Error('Down');
    await fail(reason);
    expect(await lookUps).toMatchObject([{ reason }, { reason }]);
    expect(onLoadError.mock.calls).toEqual([[reason]]);
  });

  it('aborts an attempt that times out', async () => {
    const { requests } = await open({ timeoutMs: 10 });
    await tick(10);
    expect(requests[0].signal.aborted).toBe(true);
  });

  it('does not report an abort of the app’s own', async () => {
    const { loader, fail, onLoadError } = await open({ retries: 2 });
    await fail(new DOMException('', 'AbortError'));
    expect([loader.getState().status, onLoadError.mock.calls]).toEqual(['idle', []]);
  });

  it('backs off between retries, and stops for a newer query', async () => {
    const { loader, requests, queries, search, fail, onLoadError } = await open({ retries: 2 });
    for (const pause of [500, 1000]) {
      const count = requests.length;
      await fail(new Error());
      await tick(pause - 1);
      expect([requests.length, loader.getState().status]).toEqual([count, 'loading']);
      await tick(1);
    }
    await fail(new Error());
    expect(onLoadError).toHaveBeenCalledOnce();
    loader.retry();
    await tick();
    await fail(new Error());
    await search('a');
    await tick(5000);
    expect(queries()).toEqual(['', '', '', '', 'a']);
  });
});

describe('paging', () => {
  it.each([0, '', false, { after: 1 }])(
    'follows the cursor %j until it repeats',
    async (nextCursor) => {
      const { loader, requests, answer } = await open();
      await answer({ options: ['a'], nextCursor, total: 9 });
      loader.loadMore();
      loader.loadMore();
      await tick();
      await answer({ options: ['b'], nextCursor: structuredClone(nextCursor) });
      expect(requests.map(({ cursor }) => cursor)).toEqual([undefined, nextCursor]);
      expect(loader.getState()).toMatchObject({ options: ['a', 'b'], hasMore: false, total: 9 });
    },
  );

  it('retries only the page that failed', async () => {
    const { loader, requests, answer, fail } = await open();
    await answer({ options: ['a'], nextCursor: 1 });
    loader.loadMore();
    await tick();
    await fail(new Error());
    loader.loadMore();
    expect(loader.getState()).toMatchObject({ status: 'failed', options: ['a'], hasMore: true });
    loader.retry();
    await tick();
    await answer({ options: ['b'], nextCursor: null });
    expect(requests.map(({ cursor }) => cursor)).toEqual([undefined, 1, 1]);
    expect(loader.getState().options).toEqual(['a', 'b']);
  });
});
