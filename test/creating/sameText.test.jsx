// A label finds its option however it was copied.
import { waitFor } from '@testing-library/react';
import { AsyncAutocomplete, AutocompleteField } from 'mui-autocomplete-kit';
import { describe, expect, it, vi } from 'vitest';
import { takeLogs } from '../support/console.js';
import { deferredMock, flush } from '../support/deferred.js';
import { alert, fruits, make, numbered, renderField } from '../support/field.jsx';

const options = [
  'Oslo',
  'Kraków',
  'Gießen',
  'İzmir',
  'Aydın',
  "Val-d'Or",
  '"Heroes"',
  'Washington, D.C.',
  'Washington',
  'Le Puy',
  'Springfield',
];

// It knows case and accents, as a database's collation does, and nothing of what copying adds.
const fold = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toUpperCase();
const isClean = (query) => !/[\p{Cf}\p{M}\u00a0’ﬁＯ]| {2}/u.test(query);
const search = async (query) =>
  isClean(query) ? options.filter((option) => fold(option).includes(fold(query))) : [];

async function paste(text, props, Component) {
  const onCreate = vi.fn((created) => created);
  const view = renderField(
    { options, multiple: true, delimiters: [','], onCreate, ...props },
    { Component },
  );
  await view.user.tab();
  await view.user.paste(text);
  await flush();
  return { ...view, onCreate };
}

const COPIES = [
  ['Kraków'.normalize('NFD'), 'Kraków'],
  ['Le \u00a0Puy', 'Le Puy'],
  ['Val-d’Or', "Val-d'Or"],
  ['\u202aOs\u00adlo\u200e', 'Oslo'],
  ['Gie\u200bßen', 'Gießen'],
  ['Springﬁeld', 'Springfield'],
  ['Ｏｓｌｏ', 'Oslo'],
  ['GIESSEN', 'Gießen'],
  ['izmir', 'İzmir'],
  ['AYDIN', 'Aydın'],
  ['Washington, D.C.', 'Washington, D.C.'],
  ['"Heroes"', '"Heroes"'],
];

describe.each([
  ['at hand', {}, AutocompleteField],
  ['on a server', { options: undefined, loadOptions: search, debounceMs: 0 }, AsyncAutocomplete],
])('with options %s', (_, source, Component) => {
  it.each(COPIES)('%j alone selects %j', async (text, label) => {
    const { user, values, onCreate } = await paste(text, source, Component);
    await user.keyboard('{Enter}');
    await flush();
    expect([values(), onCreate.mock.calls]).toEqual([[[label]], []]);
  });

  it.each(['\n', ', ', '\r\n\u200e\u200b\r\n'])(
    'a list with %j selects them all',
    async (separator) => {
      const text = COPIES.map(([copy]) => copy).join(separator);
      const { values, onCreate, input } = await paste(text, source, Component);
      const labels = [...new Set(COPIES.map(([, label]) => label))];
      expect([values(), onCreate.mock.calls, input.value]).toEqual([[labels], [], '']);
    },
  );

  it.each([
    ['Washington, Oslo', ['Washington', 'Oslo']],
    ['Washington\nD.C.', ['Washington', 'D.C.']],
    ['• Washington, D.C.\n• "Heroes"', ['Washington, D.C.', '"Heroes"']],
    ['"Villains"\nx\u00ady  z', ['Villains', 'xy z']],

    ['Cities\n• Oslo\n• Bern', ['Cities', 'Oslo', 'Bern']],
    ['North\n1. Oslo\n2. Kiel\nSouth\n1. Bern', ['North', 'Oslo', 'Kiel', 'South', 'Bern']],
    ['Oslo\n- Bern', ['Oslo', 'Bern']],
    ['Oslo\n2. Bern\n3. Thun', ['Oslo', 'Bern', 'Thun']],
    ['• Bern', ['Bern']],
    ['1. Bern\n', ['Bern']],
    ['1. Bern\n2. Thun\n3. Bern', ['Bern', 'Thun']],
    ['1. Bern\n1. Bern\n2. Thun', ['Bern', 'Thun']],
    ['"- a\n- b"\tBern', ['- a - b', 'Bern']],
  ])('%j gives %j', async (text, labels) => {
    const { values } = await paste(text, source, Component);
    expect(values()).toEqual([labels]);
  });
});

it('does not end a label that is being typed at its comma', async () => {
  const { user, values } = await paste('');
  await user.keyboard('Washington, D.C.,Washington, Bern,');
  expect(values().at(-1)).toEqual(['Washington, D.C.', 'Washington', 'Bern']);
});

describe('a label on a later page', () => {
  const pagedAt = (page) =>
    vi.fn(async (_, { cursor = 1 }) => ({
      options: [cursor === page ? 'Oslo' : `Oslo ${cursor}`],
      nextCursor: cursor + 1,
    }));

  it.each([
    [2, 2, []],
    [5, 5, []],
    [6, 5, [['Oslo']]],
  ])('on page %i takes %i requests', async (page, requests, created) => {
    const loadOptions = pagedAt(page);
    const { values, onCreate } = await paste(
      'Oslo\n',
      { options: undefined, loadOptions },
      AsyncAutocomplete,
    );
    expect([values(), onCreate.mock.calls]).toEqual([[['Oslo']], created]);
    expect(loadOptions).toHaveBeenCalledTimes(requests);
  });

  it('is found for Enter, when the list has only the first', async () => {
    const loadOptions = async (query, { cursor }) =>
      cursor ? ['Oslo'] : { options: numbered(30).map(({ id }) => `Oslo ${id}`), nextCursor: 2 };
    const props = { options: undefined, loadOptions, debounceMs: 0 };
    const { user, values, onCreate } = await paste('Oslo', props, AsyncAutocomplete);
    await user.keyboard('{Enter}');
    await flush();
    expect([values(), onCreate.mock.calls]).toEqual([[['Oslo']], []]);
  });
});

it('finds every label that was pasted while a client list was loading', async () => {
  const loadOptions = deferredMock();
  const onCreate = deferredMock();
  const props = { options: undefined, loadOptions, filterMode: 'client', onCreate };
  const { user, values } = await paste('', props, AsyncAutocomplete);
  await user.keyboard('{ArrowDown}');
  await user.paste('Oslo\nKraków\nGießen');
  for (const call of loadOptions.pending) {
    await call.resolve(options);
  }
  expect([values(), onCreate.mock.calls]).toEqual([[['Oslo', 'Kraków', 'Gießen']], []]);
});

describe.each([[[',', ';']], [[',']]])('recipients, with the delimiters %j', (delimiters) => {
  describe.each([
    ['Doe, Jane <j@example.org>', 'Roe, Al <a@example.org>'],
    ['“Doe, Jane” <j@example.org>', '“Roe, Al, PhD” <a@example.org>'],
    ['"Doe, Jane" <j@example.org>', '"Roe; Al" <a@example.org>'],
  ])('%s', (...both) => {
    it('are one entry each', async () => {
      const { values } = await paste(both.join('; '), { delimiters });
      expect(values()).toEqual([both]);
    });

    it('come back as they were pasted', async () => {
      const { input } = await paste(both.join('; '), { delimiters, validateCreate: () => 'No' });
      expect(input).toHaveValue(both.join(`${delimiters.at(-1)} `));
    });
  });
});

it.each([
  [{ onCreate: undefined }, 'No option is named "a, b, c". And 2 more.'],
  [{ validateCreate: (text) => `Not ${text}.` }, 'Not a.\nNot b.\nNot c. And 2 more.'],
  [{ validateCreate: () => 'No.' }, 'No.'],
])('counts the refused entries that it does not name: %#', async (props, message) => {
  await paste('a,b,c,d,e', props);
  expect(alert()).toBe(message);
});

it('pastes plain text with disableListPaste', async () => {
  const { values, input } = await paste('Oslo, Bern,', { disableListPaste: true });
  expect([values(), input.value]).toEqual([[], 'Oslo, Bern,']);
});

it('refuses a huge paste into a field of one value', async () => {
  const { input } = await paste('x'.repeat(1_000_001), { multiple: false });
  expect([input.value, alert()]).toEqual(['', expect.stringMatching(/^Nothing was pasted/)]);
});

describe('a long paste', () => {
  const tags = numbered(500).map(({ label }) => label);

  it('is created in order, in one change and few renders', async () => {
    const onRender = vi.fn();
    const slotProps = { textField: onRender };
    const { values } = await paste(tags.join('\n'), { onCreate: async (text) => text, slotProps });
    await waitFor(() => expect(values()).toEqual([tags]));
    expect(onRender.mock.calls.length).toBeLessThan(150);
  });

  it('stops at once when it is given up', async () => {
    const onCreate = deferredMock();
    const { user, values } = await paste(tags.join('\n'), { onCreate });
    await onCreate.pending[0].resolve(tags[0]);
    await user.keyboard('{Escape}');
    await onCreate.pending[1].resolve(tags[1]);
    expect([values(), onCreate.mock.calls.length]).toEqual([[], 2]);
  });
});

describe('bad results', () => {
  const props = { options: fruits, getOptionValue: 'id' };

  it.each([
    ['a response', (text) => ({ data: make(text) })],
    ['a number', () => 7],
    ['a string id', async () => 'a7'],
    ['an option with no id', (label) => ({ label })],
  ])('keep the text when onCreate returns %s', async (_, onCreate) => {
    const { values, input } = await paste('Kiwi\n', { ...props, onCreate });
    expect([values(), input.value, alert()]).toEqual([[], 'Kiwi', 'Could not add "Kiwi".']);
    expect(takeLogs()).toEqual([
      expect.stringMatching(/`onCreate` returned .* Return the new option/),
    ]);
  });

  it.each([
    { onCreate: (text) => text },
    { onCreate: undefined, freeSolo: true, delimiters: undefined },
  ])('await an async validateCreate: %#', async (more) => {
    const validateCreate = async (text) => (text === 'bad' ? 'Not that' : undefined);
    const { user, values, input } = await paste('good', { ...more, validateCreate });
    await user.keyboard('{Enter}bad{Enter}');
    await flush();
    expect([values(), input.value, alert()]).toEqual([[['good']], 'bad', 'Not that']);
  });
});

describe('details.options', () => {
  const [apple, banana, cherry] = fruits;
  const lastDetails = ({ onChange }) => onChange.mock.lastCall[3];
  const render = (props) =>
    renderField({ options: fruits, multiple: true, getOptionValue: 'id', ...props });

  it('has all of a paste, in order', async () => {
    const view = await paste('Cherry\nKiwi\nApple', {
      options: fruits,
      getOptionValue: 'id',
      onCreate: make,
    });
    expect(lastDetails(view)).toEqual({ option: apple, options: [cherry, make('Kiwi'), apple] });
  });

  it.each([
    ['select-all', { showSelectAll: true }, '{Shift>}{Enter}{/Shift}', fruits],
    [
      'a group',
      { selectableGroups: true, groupBy: ({ id }) => (id < 3 ? 'A' : 'B') },
      '{Alt>}{Enter}{/Alt}',
      [apple, banana],
    ],
  ])('has all of %s, added and removed', async (_, props, key, changed) => {
    const view = render(props);
    await view.user.keyboard(`{Tab}{ArrowDown}{ArrowDown}${key}${key}`);
    expect(
      view.onChange.mock.calls.map(([, , reason, details]) => [reason, details.options]),
    ).toEqual([
      ['selectOption', changed],
      ['removeOption', changed],
    ]);
  });

  it('has what an exclusive option replaces, and then that', async () => {
    const view = render({ defaultValue: [1, 2], getOptionExclusive: ({ id }) => id === 3 });
    await view.field.select('Cherry');
    expect(lastDetails(view)).toEqual({ option: cherry, options: fruits });
  });

  it('is absent where one value changes', async () => {
    const view = render({ defaultValue: [1] });
    await view.field.select('Cherry');
    expect(lastDetails(view)).toStrictEqual({ option: cherry });
  });
});
