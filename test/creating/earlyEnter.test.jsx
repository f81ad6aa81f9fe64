// Enter before the server has answered, as a barcode scanner presses it.
import { screen } from '@testing-library/react';
import { AsyncAutocomplete, AutocompleteField } from 'mui-autocomplete-kit';
import * as React from 'react';
import { describe, expect, it } from 'vitest';
import { takeErrorsOf } from '../support/console.js';
import { deferredMock } from '../support/deferred.js';
import { alert, make, renderInForm } from '../support/field.jsx';

const [bolt, nut] = [
  { id: 7310, label: 'Bolt' },
  { id: 8842, label: 'Nut' },
];

const renderScanner = (props, Component) =>
  renderInForm({ name: 'part', getOptionValue: 'id', autoHighlight: true, ...props }, Component);

async function scan(keys, props) {
  const loadOptions = deferredMock();
  const view = renderScanner({ loadOptions, debounceMs: 0, ...props }, AsyncAutocomplete);
  await view.user.tab();
  await view.user.keyboard(keys);
  const requestFor = (query) =>
    loadOptions.pending.findLast(({ parameters }) => parameters[0] === query);
  return {
    ...view,
    answer: (query, options) => requestFor(query).resolve(options),
    async fail(query) {
      await requestFor(query).reject(new Error());
      expect(takeErrorsOf('loadOptions')).toHaveLength(1);
    },
  };
}

it('picks the first enabled row of its own answer', async () => {
  const { answer, input, onChange, submitted } = await scan('7310{Enter}{Enter}', {
    getOptionDisabled: 'off',
  });
  await answer('7310', [{ ...nut, off: true }, bolt]);
  expect(onChange.mock.calls.map((call) => call.slice(1))).toEqual([
    [7310, 'selectOption', { option: bolt }],
  ]);
  expect([input.value, input.getAttribute('aria-expanded'), submitted()]).toEqual([
    'Bolt',
    'false',
    [],
  ]);
});

it('gives each scan into a single field its turn', async () => {
  const { answer, input, values } = await scan('7310{Enter}8842{Enter}');
  expect(input).toHaveValue('8842');
  await answer('7310', [bolt]);
  await answer('8842', [nut]);
  expect([values(), input.value]).toEqual([[7310, 8842], 'Nut']);
});

it.each([
  ['an unknown text', { onCreate: make }, [], 'new 7310'],
  [
    'an unknown text, with no highlight',
    { onCreate: make, autoHighlight: false },
    [bolt],
    'new 7310',
  ],
  ['a label', { onCreate: make, autoHighlight: false }, [bolt, { id: 1, label: '7310' }], 1],
  ['a label that does not rank first', { onCreate: make }, [bolt, { id: 1, label: '7310' }], 1],
  ['a match, in a search box', { freeSolo: true }, [bolt], 7310],
  [
    'the first row of the first group',
    { groupBy: 'label', groupOrder: ['Nut'] },
    [bolt, nut],
    8842,
  ],
])('does what Enter does with %s', async (_, props, options, value) => {
  const { answer, values } = await scan('7310{Enter}', props);
  await answer('7310', options);
  expect(values()).toEqual([value]);
});

it('goes on to submit the text of a search box that has no match', async () => {
  const { answer, submitted } = await scan('7310{Enter}', { freeSolo: true });
  await answer('7310', []);
  expect(submitted()).toEqual([['7310']]);
});

it('submits a search box once if its button was clicked meanwhile', async () => {
  const { user, answer, submitted } = await scan('7310{Enter}', { freeSolo: true });
  await user.click(screen.getByText('Save'));
  await answer('7310', []);
  expect(submitted()).toEqual([['7310']]);
});

it('does not glue a scan to the label of the last one', async () => {
  const { user, answer, input } = await scan('7310{Enter}');
  await answer('7310', [bolt]);
  await user.keyboard('8842');
  expect(input).toHaveValue('8842');
});

it('is taken back by erasing its text', async () => {
  const { user, answer, input, values } = await scan('7310{Enter}');
  await user.keyboard('{Backspace}');
  await answer('7310', [bolt]);
  expect([values(), input.value]).toEqual([[], '']);
});

describe.each([false, true])('with multiple=%s', (multiple) => {
  it.each([
    ['no match', (view) => view.answer('7310', []), 'No option is named "7310".'],
    ['a failure', (view) => view.fail('7310'), 'Could not add "7310".'],
  ])('gives the text back after %s, and drops the submit', async (_, end, message) => {
    const view = await scan('7310{Enter}', { multiple });
    await view.user.click(screen.getByText('Save'));
    await end(view);
    expect([view.input.value, alert(), view.values(), view.submitted()]).toEqual([
      '7310',
      message,
      [],
      [],
    ]);
  });

  it('is cancelled by Escape', async () => {
    const { answer, input, values } = await scan('7310{Enter}{Escape}', { multiple });
    await answer('7310', [bolt]);
    expect([input.value, alert(), values()]).toEqual(['7310', undefined, []]);
  });

  it('outlasts leaving the field, and has a submit wait', async () => {
    const { user, answer, submitted } = await scan('7310{Enter}', { multiple, required: true });
    await user.click(screen.getByText('Save'));
    expect(submitted()).toEqual([]);
    await answer('7310', [bolt]);
    expect(submitted()).toEqual([['7310']]);
  });
});

describe('with many values', () => {
  const multiple = true;

  it('frees the input at once, and keeps the order', async () => {
    const { answer, input, values } = await scan('7310{Enter}8842{Enter}7310{Enter}99', {
      multiple,
    });
    expect(input).toHaveValue('99');
    await answer('7310', [bolt]);
    await answer('8842', [nut]);
    expect([values(), input.value]).toEqual([[[7310], [7310, 8842]], '99']);
  });

  it('does not glue the next code to one that came back, and goes on naming that', async () => {
    const { user, answer, input, values } = await scan('0000{Enter}', { multiple });
    await answer('0000', []);
    await user.keyboard('7310{Enter}');
    await answer('7310', [bolt]);
    await user.tab();
    expect([values(), input.value, alert()]).toEqual([[[7310]], '', 'No option is named "0000".']);
    await user.type(input, '8');
    expect(alert()).toBeUndefined();
  });

  it('keeps a refused code out of the one that is being typed, until that is entered', async () => {
    const { user, answer, input, values } = await scan('0000{Enter}73', { multiple });
    await answer('0000', []);
    expect([input.value, alert()]).toEqual(['73', 'No option is named "0000".']);
    await user.keyboard('10{Enter}');
    await answer('7310', [bolt]);
    expect([values(), input.value, alert()]).toEqual([
      [[7310]],
      '0000',
      'No option is named "0000".',
    ]);
  });

  it('does not glue scans together with keepQueryOnSelect', async () => {
    const { answer, values } = await scan('7310{Enter}8842{Enter}', {
      multiple,
      keepQueryOnSelect: true,
    });
    await answer('7310', [bolt]);
    await answer('8842', [nut]);
    expect(values().at(-1)).toEqual([7310, 8842]);
  });

  it('refuses what no longer fits', async () => {
    const { answer, input, values } = await scan('7310{Enter}8842{Enter}', {
      multiple,
      maxSelected: 1,
    });
    await answer('7310', [bolt]);
    expect([values(), input.value, alert()]).toEqual([
      [[7310]],
      '8842',
      'You can select only 1 option.',
    ]);
  });

  it('has a known label wait for the creation before it', async () => {
    const onCreate = deferredMock();
    const { user, input, values } = renderScanner({
      options: [bolt, nut],
      multiple,
      onCreate,
      delimiters: [','],
    });
    await user.type(input, 'Pin,bo{Enter}nut,');
    await onCreate.pending[0].resolve(make('Pin'));
    expect([values().at(-1), input.value]).toEqual([['new Pin', 7310, 8842], '']);
  });

  it('tells an app’s own data source each waiting text in turn', async () => {
    function App({ answers = {}, ...props }) {
      const [query, setQuery] = React.useState('');
      return (
        <AutocompleteField
          {...props}
          options={answers[query]}
          loading={!answers[query]}
          onQueryChange={setQuery}
        />
      );
    }
    const { user, input, update, values } = renderScanner({ multiple, filterMode: 'server' }, App);
    await user.type(input, '7310{Enter}8842{Enter}');
    update({ answers: { 8842: [nut] } });
    expect(values()).toEqual([]);
    update({ answers: { 7310: [bolt], 8842: [nut] } });
    expect(values().at(-1)).toEqual([7310, 8842]);
  });

  it('leaves the text in place for an app that searches by onInputChange', async () => {
    const props = {
      options: [],
      multiple,
      loading: true,
      filterOptions: (all) => all,
      onInputChange() {},
    };
    const { user, input, update, values } = renderScanner(props);
    await user.type(input, '7310{Enter}');
    expect(input).toHaveValue('7310');
    update({ loading: false, options: [bolt] });
    expect([values(), input.value]).toEqual([[[7310]], '']);
  });
});
