import { screen } from '@testing-library/react';
import { AsyncAutocomplete, AutocompleteField } from 'mui-autocomplete-kit';
import { expect, it } from 'vitest';
import { user } from '../support/browser.jsx';
import { takeErrorsOf } from '../support/console.js';
import { byId, cell, cities, editor, press, renderGrid, slowMock } from './grid.jsx';

const handWritten = (Component, props) => () => ({
  renderEditCell: ({ api, id, field, value }) => (
    <Component
      aria-label="City"
      autoFocus
      fullWidth
      value={value || (props.multiple ? [] : null)}
      onChange={(_, next) => api.setEditCellValue({ id, field, value: next })}
      {...byId}
      {...props}
    />
  ),
});

it('picks with one Enter, and saves with the next', async () => {
  const grid = await renderGrid(handWritten(AutocompleteField, { options: cities }), [1]);
  await press('new y{ArrowDown}{Enter}');
  expect(editor()).toHaveValue('New York');
  await user.keyboard('{Enter}');
  await grid.expectSaved(2);
});

it.each([
  [false, 9],
  [true, [9]],
])('holds Enter and Tab during a creation, with multiple: %s', async (multiple, value) => {
  const onCreate = slowMock();
  const props = { options: cities, onCreate, multiple, delimiters: [','] };
  const grid = await renderGrid(handWritten(AutocompleteField, props), [null]);
  await press(multiple ? 'Oz,{Enter}{Tab}' : 'Oz{Enter}{Enter}{Tab}');
  expect(grid.saved()).toEqual([]);
  await onCreate.settle({ id: 9, name: 'Oz' });
  await user.keyboard('{Tab}');
  await grid.expectSaved(value);
  await expect.element(cell(0, 'note')).toHaveFocus();
});

it('stays in the cell if the creation fails', async () => {
  const onCreate = slowMock();
  const grid = await renderGrid(handWritten(AutocompleteField, { options: cities, onCreate }), [1]);
  await press('Oz{Enter}{Tab}');
  await onCreate.settle(new Error('No'));
  takeErrorsOf('onCreate');
  expect(editor()).toHaveValue('Oz');
  expect(grid.saved()).toEqual([]);
});

it('saves nothing on an Enter that beats the search', async () => {
  const loadOptions = slowMock();
  const grid = await renderGrid(
    handWritten(AsyncAutocomplete, { loadOptions, debounceMs: 0 }),
    [1],
  );
  await press('lis{Enter}');
  expect(grid.saved()).toEqual([]);
  await loadOptions.settle([cities[3]]);
  await user.click(await screen.findByRole('option', { name: 'Lisbon' }));
  await user.keyboard('{Enter}');
  await grid.expectSaved(3);
});

it('does not scroll the grid on Space', async () => {
  const column = handWritten(AutocompleteField, { options: cities });
  const { apiRef } = await renderGrid(column, Array(50).fill(null));
  await press('new y');
  expect(editor()).toHaveValue('new y');
  expect(apiRef.current.getScrollPosition().top).toBe(0);
});

it('holds Tab until the pick of an early Enter', async () => {
  const loadOptions = slowMock();
  const props = { loadOptions, debounceMs: 0, autoHighlight: true };
  const grid = await renderGrid(handWritten(AsyncAutocomplete, props), [1]);
  await press('lis{Enter}{Tab}');
  await loadOptions.settle([cities[3]]);
  await expect.element(editor()).toHaveValue('Lisbon');
  await user.keyboard('{Tab}');
  await grid.expectSaved(3);
});
