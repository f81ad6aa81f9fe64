import { createFilterOptions } from '@mui/material/Autocomplete';
import { screen, within } from '@testing-library/react';
import { AsyncAutocomplete } from 'mui-autocomplete-kit';
import { expect, it } from 'vitest';
import { activeText, fruits, make, numbered, renderField } from '../support/field.jsx';

const anything = { id: 0, label: 'Anything', isPinned: true };
const pinned = { options: [...fruits, anything], getOptionPinned: 'isPinned', autoHighlight: true };

it.each([
  ['', ['Anything', 'Apple', 'Banana', 'Cherry'], 'Anything'],
  ['an', ['Anything', 'Banana'], 'Anything'],
  ['ch', ['Anything', 'Cherry'], 'Cherry'],
  ['zz', ['Anything'], null],
])('is first and once for "%s", and lights up only if it matches', async (text, rows, active) => {
  for (const filterOptions of [undefined, createFilterOptions()]) {
    const { field, unmount } = renderField({ ...pinned, filterOptions });
    await (text ? field.type(text) : field.open());
    expect([field.getOptions(), activeText()]).toEqual([rows, active]);
    unmount();
  }
});

it('stands outside the groups of a virtual list, and can be picked', async () => {
  const options = [...numbered(3000), anything];
  const { field, user, values } = renderField({ ...pinned, options, groupBy: () => 'All' });
  await field.type('item 29');
  expect(field.getOptions().slice(0, 2)).toEqual(['Anything', 'Item 29']);
  expect(within(screen.getByRole('group')).queryByText('Anything')).toBeNull();
  await user.keyboard('{ArrowUp}{Enter}');
  expect(values()).toEqual([anything]);
});

it('is listed while the query is too short', async () => {
  const { field } = renderField({ ...pinned, minQueryLength: 2 });
  await field.type('c');
  expect([field.getOptions(), activeText()]).toEqual([['Anything'], null]);
  expect(screen.getByText('Type at least 2 characters')).toBeVisible();
});

it('outlasts the answers of a server, but not its source', async () => {
  const loadOptions = async (query) => (query ? [fruits[2]] : [fruits[0], { ...anything }]);
  const { field, update } = renderField(
    { ...pinned, options: undefined, loadOptions, debounceMs: 0 },
    { Component: AsyncAutocomplete },
  );
  await field.open();
  await field.type('ch');
  expect([field.getOptions(), activeText()]).toEqual([['Anything', 'Cherry'], 'Cherry']);
  update({ sourceKey: 2 });
  await screen.findByRole('option', { name: 'Cherry' });
  expect(field.getOptions()).toEqual(['Cherry']);
});

it.each([
  ['the Add row', { onCreate: make }, 'zz{Enter}', make('zz')],
  ['the hint', { showHint: true }, 'ch{Tab}', fruits[2]],
  ['a near match', { typoTolerance: true }, 'chrery{Enter}', fruits[2]],
  ['select-all', { multiple: true, showSelectAll: true }, 'ch{Shift>}{Enter}{/Shift}', [fruits[2]]],
])('is passed over for %s', async (_, props, keys, value) => {
  const { user, input, values } = renderField({ ...pinned, ...props });
  await user.type(input, keys);
  expect(values()).toEqual([value]);
});

it('follows a new accessor', async () => {
  const { field, update } = renderField(pinned);
  await field.type('zz');
  update({ getOptionPinned: ({ id }) => id > 1 });
  expect(field.getOptions()).toEqual(['Banana', 'Cherry']);
});
