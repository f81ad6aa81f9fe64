import { screen, waitFor } from '@testing-library/react';
import { autocompleteColumn, resolveColumnLabels } from 'mui-autocomplete-kit/data-grid';
import { describe, expect, it, vi } from 'vitest';
import { user } from '../support/browser.jsx';
import { takeErrorsOf } from '../support/console.js';
import {
  byId,
  cell,
  cities,
  editor,
  expectShown,
  press,
  renderGrid,
  shown,
  slowMock,
} from './grid.jsx';

const sortByCity = () => user.click(screen.getByRole('columnheader', { name: /^City/ }));
const csvOf = ({ current }) =>
  current.getDataAsCsv({ fields: ['city'], includeHeaders: false }).split('\r\n');

describe('listed options', () => {
  const column = (props) => () => autocompleteColumn({ options: cities, ...byId, ...props });

  it('are shown, sorted, exported and found by their labels', async () => {
    const { apiRef } = await renderGrid(column(), [0, 3, null, 77]);
    await expectShown(['Zürich', 'Lisbon', '', '77']);
    expect(csvOf(apiRef)).toEqual(['Zürich', 'Lisbon', '', '77']);
    await sortByCity();
    await expectShown(['', '77', 'Lisbon', 'Zürich']);
    apiRef.current.setQuickFilterValues(['lisb']);
    await expectShown(['Lisbon']);
  });

  it('are filtered by their labels in the filter panel', async () => {
    const { apiRef } = await renderGrid(column({ multiple: true }), [[0, 1], [3], []]);
    apiRef.current.showFilterPanel('city');
    await user.click(await screen.findByRole('textbox', { name: 'Value' }));
    await user.keyboard('zur');
    await expectShown(['Zürich, Porto']);
    for (const [operator, value, expected] of [
      ['doesNotContain', 'porto', ['Lisbon', '']],
      ['equals', 'lisbon', ['Lisbon']],
      ['doesNotEqual', 'lisbon', ['Zürich, Porto', '']],
      ['startsWith', 'l', ['Lisbon']],
      ['endsWith', 'to', ['Zürich, Porto']],
      ['isEmpty', undefined, ['']],
      ['isNotEmpty', undefined, ['Zürich, Porto', 'Lisbon']],
    ]) {
      apiRef.current.setFilterModel({ items: [{ field: 'city', operator, value }] });
      await expectShown(expected);
    }
  });

  it('label whole options, partial ones and free text', async () => {
    const props = { getOptionValue: undefined, getOptionLabel: ({ name }) => name, freeSolo: true };
    await renderGrid(column(props), [cities[1], { id: 3 }, '<b>Oz</b>']);
    await expectShown(['Porto', 'Lisbon', '<b>Oz</b>']);
  });

  it('sort the rows again when they arrive late', async () => {
    const props = { options: undefined };
    const initialState = { sorting: { sortModel: [{ field: 'city', sort: 'asc' }] } };
    const grid = await renderGrid(column(props), [0, 3], { initialState });
    props.options = cities;
    grid.rerender();
    await expectShown(['Lisbon', 'Zürich']);
  });
});

describe('remote ids', () => {
  const ids = Array.from({ length: 100 }, (_, id) => id);
  const townOf = (id) => ({ id, name: `Town ${999 - id}` });

  async function renderRemote(props = {}, values = ids) {
    const resolveOptions = vi.fn(async (wanted) => wanted.map(townOf));
    const loadOptions = vi.fn(async () => cities);
    const column = () => autocompleteColumn({ loadOptions, resolveOptions, ...byId, ...props });
    return { ...(await renderGrid(column, values)), resolveOptions };
  }
  const expectFirst = (text) => waitFor(() => expect(shown()[0]).toBe(text));

  it('are resolved in one batch for the cells on show, and never twice', async () => {
    const { apiRef, resolveOptions, rerender } = await renderRemote({ minQueryLength: 1 });
    await expectFirst('Town 999');
    expect(resolveOptions).toHaveBeenCalledOnce();
    expect(resolveOptions.mock.calls[0][0]).toEqual(ids.slice(0, shown().length));

    rerender();
    await press('{Enter}', 1);
    await waitFor(() => expect(editor()).toHaveValue('Town 998'));
    expect([editor().selectionStart, editor().selectionEnd]).toEqual([0, 8]);
    await user.keyboard('{Escape}{Escape}');
    expect(resolveOptions).toHaveBeenCalledOnce();

    apiRef.current.scrollToIndexes({ rowIndex: 99 });
    await waitFor(() => expect(cell(99)).toHaveTextContent('Town 900'));
    const asked = resolveOptions.mock.calls.flatMap(([wanted]) => wanted);
    expect(new Set(asked).size).toBe(asked.length);
    expect(asked).not.toContain(50);
  });

  it('keep the first letter typed on their cell', async () => {
    const grid = await renderRemote({}, [50]);
    await expectFirst('Town 949');
    await press('zu');
    expect(editor()).toHaveValue('zu');
    await user.click(await screen.findByRole('option', { name: 'Lisbon' }));
    await grid.expectSaved(3);
    await expectShown(['Lisbon']);
    expect(grid.resolveOptions).toHaveBeenCalledOnce();
  });

  it('are all resolved for a sort', async () => {
    const { resolveOptions } = await renderRemote();
    await expectFirst('Town 999');
    await sortByCity();
    await expectFirst('Town 900');
    expect(resolveOptions).toHaveBeenCalledTimes(2);
  });

  it('are all resolved for the quick filter', async () => {
    const { apiRef } = await renderRemote();
    apiRef.current.setQuickFilterValues(['town 920']);
    await expectShown(['Town 920']);
  });

  it('are all resolved for an export, through resolveColumnLabels', async () => {
    const { apiRef } = await renderRemote();
    await resolveColumnLabels(apiRef);
    expect(csvOf(apiRef)).toEqual(ids.map((id) => townOf(id).name));
  });

  it('show as themselves after a failure, which stops an export until a retry works', async () => {
    const resolveOptions = slowMock();
    const { apiRef } = await renderRemote({ resolveOptions }, [5, 6]);
    await expectShown(['Loading…', 'Loading…']);
    await resolveOptions.settle(new Error('Down'));
    await expectShown(['5', '6']);

    const failed = resolveColumnLabels(apiRef).catch(({ message }) => message);
    await resolveOptions.settle(new Error('Still down'));
    expect(await failed).toBe('Still down');

    void resolveColumnLabels(apiRef);
    await resolveOptions.settle([townOf(5), undefined]);
    await expectShown(['Town 994', '6']);
    expect(takeErrorsOf('resolveOptions')).toEqual([new Error('Down'), new Error('Still down')]);
  });

  it('report a failure to onResolveError, once though a cell is being edited', async () => {
    const [resolveOptions, onResolveError, error] = [slowMock(), vi.fn(), new Error('Down')];
    await renderRemote({ resolveOptions, onResolveError }, [5, 6]);
    await press('{Enter}');
    await waitFor(() => expect(editor()).toHaveFocus());
    await resolveOptions.settle(error);
    await waitFor(() => expect(editor()).toHaveValue('5'));
    expect(onResolveError.mock.calls).toEqual([[error, [5, 6]]]);
  });

  it('are asked for again for a new sourceKey', async () => {
    const props = { sourceKey: 'en' };
    const { rerender } = await renderRemote(props, [5]);
    await expectShown(['Town 994']);
    Object.assign(props, { sourceKey: 'de', resolveOptions: async () => [{ id: 5, name: 'Ort' }] });
    rerender();
    await expectShown(['Ort']);
  });
});
