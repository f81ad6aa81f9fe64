import { AsyncAutocomplete } from 'mui-autocomplete-kit';
import { expect, it } from 'vitest';
import { fruits, numbered, renderField } from '../support/field.jsx';

it.each(['Item 4000', /Item 90$/])('selects %s, a row that is not mounted', async (option) => {
  const { field } = renderField({ options: numbered(5000), required: true });
  await field.select(option);
  expect(field.getSelection()).toEqual([expect.stringMatching(option)]);
});

it('selects a row that is not loaded, even if the server ignores the query', async () => {
  const loadOptions = async (_, { cursor = 0 }) => ({
    options: numbered(cursor + 15).slice(cursor),
    nextCursor: cursor + 15,
  });
  const { field } = renderField({ loadOptions, debounceMs: 20 }, { Component: AsyncAutocomplete });
  await field.select('Item 50');
  expect(field.getSelection()).toEqual(['Item 50']);
});

it('types text that looks like key names', async () => {
  const { field, input } = renderField({ options: [], freeSolo: true });
  await field.type('{Enter}[a]');
  expect(input).toHaveValue('{Enter}[a]');
  await field.type('');
  expect(input).toHaveValue('');
});

it('says what it could not do', async () => {
  const { field } = renderField({ options: fruits });
  await expect(field.clear()).rejects.toThrow(/no clear button/);
  await expect(field.select(/Kiwi/)).rejects.toThrow(
    'no option "/Kiwi/" among: Apple, Banana, Cherry',
  );
  await expect(field.create('Kiwi')).rejects.toThrow('no row offers to add "Kiwi"');
});
