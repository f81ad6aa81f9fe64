import { screen } from '@testing-library/react';
import { AsyncAutocomplete, AutocompleteField } from 'mui-autocomplete-kit';
import * as React from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, it, onTestFinished, vi } from 'vitest';
import { compose, confirm, frames, isChromium, user } from '../support/browser.jsx';
import { takeLogs } from '../support/console.js';
import { fruits, make } from '../support/field.jsx';

/** Puts the server's HTML on the page. Nothing listens to it before `hydrate`. */
function serve(props, Component = AutocompleteField) {
  const calls = { onChange: vi.fn(), onFocus: vi.fn(), onOpen: vi.fn() };
  const element = (more) => (
    <React.StrictMode>
      <Component label="Field" options={fruits} {...calls} {...props} {...more} />
      <button>Next</button>
    </React.StrictMode>
  );
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(element());
  // React 18 complains of layout effects, which MUI skips on a real server.
  expect(takeLogs().filter((log) => !log.includes('useLayoutEffect does nothing'))).toEqual([]);
  // A real server puts these in the head, or Emotion moves them there as it loads.
  container.querySelectorAll('style').forEach((style) => document.head.append(style));
  let root;
  onTestFinished(() => {
    root?.unmount();
    container.remove();
  });
  return {
    ...calls,
    input: screen.getByRole('combobox'),
    values: () => calls.onChange.mock.calls.map((call) => call[1]),
    async hydrate(more) {
      root = hydrateRoot(container, element(more), { onRecoverableError: console.error });
      await frames(10);
    },
  };
}

const rows = () => screen.queryAllByRole('option').map((row) => row.textContent);
const SELECT_ALL = '{Control>}a{/Control}';

it.each([
  [{}],
  [{ autoFocus: true }],
  [{ openOnFocus: true }],
  [{ defaultValue: fruits[0] }],
  [{ autoFocus: true, defaultValue: fruits[0] }],
  [{ multiple: true, defaultValue: [fruits[0]] }],
  [{ freeSolo: true, defaultValue: fruits[0] }],
])('keeps text typed before hydration, and searches for it: %j', async (props) => {
  const { input, hydrate, values, onFocus, onOpen } = serve(props);
  await user.click(input);
  await user.keyboard(`${SELECT_ALL}bn{ArrowLeft}`);
  await hydrate();
  expect([input.value, input.selectionStart]).toEqual(['bn', 1]);
  await user.keyboard('a');
  expect([input.value, rows(), values()]).toEqual(['ban', ['Banana'], []]);
  expect([onFocus.mock.calls.length, onOpen.mock.calls.length]).toEqual([1, 1]);
});

it.each([[{}], [{ autoFocus: true }], [{ autoFocus: true, defaultValue: fruits[0] }]])(
  'takes the keys that follow a focus from before hydration: %j',
  async (props) => {
    const { input, hydrate } = serve(props);
    await user.click(input);
    await hydrate();
    expect(rows()).toEqual([]);
    expect(input.parentElement).toHaveClass('Mui-focused');
    await user.keyboard(`${SELECT_ALL}che`);
    expect([input.value, rows()]).toEqual(['che', ['Cherry']]);
  },
);

it('asks the server for the early text, with no further key', async () => {
  const loadOptions = vi.fn(async () => [fruits[1]]);
  const { input, hydrate } = serve({ loadOptions, options: undefined }, AsyncAutocomplete);
  await user.click(input);
  await user.keyboard('ban');
  await hydrate();
  await screen.findByRole('option', { name: 'Banana' });
  expect(loadOptions.mock.calls.map(([query]) => query)).toEqual(['ban']);
});

it('gives the early text to an app that controls it', async () => {
  function Controlled(props) {
    const [text, setText] = React.useState('');
    return (
      <AutocompleteField {...props} inputValue={text} onInputChange={(_, next) => setText(next)} />
    );
  }
  const { input, hydrate } = serve({}, Controlled);
  await user.click(input);
  await user.keyboard('ban');
  await hydrate();
  expect([input.value, rows()]).toEqual(['ban', ['Banana']]);
});

it('clears a value whose label was erased', async () => {
  const { input, hydrate, values } = serve({ defaultValue: fruits[0] });
  await user.click(input);
  await user.keyboard(`${SELECT_ALL}{Backspace}`);
  await hydrate();
  expect([input.value, values()]).toEqual(['', [null]]);
});

it.each([
  [{ freeSolo: true, name: 'fruit' }, 'Kiwi', ['Kiwi']],
  [{ onCreate: make, createOnBlur: true }, 'Kiwi', [make('Kiwi')]],
  [{}, '', []],
])('treats text that was left as on any leaving: %j', async (props, text, changes) => {
  const { input, hydrate, values } = serve(props);
  await user.click(input);
  await user.keyboard('Kiwi{Tab}');
  await hydrate();
  expect([input.value, values(), rows()]).toEqual([text, changes, []]);
  expect(screen.getByRole('button', { name: 'Next' })).toHaveFocus();
  expect(input.parentElement).not.toHaveClass('Mui-focused');
});

it.each([[{ defaultValue: fruits[0] }], [{ defaultValue: { id: 9, label: 'Two\nlines' } }]])(
  'tells the app nothing if the user did nothing: %j',
  async (props) => {
    const { hydrate, values, onFocus } = serve({ freeSolo: true, name: 'fruit', ...props });
    await hydrate();
    expect([values(), onFocus.mock.calls]).toEqual([[], []]);
  },
);

it('does not take the server’s other value for the user’s text', async () => {
  const { input, hydrate, values } = serve({ value: null });
  await user.click(input);
  await hydrate({ value: fruits[0] });
  // React may report that the two differ.
  takeLogs();
  expect([input.value, values()]).toEqual(['Apple', []]);
});

it.runIf(isChromium)('does not break a composition that is under way', async () => {
  const { input, hydrate } = serve({ options: ['ドイツ', 'チリ'] });
  await user.click(input);
  await compose('ど');
  await hydrate();
  await compose('どい');
  await confirm('ドイ');
  expect([input.value, rows()]).toEqual(['ドイ', ['ドイツ']]);
});
