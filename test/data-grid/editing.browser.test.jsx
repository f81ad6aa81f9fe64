import { screen, waitFor } from '@testing-library/react';
import { autocompleteColumn } from 'mui-autocomplete-kit/data-grid';
import { describe, expect, it, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { box, expectNoViolations, frames, isInView, user } from '../support/browser.jsx';
import { takeErrorsOf } from '../support/console.js';
import { byId, cell, cities, editor, expectShown, press, renderGrid, slowMock } from './grid.jsx';

const column = (props) => () => autocompleteColumn({ options: cities, ...byId, ...props });
const option = (name) => screen.findByRole('option', { name });
const listbox = () => screen.queryByRole('listbox');
const clickOutside = () => user.click(screen.getByRole('heading', { name: 'Outside' }));
const OZ = { id: 9, name: 'Oz' };

describe('a single value', () => {
  it('searches for what is typed on the cell, and saves the pick at once', async () => {
    const onCellEditStop = vi.fn();
    const grid = await renderGrid(column(), [1, 0], { onCellEditStop });
    await press('n');
    expect(editor()).toHaveValue('n');
    await user.keyboard('ew y');
    expect(screen.getAllByRole('option').map((row) => row.textContent)).toEqual(['New York']);
    await expectNoViolations();
    await user.keyboard('{Enter}');
    await grid.expectSaved(2);
    await expectShown(['New York', 'Zürich']);
    await expect.element(cell(1)).toHaveFocus();
    expect(onCellEditStop).toHaveBeenCalledOnce();
  });

  it('opens on a double click, and ends on a click on any option', async () => {
    const grid = await renderGrid(column(), [1]);
    await userEvent.dblClick(cell(0));
    await user.click(await option('Zürich'));
    await grid.expectSaved(0);
    await expect.element(cell(0)).toHaveFocus();
    await user.keyboard('{Enter}');
    await user.click(await option('Zürich'));
    await grid.expectSaved(0, 0);
  });

  it('widens the list of a narrow column, and takes slotProps', async () => {
    const slotProps = { popper: () => ({ 'data-testid': 'list' }), paper: { title: 'Cities' } };
    await renderGrid(() => ({ ...column({ slotProps })(), width: 80 }), [1]);
    await press('{Enter}');
    expect(screen.getByTestId('list')).toContainElement(screen.getByTitle('Cities'));
    expect(box(listbox()).width).toBe(220);
  });

  it('closes the list on Escape, and then cancels', async () => {
    const grid = await renderGrid(column(), [1]);
    await press('lis{Escape}');
    expect(listbox()).toBeNull();
    expect(editor()).toHaveValue('lis');
    await user.keyboard('{Escape}');
    await grid.expectSaved();
    await expectShown(['Porto']);
  });

  it.each([
    ['Enter with nothing typed', null, '{Enter}{Enter}', null],
    ['Tab on a highlighted row', 1, 'lis{Tab}', 3],
    ['Tab after a search with no match', 1, 'xyz{Tab}', 1],
    ['Tab on a whole label, with the list closed', 1, 'lisbon{Escape}{Tab}', 3],
    ['Delete', 1, '{Delete}{Enter}', null],
    ['erasing the label', 1, '{Enter}{Backspace}{Enter}', null],
    ['typing over the label', 1, '{Enter}lis{Enter}', 3],
    ['Tab with autoSelect', 1, 'lis{Tab}', 3, { autoSelect: true }],
    ['Delete with disableClearable', 1, '{Delete}{Enter}', 1, { disableClearable: true }],
    ['free text and Enter', 1, 'Oz{Enter}', 'Oz', { freeSolo: true }],
    ['free text and Tab', 1, 'Oz{Tab}', 'Oz', { freeSolo: true }],
    ['whole options', null, 'lis{Enter}', cities[3], { getOptionValue: undefined }],
  ])('saves the right value for %s', async (_, before, keys, after, props) => {
    const grid = await renderGrid(column(props), [before]);
    await press(keys);
    await grid.expectSaved(after);
  });

  it('stays on an Enter for text that matches nothing', async () => {
    await renderGrid(column(), [1]);
    await press('xyz{Enter}');
    expect(editor()).toHaveValue('xyz');
  });

  it('keeps an Enter that beats the server', async () => {
    const loadOptions = slowMock();
    const remote = () => autocompleteColumn({ loadOptions, debounceMs: 0, ...byId });
    const grid = await renderGrid(remote, [null]);
    await press('lis{Enter}');
    expect(grid.saved()).toEqual([]);
    await loadOptions.settle([cities[3]]);
    await grid.expectSaved(3);
    await expectShown(['Lisbon']);
  });

  it.each([
    ['Tab', () => user.keyboard('{Tab}')],
    ['a click outside', clickOutside],
  ])('makes %s wait for the pick of that Enter', async (_, leave) => {
    const loadOptions = slowMock();
    const remote = () => autocompleteColumn({ loadOptions, debounceMs: 0, ...byId });
    const grid = await renderGrid(remote, [1]);
    await press('lis{Enter}');
    await leave();
    expect(grid.saved()).toEqual([]);
    await loadOptions.settle([cities[3]]);
    await grid.expectSaved(3);
  });

  it.each([
    ['lis', 1],
    ['lisbon', 3],
  ])('waits for the search on a click outside, and saves for "%s": %s', async (text, value) => {
    const loadOptions = slowMock();
    const remote = () => autocompleteColumn({ loadOptions, debounceMs: 0, ...byId });
    const grid = await renderGrid(remote, [1]);
    await press(text);
    await clickOutside();
    await loadOptions.settle([cities[3]]);
    await grid.expectSaved(value);
  });

  it('saves a pick once the column has checked it, and not one that it refuses', async () => {
    const check = slowMock();
    const preProcessEditCellProps = async ({ props }) => ({ ...props, error: await check() });
    const grid = await renderGrid(() => ({ ...column()(), preProcessEditCellProps }), [1]);
    await press('{Enter}lis{Enter}');
    await check.settle(true);
    expect(editor()).toBeInvalid();
    await user.keyboard('new{Enter}');
    await check.settle(false);
    await grid.expectSaved(2);
  });

  it('keeps the first letter with a controlled cellModesModel, and the text through renders', async () => {
    const props = { cellModesModel: {} };
    const grid = await renderGrid(
      column(),
      [1],
      Object.assign(props, {
        onCellModesModelChange(model) {
          props.cellModesModel = model;
          grid.rerender();
        },
      }),
    );
    await press('li');
    grid.rerender();
    await user.keyboard('s');
    expect(editor()).toHaveValue('lis');
    await user.keyboard('{Enter}');
    await grid.expectSaved(3);
  });
});

describe('multiple', () => {
  it('picks on Enter, and saves on Enter once the list is closed', async () => {
    const grid = await renderGrid(column({ multiple: true }), [[1]]);
    await press('lis{Enter}zur{Enter}new{Enter}');
    expect(grid.saved()).toEqual([]);
    expect(isInView(editor())).toBe(true);
    expect(box(editor()).right).toBeLessThanOrEqual(box(cell(0)).right);
    await user.keyboard('{Enter}');
    await grid.expectSaved([1, 3, 0, 2]);
    await expectShown(['Porto, Lisbon, Zürich, New York']);
  });

  it.each([
    ['no values', []],
    ['values', [1]],
    ['free text and delimiters', [1], { freeSolo: true, delimiters: [','] }],
  ])('closes the list on an Enter with nothing to pick, with %s', async (_, value, props) => {
    const grid = await renderGrid(column({ multiple: true, ...props }), [value]);
    await press('{Enter}{Enter}');
    expect(listbox()).toBeNull();
    expect(editor()).toHaveFocus();
    expect(grid.saved()).toEqual([]);
    await user.keyboard('{Enter}');
    await grid.expectSaved(value);
  });

  it('removes a value that the arrows point at', async () => {
    const grid = await renderGrid(column({ multiple: true }), [[1, 2]]);
    await press('{Enter}{ArrowDown}{Enter}{Enter}');
    await grid.expectSaved([1]);
  });

  it('keeps the values when typed on, also with a formatter of the app', async () => {
    const formatted = () => ({
      ...column({ multiple: true })(),
      valueFormatter: (ids) => `${ids}`,
    });
    const grid = await renderGrid(formatted, [[1]]);
    await press('lis{Enter}{Enter}');
    await grid.expectSaved([1, 3]);
  });

  it('is cleared by deleteValue, also after an edit that typing started', async () => {
    const grid = await renderGrid(column({ multiple: true }), [[1]]);
    await press('lis{Enter}{Enter}');
    await grid.expectSaved([1, 3]);
    grid.apiRef.current.startCellEditMode({ id: 0, field: 'city', deleteValue: true });
    await waitFor(() => expect(editor()).toHaveFocus());
    await user.keyboard('{Enter}');
    await grid.expectSaved([1, 3], []);
  });

  it('stays in the edit while options and chips are clicked', async () => {
    const grid = await renderGrid(column({ multiple: true }), [[1]]);
    await press('{Enter}');
    await user.click(await option('Lisbon'));
    await user.click(screen.getByRole('button', { name: /Lisbon/ }).querySelector('svg'));
    await user.keyboard('zur');
    await user.click(await option('Zürich'));
    expect(grid.saved()).toEqual([]);
    await clickOutside();
    await grid.expectSaved([1, 0]);
  });

  it('clears all but the fixed values on Delete', async () => {
    const getOptionFixed = ({ id }) => id === 3;
    const grid = await renderGrid(column({ multiple: true, getOptionFixed }), [[1, 3]]);
    await press('{Delete}{Enter}');
    await grid.expectSaved([3]);
  });
});

describe.each(['cell', 'row'])('a pending creation in %s editing', (editMode) => {
  async function startCreating(props, values = [1, 0]) {
    const onCreate = slowMock();
    const grid = await renderGrid(column({ onCreate, ...props }), values, { editMode });
    await press('Oz{Enter}');
    return { ...grid, onCreate };
  }

  it('is awaited by Tab', async () => {
    const grid = await startCreating();
    await user.keyboard(editMode === 'row' ? '{Tab}{Tab}' : '{Tab}');
    expect(grid.saved()).toEqual([]);
    await grid.onCreate.settle(OZ);
    await grid.expectSaved(9);
    await expectShown(['Oz', 'Zürich']);
    await expect.element(editMode === 'row' ? cell(1) : cell(0, 'note')).toHaveFocus();
  });

  it('is awaited by a click on another cell, which keeps the focus', async () => {
    const grid = await startCreating({ multiple: true }, [[1], []]);
    await user.click(cell(1, 'note'));
    expect(grid.saved()).toEqual([]);
    await grid.onCreate.settle(OZ);
    await grid.expectSaved([1, 9]);
    expect(cell(1, 'note')).toHaveFocus();
  });

  it('is saved even if its cell has been scrolled away', async () => {
    const grid = await startCreating({}, Array(100).fill(1));
    await clickOutside();
    grid.apiRef.current.scrollToIndexes({ rowIndex: 90 });
    await waitFor(() => expect(cell(90)).not.toBeNull());
    await user.click(cell(90));
    await grid.onCreate.settle(OZ);
    await waitFor(() => expect(grid.saved()).toEqual([9]));
  });

  it('keeps the text and shows why, if it fails after a click outside', async () => {
    const grid = await startCreating();
    await clickOutside();
    await grid.onCreate.settle(new Error('No'));
    takeErrorsOf('onCreate');
    const { textContent } = screen.getByRole('alert');
    expect(isInView(screen.getAllByText(textContent).at(-1))).toBe(true);
    expect(editor()).toHaveValue('Oz');
    expect(grid.saved()).toEqual([]);
  });

  it('is cancelled by Escape', async () => {
    const grid = await startCreating();
    await user.keyboard('{Escape}{Escape}');
    await grid.onCreate.settle(OZ);
    await grid.expectSaved();
    await expectShown(['Porto', 'Zürich']);
  });
});

it('ends the edit with a creation, and offers it in other cells', async () => {
  const onCreate = vi.fn(async () => OZ);
  const grid = await renderGrid(column({ onCreate }), [1, 0]);
  await press('Oz{Enter}');
  await grid.expectSaved(9);
  await press('Oz{Enter}', 1);
  await grid.expectSaved(9, 9);
  expect(onCreate).toHaveBeenCalledOnce();
});

it('creates on Tab with createOnBlur', async () => {
  const onCreate = slowMock();
  const grid = await renderGrid(column({ onCreate, createOnBlur: true }), [1]);
  await press('Oz{Tab}');
  await onCreate.settle(OZ);
  await grid.expectSaved(9);
});

describe('row editing', () => {
  it('goes on after a pick, and saves the row as one', async () => {
    const grid = await renderGrid(column(), [1], { editMode: 'row' });
    await press('lis{Enter}');
    expect(editor()).toHaveValue('Lisbon');
    await user.keyboard('{Tab}{End}!{Shift>}{Tab}{/Shift}');
    expect(editor()).toHaveFocus();
    await user.keyboard('{Enter}');
    await grid.expectSaved(3);
    expect(grid.processRowUpdate.mock.calls[0][0].note).toBe('Note 0!');
  });

  it('takes a click on an option, and cancels the row on Escape', async () => {
    const grid = await renderGrid(column(), [1], { editMode: 'row' });
    await press('lis');
    await user.click(await option('Lisbon'));
    expect(editor()).toHaveValue('Lisbon');
    await user.keyboard('{ArrowDown}{Escape}');
    expect(editor()).toHaveFocus();
    await user.keyboard('{Escape}');
    await grid.expectSaved();
    await expectShown(['Porto']);
  });

  it('leaves the focus and the list alone when it starts in another cell', async () => {
    const grid = await renderGrid(column(), [1], { editMode: 'row' });
    await user.click(cell(0, 'note'));
    await user.keyboard('x');
    await frames();
    expect(editor()).toHaveValue('Porto');
    expect(screen.getByRole('textbox')).toHaveFocus();
    expect(listbox()).toBeNull();
    await user.keyboard('{Enter}');
    await grid.expectSaved(1);
  });
});
