// Filling a column without looking, with keys that the browser really sends.
import { cleanup, screen, waitFor } from '@testing-library/react';
import fc from 'fast-check';
import { autocompleteColumn } from 'mui-autocomplete-kit/data-grid';

import { expect, it } from 'vitest';
import { userEvent } from 'vitest/browser';
import { cell, editor, expectShown, press, renderGrid, slowMock } from '../data-grid/grid.jsx';
import { frames, user } from '../support/browser.jsx';
import { takeErrorsOf } from '../support/console.js';
import { createServer, describeScript, scriptsOf } from '../support/pace.jsx';

const CITIES = ['Porto', 'Madrid', 'Berlin', 'Vienna', 'Dridu', 'Erlin', 'Enna'];
const search = (query) => CITIES.filter((city) => city.toLowerCase().includes(query.toLowerCase()));
const blanks = Array(5).fill(null);

/** A column whose server answers nothing until `start` is called. */
function gatedColumn(props) {
  const { promise, resolve: start } = Promise.withResolvers();
  const loadOptions = (query) => promise.then(() => search(query));
  const onCreate = (text) => promise.then(() => text);
  const column = () => autocompleteColumn({ loadOptions, onCreate, debounceMs: 0, ...props });
  return { column, start, promise };
}

it('saves each city in its own row, and creates a new one', async () => {
  const { column, start } = gatedColumn();
  const grid = await renderGrid(column, blanks);
  await press('Porto{Enter}Madrid{Enter}Oz{Enter}Berlinn{Backspace}{Enter}Vienna{Enter}');
  expect(editor()).toHaveValue('Porto');
  start();
  await waitFor(() => expect(grid.saved()).toEqual(['Porto', 'Madrid', 'Oz', 'Berlin', 'Vienna']));
});

it('keeps the keys for the next cell while processRowUpdate is at work', async () => {
  const { promise, start } = gatedColumn();
  const processRowUpdate = (row) => promise.then(() => row);
  await renderGrid(() => autocompleteColumn({ options: CITIES }), blanks, { processRowUpdate });
  await press('Porto{Enter}Madrid{Enter}');
  start();
  await expectShown(['Porto', 'Madrid', '', '', '']);
});

it('takes the keys after Tab to a column of text', async () => {
  const { column, start } = gatedColumn();
  const grid = await renderGrid(column, blanks);
  await press('mad{Tab}Two nights{Enter}');
  start();
  await waitFor(() => expect(cell(0, 'note')).toHaveTextContent(/^Two nights$/));
  expect(grid.saved()[0]).toBe('Madrid');
});

it('drops the keys if the request fails, and keeps the text', async () => {
  const loadOptions = slowMock();
  const grid = await renderGrid(() => autocompleteColumn({ loadOptions, debounceMs: 0 }), blanks);
  await press('Porto{Enter}Madrid{Enter}');
  await loadOptions.settle(new Error('Down'));
  await frames(10);
  takeErrorsOf('loadOptions');
  expect([editor().value, grid.saved()]).toEqual(['Porto', []]);
});

it.each([
  ['Escape', () => user.keyboard('{Escape}{Escape}'), []],
  ['a click', () => user.click(screen.getByRole('heading', { name: 'Outside' })), ['Porto']],
])('drops the keys on %s', async (_, leave, saved) => {
  const { column, start } = gatedColumn();
  const grid = await renderGrid(column, blanks);
  await press('Porto{Enter}Madrid{Enter}');
  await leave();
  start();
  await frames(10);
  await grid.expectSaved(...saved);
});

const { VITE_SPEED_RUNS: SPEED_RUNS = 3, VITE_SPEED_SEED: SPEED_SEED = 1 } = import.meta.env;

async function fillColumn(script, { creates, ...props }, isPatient) {
  const server = createServer();
  const { loadOptions } = server;
  const onCreate = creates && server.onCreate;
  const column = () =>
    autocompleteColumn({ loadOptions, onCreate, debounceMs: 0, getOptionValue: 'id', ...props });
  const grid = await renderGrid(column, Array(5).fill(props.multiple ? [] : null));
  async function settle(quietFrames) {
    for (let quiet = 0; quiet < quietFrames; quiet = server.isBusy() ? 0 : quiet + 1) {
      server.answer();
      await frames(1);
    }
  }

  await user.click(cell(0));
  for (const { key, answers } of script) {
    await userEvent.keyboard(key);
    await (isPatient ? settle(3) : answers.forEach(server.answer));
  }
  const read = () => [grid.saved(), editor()?.value];
  await settle(3);
  return {
    seen: read(),
    async expectToReach(expected) {
      await waitFor(async () => {
        await settle(1);
        expect(read(), describeScript(script)).toEqual(expected);
      });
    },
  };
}

it.each([
  ['one value', {}],
  ['creating', { creates: true }],
  ['many values', { multiple: true }],
])('saves the same in a column at any speed: %s', async (_, props) => {
  const keys = ['{ArrowDown}', '{Enter}', '{Backspace}'];
  const scripts = fc.sample(scriptsOf(['a', 'ab', 'ba', 'cc', 'bax'], keys), {
    seed: +SPEED_SEED,
    numRuns: +SPEED_RUNS,
  });
  let saves = 0;
  for (const script of scripts) {
    const { seen } = await fillColumn(script, props, true);
    cleanup();
    await (await fillColumn(script, props, false)).expectToReach(seen);
    cleanup();
    saves += seen[0].length;
  }
  expect(saves).toBeGreaterThan(0);
});
