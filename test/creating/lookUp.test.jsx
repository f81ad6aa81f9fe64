import { AsyncAutocomplete } from 'mui-autocomplete-kit';
import { expect, it, vi } from 'vitest';
import { takeErrorsOf } from '../support/console.js';
import { deferredMock, flush } from '../support/deferred.js';
import { alert, fruits, make, renderField } from '../support/field.jsx';

/** Enters text in a remote field whose own search never gets to answer. */
async function enter(act, props) {
  const loadOptions = vi.fn(async (query) =>
    fruits.filter(({ label }) => label.toLowerCase() === query),
  );
  const view = renderField(
    {
      loadOptions,
      getOptionValue: 'id',
      multiple: true,
      delimiters: [','],
      debounceMs: 60_000,
      ...props,
    },
    { Component: AsyncAutocomplete },
  );
  await view.user.tab();
  await act(view.user);
  await flush();
  return { ...view, queries: loadOptions.mock.calls.map(([query]) => query) };
}

const paste = (text, props) => enter((user) => user.paste(text), props);

it.each([
  ['paste', (user) => user.paste('apple\nKiwi'), make, [1, 'new Kiwi']],
  ['paste with no onCreate', (user) => user.paste('apple\nKiwi'), undefined, [1]],
  ['delimiter', (user) => user.keyboard('apple,'), make, [1]],
  ['blur', (user) => user.keyboard('apple{Tab}'), make, [1]],
  ['Enter on a closed list', (user) => user.keyboard('apple{Escape}{Enter}'), make, [1]],
])('asks the server before it takes a label for new: %s', async (_, act, onCreate, value) => {
  const { values } = await enter(act, { onCreate, createOnBlur: true });
  expect(values()).toEqual([value]);
});

it('looks up the other items when one is too short to search', async () => {
  const { values, input, queries } = await paste('apple\nx\ncherry', { minQueryLength: 2 });
  expect([values(), input.value, alert()]).toEqual([[[1, 3]], 'x', 'No option is named "x".']);
  expect(queries).toEqual(['apple', 'cherry']);
});

it('validates only the items that the server does not know', async () => {
  const validateCreate = (text) => (text.includes('@') ? undefined : 'No address');
  const { values, input } = await paste('apple\nbob\na@b', { onCreate: make, validateCreate });
  expect([values(), input.value, alert()]).toEqual([[[1, 'new a@b']], 'bob', 'No address']);
});

it('gives an unknown item no place under maxSelected, and stops asking once that is reached', async () => {
  const { values, input, queries } = await paste('nope\napple\ncherry\nbanana', { maxSelected: 2 });
  expect([values(), input.value]).toEqual([[[1, 3]], 'nope, banana']);
  expect(queries).toEqual(['nope', 'apple', 'cherry']);
});

it('creates nothing that the looked-up items leave no room for', async () => {
  const onCreate = vi.fn(make);
  const { values, input } = await paste('apple\nx', {
    onCreate,
    maxSelected: 1,
    minQueryLength: 2,
  });
  expect([values(), input.value, onCreate.mock.calls]).toEqual([[[1]], 'x', []]);
});

it('in client mode, waits for the whole list with one request, and asks no more once it is loaded', async () => {
  const loadOptions = deferredMock();
  const props = { loadOptions, filterMode: 'client', onCreate: make };
  const { values, field, user } = await paste('apple\nKiwi\ncherry', props);
  await loadOptions.pending[0].resolve(fruits);
  expect(values()).toEqual([[1, 'new Kiwi', 3]]);
  await user.keyboard('{ArrowDown}');
  await loadOptions.pending[1].resolve(fruits);
  await user.paste('Lime\nbanana');
  expect(field.getSelection()).toEqual(['Apple', 'Kiwi', 'Cherry', 'Lime', 'Banana']);
  expect(loadOptions.mock.calls.map(([query]) => query)).toEqual(['', '']);
});

it('in client mode, shares one request between items that are typed while the list loads', async () => {
  const loadOptions = deferredMock();
  const { values } = await enter((user) => user.keyboard('apple,Kiwi,'), {
    loadOptions,
    filterMode: 'client',
    onCreate: make,
    debounceMs: 0,
  });
  expect(loadOptions).toHaveBeenCalledTimes(2);
  await loadOptions.pending[1].resolve(fruits);
  expect(values().at(-1)).toEqual([1, 'new Kiwi']);
});

it('in client mode, creates at once after the load has failed', async () => {
  const loadOptions = () => Promise.reject(new Error());
  const { user, values } = await enter((user) => user.keyboard('K'), {
    loadOptions,
    filterMode: 'client',
    onCreate: make,
  });
  await user.keyboard(',');
  expect(values()).toEqual([['new K']]);
  expect(takeErrorsOf('loadOptions')).toHaveLength(1);
});

it('says why each item stays when the look-ups fail', async () => {
  const loadOptions = () => Promise.reject(new Error());
  const validateCreate = (text) => (text.includes('@') ? undefined : 'No address');
  const { input } = await paste('bob\na@b', { loadOptions, onCreate: expect.fail, validateCreate });
  expect([input.value, alert()]).toEqual(['bob, a@b', 'No address\nCould not add "a@b".']);
  expect(takeErrorsOf('loadOptions')).toHaveLength(2);
});
