import { DataGrid } from '@mui/x-data-grid';
import { render, screen, waitFor } from '@testing-library/react';
import { expect, vi } from 'vitest';
import { StoryTheme } from '../../.storybook/StoryTheme.tsx';
import { frames, user } from '../support/browser.jsx';

// The ids sort the other way round from the names.
export const cities = ['Zürich', 'Porto', 'New York', 'Lisbon'].map((name, id) => ({ id, name }));
export const byId = { getOptionLabel: 'name', getOptionValue: 'id' };
export const rowsOf = (values) => values.map((city, id) => ({ id, city, note: `Note ${id}` }));

/** A mock whose calls each return a promise that the test settles: `mock.settle(value)`. */
export function slowMock() {
  const calls = [];
  const mock = vi.fn(() => new Promise((resolve, reject) => calls.push({ resolve, reject })));
  return Object.assign(mock, {
    async settle(value) {
      await waitFor(() => expect(calls).not.toHaveLength(0));
      calls.splice(0).forEach((call) => call[value instanceof Error ? 'reject' : 'resolve'](value));
      await frames();
    },
  });
}

export const cell = (row, field = 'city') =>
  document.querySelector(`[role="row"][data-id="${row}"] [data-field="${field}"]`);
export const editor = () => screen.queryByRole('combobox', { name: 'City' });
export const shown = () =>
  [...document.querySelectorAll('[role="gridcell"][data-field="city"]')].map(
    (each) => each.textContent,
  );
export const expectShown = (texts) => waitFor(() => expect(shown()).toEqual(texts));

/** A grid with a column "City" and one of text. `column` is called on each render, as inline code is. */
export async function renderGrid(column, values, props) {
  const apiRef = { current: {} };
  const rows = rowsOf(values);
  const processRowUpdate = vi.fn((row) => row);
  const element = () => (
    <StoryTheme>
      <div style={{ height: 330 }}>
        <DataGrid
          apiRef={apiRef}
          rows={rows}
          columns={[
            { field: 'city', headerName: 'City', editable: true, width: 200, ...column() },
            { field: 'note', headerName: 'Note', editable: true },
          ]}
          processRowUpdate={processRowUpdate}
          {...props}
        />
      </div>
      <h1>Outside</h1>
    </StoryTheme>
  );
  const view = render(element());
  await screen.findByRole('columnheader', { name: /^City/ });
  await frames();
  const saved = () => processRowUpdate.mock.calls.map(([row]) => row.city);
  return {
    apiRef,
    processRowUpdate,
    saved,
    rerender: () => view.rerender(element()),
    /** Waits for the edit to end, with these values saved. */
    async expectSaved(...expected) {
      await waitFor(() => expect(editor()).toBeNull());
      expect(saved()).toEqual(expected);
    },
  };
}

/** Focuses a row's city, and presses keys. */
export async function press(keys, row = 0) {
  await user.click(cell(row));
  await user.keyboard(keys);
}
