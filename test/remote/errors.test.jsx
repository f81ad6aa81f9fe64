import { act, screen } from '@testing-library/react';
import { AsyncAutocomplete } from 'mui-autocomplete-kit';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { takeErrorsOf, takeLogs } from '../support/console.js';
import { deferredMock, flush } from '../support/deferred.js';
import { fruits, renderField } from '../support/field.jsx';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

const renderAsync = (props) => renderField(props, { Component: AsyncAutocomplete });
const renderSaved = (props) =>
  renderField({ options: [], getOptionValue: 'id', multiple: true, value: [1, 2], ...props });

async function paste({ user }, text) {
  await user.tab();
  await user.paste(text);
}

/** Each way to make the field call one of the app's functions once: its prop, its handler, how. */
const REQUESTS = {
  'the list': ['loadOptions', 'onLoadError', (props) => renderAsync(props).field.open()],
  'a look-up by the loader': [
    'loadOptions',
    'onLoadError',
    (props) => paste(renderAsync({ multiple: true, debounceMs: 60_000, ...props }), 'Kiwi\n'),
  ],
  'saved ids': ['resolveOptions', 'onResolveError', renderSaved],
  'a look-up by the app': [
    'findOptions',
    undefined,
    (props) => paste(renderField({ options: [], multiple: true, ...props }), 'Kiwi\n'),
  ],
};

describe.each(Object.entries(REQUESTS))('a failure of %s', (_, [callback, handler, request]) => {
  const error = new Error('Down');
  async function failWith(implementation, props) {
    const failing = vi.fn(implementation);
    await request({ [callback]: failing, ...props });
    await flush();
    expect(failing).toHaveBeenCalledOnce();
  }

  it.each([
    ['a rejection', () => Promise.reject(error)],
    [
      'a throw',
      () => {
        throw error;
      },
    ],
  ])('is logged whole and once: %s', async (_, implementation) => {
    await failWith(implementation);
    const logged = takeErrorsOf(callback);
    expect(logged).toHaveLength(1);
    expect(logged[0]).toBe(error);
  });

  it.runIf(handler)('goes to the handler in place of the console', async () => {
    const onError = vi.fn();
    await failWith(() => Promise.reject(error), { [handler]: onError });
    expect(onError.mock.calls).toEqual([handler === 'onLoadError' ? [error] : [error, [1, 2]]]);
    expect(takeLogs()).toEqual([]);
  });

  it('is not reported if it is an abort', async () => {
    const onError = vi.fn();
    await failWith(
      () => Promise.reject(new DOMException('', 'AbortError')),
      handler && { [handler]: onError },
    );
    expect([onError.mock.calls, takeLogs()]).toEqual([[], []]);
  });

  it('is not logged in production', async () => {
    vi.stubEnv('NODE_ENV', 'production');
    await failWith(() => Promise.reject(error));
    // React 18 still runs the prop types of MUI's Popper, which excuse jsdom's layout only in 'test'.
    expect(takeLogs().filter((log) => !log.includes('`anchorEl` prop'))).toEqual([]);
  });
});

describe('onResolveError', () => {
  it.each([
    ['a time-out', () => new Promise(() => {}), /timed out after 30000 ms/],
    ['a wrong shape', async () => ({ options: fruits }), /must resolve to an array/],
  ])('hears of %s, and the ids stay', async (_, resolveOptions, message) => {
    vi.useFakeTimers();
    const onResolveError = vi.fn();
    const { field } = renderSaved({ resolveOptions, onResolveError });
    await act(() => vi.advanceTimersByTimeAsync(30_000));
    expect(onResolveError.mock.calls).toEqual([
      [expect.objectContaining({ message: expect.stringMatching(message) }), [1, 2]],
    ]);
    expect(field.getSelection()).toEqual(['1', '2']);
  });

  it('is the latest one, and hears nothing of a request that was replaced', async () => {
    const [resolveOptions, first, latest] = [deferredMock(), vi.fn(), vi.fn()];
    const { update } = renderSaved({ resolveOptions, onResolveError: first });
    await flush();
    update({ value: [3] });
    await flush();
    update({ value: [3], onResolveError: latest });
    await resolveOptions.pending[0].reject(new Error('Old'));
    await resolveOptions.pending[1].reject(new Error('New'));
    expect([first.mock.calls, latest.mock.calls]).toEqual([[], [[new Error('New'), [3]]]]);
  });
});

describe('a Server Action', () => {
  const placeholder = new Proxy(() => {}, {
    get(_, name) {
      throw new Error(
        `Cannot access ${String(name)} on the server. You cannot dot into a temporary client reference from a server component.`,
      );
    },
  });

  /** Calls a function as Next.js does: with a placeholder for the signal, and a digest on an error. */
  const onServer = (action) => async (first, request) => {
    try {
      return structuredClone(await action(first, { ...request, signal: placeholder }));
    } catch ({ message }) {
      throw Object.assign(new Error(message), { digest: '443595777' });
    }
  };

  it('loads pages and resolves ids', async () => {
    const { field } = renderAsync({
      loadOptions: onServer((_, { cursor = 0 }) => ({
        options: [fruits[cursor]],
        nextCursor: cursor === 0 ? 1 : null,
      })),
      resolveOptions: onServer((ids) => fruits.filter(({ id }) => ids.includes(id))),
      getOptionValue: 'id',
      multiple: true,
      defaultValue: [3],
    });
    await screen.findByText('Cherry');
    await field.select(/Banana/);
    expect(field.getSelection()).toEqual(['Cherry', 'Banana']);
  });

  describe.each([
    ['the list', 'search(query, { cursor })'],
    ['saved ids', 'findByIds(ids)'],
  ])('for %s', (name, advice) => {
    const [callback, handler, request] = REQUESTS[name];
    async function logsOf(action) {
      await request({ [callback]: action, [handler]: () => {} });
      await flush();
      return takeLogs();
    }

    it.each([
      ['reads the signal', (_, { signal }) => signal.aborted],
      [
        'passes it to an API that checks it',
        () => Promise.reject(new TypeError('signals[0] is not of type AbortSignal.')),
      ],
    ])('is told what to write if it %s, though a handler takes the error', async (_, action) => {
      expect(await logsOf(onServer(action))).toEqual([expect.stringContaining(advice)]);
    });

    it('gets no such advice for another error', async () => {
      expect(await logsOf(onServer(() => Promise.reject(new Error('Down'))))).toEqual([]);
    });
  });
});
