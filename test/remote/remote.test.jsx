import {
  QueryClient,
  QueryClientProvider,
  keepPreviousData,
  useInfiniteQuery,
} from '@tanstack/react-query';
import { screen, waitFor } from '@testing-library/react';
import { AsyncAutocomplete, AutocompleteField } from 'mui-autocomplete-kit';
import * as React from 'react';
import { describe, expect, it, vi } from 'vitest';
import { takeErrorsOf, takeLogs } from '../support/console.js';
import { deferredMock, flush } from '../support/deferred.js';
import { activeText, fruits, markedText, numbered, renderField } from '../support/field.jsx';

function renderAsync(props) {
  const load = deferredMock();
  const view = renderField(
    { loadOptions: load, debounceMs: 0, ...props },
    { Component: AsyncAutocomplete },
  );
  return {
    ...view,
    load,
    queries: () => load.mock.calls.map(([query]) => query),
    cursors: () => load.mock.calls.map(([, { cursor }]) => cursor),
    answer: (result) => load.pending.at(-1).resolve(result),
    async fail() {
      const error = new Error('SQL secret');
      await load.pending.at(-1).reject(error);
      expect(takeErrorsOf('loadOptions')).toEqual([error]);
    },
  };
}

async function openAsync(props, firstAnswer) {
  const view = renderAsync(props);
  await view.user.click(view.input);
  await view.answer(firstAnswer);
  return view;
}

describe('search', () => {
  it('asks on open and on typing, and for nothing else', async () => {
    const { user, field, input, update, load, queries, answer } = renderAsync({ cache: false });
    await user.tab();
    update({ loadOptions: (...parameters) => load(...parameters) });
    expect(queries()).toEqual([]);
    await user.keyboard('{ArrowDown}');
    await answer(fruits);
    await user.paste(' ban ');
    await answer([fruits[1]]);
    await field.select('Banana');
    await user.tab();
    expect(queries()).toEqual(['', 'ban']);
    await user.click(input);
    expect(queries()).toEqual(['', 'ban', '']);
  });

  it.each(['hover', 'tab'])('prefetches on %s', async (action) => {
    const { user, input, field, queries, answer } = renderAsync({ prefetch: true, cache: false });
    await (action === 'hover' ? user.hover(input) : user.tab());
    await answer(fruits);
    await field.select('Apple');
    expect(queries()).toEqual(['']);
  });

  it('waits for minQueryLength, and never flashes "No options"', async () => {
    const shown = [];
    const noOptions = () => (shown.push('noOptions'), null);
    const { user, input, load, queries, answer } = renderAsync({
      minQueryLength: 2,
      slots: { noOptions },
    });
    await user.type(input, 'ab');
    expect(screen.getByText('Loading…')).toBeVisible();
    await user.keyboard('{Backspace}');
    expect(load.mock.calls[0][1].signal.aborted).toBe(true);
    await user.keyboard('c');
    expect([queries(), shown]).toEqual([['ab', 'ac'], []]);
    await answer([]);
    expect(shown).not.toEqual([]);
  });

  it('aborts on close and on unmount', async () => {
    const { user, input, load, unmount } = renderAsync();
    await user.click(input);
    await user.keyboard('{Escape}{ArrowDown}');
    const aborted = () => load.mock.calls.map(([, { signal }]) => signal.aborted);
    expect(aborted()).toEqual([true, false]);
    unmount();
    expect(aborted()).toEqual([true, true]);
  });

  it('asks once in Strict Mode when it is open from the start', async () => {
    const { queries } = renderAsync({ open: true });
    await flush();
    expect(queries()).toEqual(['']);
  });

  it('keeps old rows on show, but out of reach of Enter', async () => {
    const { user, field, answer, values } = await openAsync({ autoHighlight: true }, fruits);
    expect(activeText()).toBe('Apple');
    await user.keyboard('ch{Enter}');
    expect([field.getOptions().length, activeText(), values()]).toEqual([3, null, []]);
    expect(screen.getByRole('listbox')).toHaveAttribute('aria-busy', 'true');
    expect(screen.getByRole('progressbar')).toBeVisible();
    await answer([fruits[2]]);
    expect(screen.queryByRole('progressbar')).toBeNull();
    await user.keyboard('{Enter}');
    expect(values()).toEqual([fruits[2]]);
  });

  it('moves in the rows of the answer for keys that came before it', async () => {
    const { user, answer } = await openAsync({}, fruits);
    await user.keyboard('a{ArrowDown}{ArrowDown}');
    expect(activeText()).toBeNull();
    await answer([fruits[1], fruits[0]]);
    expect(activeText()).toBe('Apple');
  });

  it('reopens at the selected option, also with no portal', async () => {
    const { user, answer } = await openAsync({ disablePortal: true, autoHighlight: true }, fruits);
    await user.keyboard('c');
    await answer([fruits[2]]);
    await user.keyboard('{Enter}{ArrowDown}');
    expect(activeText()).toBe('Cherry');
  });

  it('marks the server’s results, in the server’s order', async () => {
    const { user, answer } = await openAsync({}, []);
    await user.paste('ham');
    await answer(['Durham', 'Bacon', 'Ham']);
    expect(screen.getAllByRole('option').map(markedText)).toEqual(['Dur[ham]', 'Bacon', '[Ham]']);
  });

  it('searches locally with filterMode="client"', async () => {
    const { field, queries } = await openAsync({ filterMode: 'client' }, fruits);
    await field.type('err');
    expect([field.getOptions(), queries()]).toEqual([['Cherry'], ['']]);
  });

  it('starts over for a new sourceKey, but not for an equal one', async () => {
    const { field, update, answer, queries } = await openAsync({ sourceKey: { land: 'DE' } }, [
      'Bonn',
    ]);
    update({ sourceKey: { land: 'DE' } });
    expect(field.getOptions()).toEqual(['Bonn']);
    update({ sourceKey: { land: 'FR' } });
    expect(field.getOptions()).toEqual([]);
    await flush();
    await answer(['Lyon']);
    expect([field.getOptions(), queries()]).toEqual([['Lyon'], ['', '']]);
  });
});

describe('failure', () => {
  it.each(['pointer', 'Enter'])(
    'shows an error, keeps text and value, and retries by %s',
    async (how) => {
      const { user, input, field, answer, fail, queries, values } = await openAsync(
        { multiple: true, defaultValue: [fruits[0]] },
        fruits,
      );
      await user.keyboard('c');
      await fail();
      expect(screen.getByText('Could not load options.')).toBeVisible();
      expect(document.body).not.toHaveTextContent(/SQL|No options/);
      expect(field.getOptions()).toEqual([]);
      await (how === 'Enter'
        ? user.keyboard('{Enter}')
        : user.click(screen.getByRole('button', { name: 'Retry' })));
      await answer([fruits[2]]);
      expect([input.value, field.getOptions(), queries(), values()]).toEqual([
        'c',
        ['Cherry'],
        ['', 'c', 'c'],
        [],
      ]);
    },
  );

  it('lets a search box take its text although suggestions failed', async () => {
    const { user, fail, values } = await openAsync({ freeSolo: true }, []);
    await user.keyboard('x');
    await fail();
    expect(screen.getByRole('button', { name: 'Retry' })).toHaveAttribute(
      'aria-keyshortcuts',
      'ArrowDown',
    );
    await user.keyboard('{Enter}');
    expect(values()).toEqual(['x']);
  });

  it('gives the error slot the error, and tells a developer of a wrong shape', async () => {
    await openAsync(
      { slots: { error: ({ ownerState }) => ownerState.loadError.name } },
      { data: [] },
    );
    expect(screen.getByText('TypeError')).toBeVisible();
    expect(takeLogs()).toEqual([expect.stringContaining('Expected `loadOptions`')]);
  });
});

describe('paging', () => {
  const items = numbered(100, (id) => ({ parity: id % 2 ? 'Odd' : 'Even' }));
  const page = (from, to, more) => ({ options: items.slice(from, to), nextCursor: to, ...more });

  it('loads by keyboard, without moving the active row or wrapping', async () => {
    const { user, answer, cursors } = await openAsync({}, page(0, 20, { total: 40 }));
    expect(cursors()).toEqual([undefined]);
    expect(screen.getByText('20 of 40')).toBeVisible();
    await user.keyboard('{End}{ArrowDown}');
    expect([activeText(), cursors()]).toEqual(['Item 19', [undefined, 20]]);
    expect(screen.getByRole('option', { name: 'Item 19' })).toHaveAttribute('aria-setsize', '40');
    await answer(page(20, 40, { nextCursor: null }));
    expect(activeText()).toBe('Item 19');
    await user.keyboard('{End}{ArrowDown}');
    expect(activeText()).toBe('Item 0');
  });

  it('fills the popup, merging overlaps by key and groups across pages', async () => {
    const { field, answer } = await openAsync({ groupBy: 'parity' }, page(0, 3));
    expect(screen.getAllByRole('option')[0]).toHaveAttribute('aria-setsize', '-1');
    await answer(structuredClone(page(1, 5, { nextCursor: null })));
    expect(field.getOptions()).toEqual([0, 2, 4, 1, 3].map((id) => `Item ${id}`));
  });

  it.each([0, 3])('pauses after five empty pages (after %i rows)', async (rows) => {
    const { user, load, field, answer } = await openAsync(
      {},
      page(0, rows, { nextCursor: 'first' }),
    );
    for (let empty = rows === 0 ? 1 : 0; empty < 5; empty += 1) {
      expect(screen.queryByText(/No options|Load more/)).toBeNull();
      await answer({ options: [], nextCursor: empty });
    }
    expect(load).toHaveBeenCalledTimes(rows === 0 ? 5 : 6);
    await user.click(screen.getByRole('button', { name: 'Load more' }));
    await answer(page(3, 4, { nextCursor: null }));
    expect(field.getOptions().at(-1)).toBe('Item 3');
  });

  it('keeps the loaded pages when one fails, and retries it past the last row', async () => {
    const { user, answer, fail, cursors } = await openAsync({}, page(0, 20));
    await user.keyboard('{End}');
    await fail();
    await user.keyboard('{ArrowUp}{ArrowDown}');
    expect([activeText(), cursors()]).toEqual(['Item 19', [undefined, 20]]);
    await user.keyboard('{ArrowDown}');
    await answer(page(20, 40));
    await user.keyboard('{ArrowDown}');
    expect([activeText(), cursors()]).toEqual(['Item 20', [undefined, 20, 20]]);
  });

  it('works from TanStack Query through the remote-state props', async () => {
    function Bound(props) {
      const [query, setQuery] = React.useState('');
      const result = useInfiniteQuery({
        queryKey: [query],
        queryFn: async ({ pageParam }) =>
          items.filter(({ label }) => label.includes(query)).slice(pageParam, pageParam + 4),
        initialPageParam: 0,
        getNextPageParam: (last, pages) => (last.length === 4 ? pages.length * 4 : null),
        placeholderData: keepPreviousData,
      });
      const options = result.data?.pages.flat();
      return (
        <AutocompleteField
          {...props}
          options={options}
          filterMode="server"
          onQueryChange={setQuery}
          loading={result.isFetching}
          hasMore={result.hasNextPage}
          onLoadMore={result.fetchNextPage}
        />
      );
    }
    const client = new QueryClient();
    const wrapper = ({ children }) => (
      <QueryClientProvider client={client}>{children}</QueryClientProvider>
    );
    const { field, user, input } = renderField({}, { Component: Bound, wrapper });
    await user.type(input, 'm 7');
    await waitFor(() => expect(field.getOptions()).toHaveLength(11));
    expect(field.getOptions().at(-1)).toBe('Item 79');
  });
});

describe('saved ids', () => {
  it('keeps a picked label through later answers', async () => {
    const { field, user, answer } = await openAsync(
      { multiple: true, getOptionValue: 'id', resolveOptions: expect.fail },
      fruits,
    );
    await field.select('Apple');
    await user.keyboard('c');
    await answer([fruits[2]]);
    expect(field.getSelection()).toEqual(['Apple']);
  });

  it('resolves in one batch, with a placeholder, and never asks twice', async () => {
    const resolve = deferredMock();
    const inline = () => ({
      value: [1, 99, 2],
      resolveOptions: (...parameters) => resolve(...parameters),
    });
    const { field, update, onChange } = renderAsync({
      multiple: true,
      getOptionValue: 'id',
      ...inline(),
    });
    await flush();
    update(inline());
    expect(field.getSelection()).toEqual(['Loading…', 'Loading…', 'Loading…']);
    await resolve.pending[0].resolve([fruits[1], null, fruits[0]]);
    update(inline());
    await flush();
    expect(field.getSelection()).toEqual(['Apple', '99', 'Banana']);
    expect(resolve.mock.calls.map(([ids]) => ids)).toEqual([[1, 99, 2]]);
    expect(onChange).not.toHaveBeenCalled();
  });

  it('aborts for a new value, and shows an id that fails as itself', async () => {
    const resolveOptions = deferredMock();
    const { input, update } = renderAsync({ getOptionValue: 'id', value: 1, resolveOptions });
    await flush();
    expect([input.value, input.placeholder]).toEqual(['', 'Loading…']);
    update({ value: 2 });
    await flush();
    expect(resolveOptions.mock.calls[0][1].signal.aborted).toBe(true);
    await resolveOptions.pending[1].reject(new Error());
    expect(takeErrorsOf('resolveOptions')).toHaveLength(1);
    expect(input).toHaveValue('2');
    update({ value: 1 });
    await flush();
    await resolveOptions.pending[2].resolve([fruits[0]]);
    expect([input.value, resolveOptions.mock.calls.length]).toEqual(['Apple', 3]);
  });

  it('asks a new source again, and keeps the old label meanwhile', async () => {
    const resolveOptions = deferredMock();
    const { field, update } = renderAsync({
      getOptionValue: 'id',
      multiple: true,
      value: [1, 2],
      resolveOptions,
      sourceKey: 'en',
    });
    await flush();
    await resolveOptions.pending[0].resolve([fruits[0]]);
    update({ sourceKey: 'de' });
    await flush();
    expect(field.getSelection()).toEqual(['Apple', 'Loading…']);
    await resolveOptions.pending[1].resolve([{ id: 1, label: 'Apfel' }]);
    expect([field.getSelection(), resolveOptions.mock.calls.length]).toEqual([['Apfel', '2'], 2]);
  });

  it('does not resolve free text', async () => {
    const resolveOptions = vi.fn();
    const { user, input } = await openAsync(
      { getOptionValue: 'id', freeSolo: true, resolveOptions },
      [],
    );
    await user.keyboard('x{Enter}');
    expect([input.value, resolveOptions.mock.calls]).toEqual(['x', []]);
  });
});
