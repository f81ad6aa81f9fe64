import { act, fireEvent, screen } from '@testing-library/react';
import { AsyncAutocomplete, CreatableAutocomplete } from 'mui-autocomplete-kit';
import { describe, expect, it, vi } from 'vitest';
import { takeErrorsOf, takeLogs } from '../support/console.js';
import { deferredMock, flush } from '../support/deferred.js';
import { activeText, alert, fruits, make, numbered, renderField } from '../support/field.jsx';

const renderCreatable = (props, more) =>
  renderField(
    { options: fruits, getOptionValue: 'id', onCreate: make, ...props },
    { Component: CreatableAutocomplete, ...more },
  );

describe('the Add row', () => {
  it.each([
    ['app', ['Apple', 'Add "app"']],
    ['  ', ['Apple', 'Banana', 'Cherry']],
    [' aPPle ', ['Apple']],
    ['àpple', ['Apple', 'Add "àpple"']],
    ['kiwi', []],
    ['<b>', ['Add "<b>"']],
  ])('for %j', async (text, rows) => {
    const { field } = renderCreatable({
      multiple: true,
      getOptionValue: undefined,
      defaultValue: [make('Kiwi')],
    });
    await field.type(text);
    expect(field.getOptions()).toEqual(rows);
  });

  it('comes after every group of a virtual list, and reaches none of the user’s functions', async () => {
    const seen = new Set();
    const spy = (name) => (option) => (seen.add(option), option[name]);
    const options = numbered(300, (id) => ({ group: `G${id % 3}` }));
    const { field, user, onChange } = renderCreatable({
      options,
      getOptionLabel: spy('label'),
      groupBy: spy('group'),
      getOptionDisabled: spy('disabled'),
      onHighlightChange: (_, option) => seen.add(option ?? options[0]),
      renderOption: ({ key, ...props }, option) => (
        <li key={key} {...props}>
          {spy('label')(option)}
        </li>
      ),
    });
    await field.type('item');
    await user.keyboard('{End}');
    expect(activeText()).toBe('Add "item"');
    expect(screen.getByText('Add "item"').closest('[role="group"]')).toBeNull();
    expect([...seen].filter((each) => !options.includes(each))).toEqual([]);
    await user.keyboard('{Enter}');
    expect(onChange.mock.calls.map((call) => call.slice(1))).toEqual([
      ['new item', 'createOption', { option: make('item') }],
    ]);
  });

  it('creates strings by default, and keeps them in the list', async () => {
    const { field, values } = renderField({ options: ['a'] }, { Component: CreatableAutocomplete });
    await field.create(' b ');
    await field.select('a');
    await field.open();
    expect([values(), field.getOptions()]).toEqual([
      ['b', 'a'],
      ['a', 'b'],
    ]);
  });

  it('hands a created option over to the app once it lists it', async () => {
    const { field, update } = renderCreatable();
    await field.create('Kiwi');
    update({ options: [make('Kiwi')] });
    await field.open();
    expect(field.getOptions()).toEqual(['Kiwi']);
    update({ options: [fruits[0]] });
    expect(field.getOptions()).toEqual(['Apple']);
  });

  it('waits for the server, and is not hidden by its cache', async () => {
    const [loadOptions, onCreate] = [deferredMock(), vi.fn(make)];
    const props = {
      loadOptions,
      onCreate,
      debounceMs: 0,
      multiple: true,
      autoHighlight: true,
      sourceKey: 1,
    };
    const { field, user, input, update } = renderField(props, { Component: AsyncAutocomplete });
    await user.type(input, 'k{Enter}');
    expect([field.getOptions(), onCreate.mock.calls]).toEqual([[], []]);
    await loadOptions.pending.at(-1).resolve([]);
    await user.keyboard('{Enter}{Backspace}k');
    expect(field.getOptions()).toEqual(['k']);
    await user.keyboard('{Backspace}z');
    await loadOptions.pending.at(-1).resolve([]);
    expect(field.getOptions()).toEqual(['Add "z"']);
    update({ sourceKey: 2 });
    await user.keyboard('{Backspace}k');
    await loadOptions.pending.at(-1).resolve([]);
    expect(field.getOptions()).toEqual(['Add "k"']);
  });
});

describe('entering an existing label', () => {
  const options = [
    { id: 1, label: 'Café' },
    { id: 2, label: 'Cafe' },
  ];

  it.each([true, false])(
    'selects it, and leaves it selected (autoHighlight: %s)',
    async (autoHighlight) => {
      const { user, input, values } = renderCreatable({
        options,
        multiple: true,
        autoHighlight,
        onCreate: expect.fail,
      });
      await user.type(input, 'CAFE{Enter}cafe{Enter}');
      expect([values(), input.value]).toEqual([[[2]], '']);
    },
  );
});

describe('a slow onCreate', () => {
  async function start(props) {
    const onCreate = deferredMock();
    const view = renderCreatable({ onCreate, ...props });
    await view.user.type(view.input, 'Kiwi{Enter}{Enter}{Enter}');
    return { ...view, onCreate, first: onCreate.pending[0] };
  }

  it('shows progress, creates once, and adds to the value as it is then', async () => {
    const { onCreate, first, input, update, values } = await start({ multiple: true, value: [1] });
    expect(screen.getByRole('progressbar', { name: 'Adding "Kiwi"…' })).toBeVisible();
    update({ value: [2, 3] });
    await first.resolve(make('Kiwi'));
    expect([onCreate.mock.calls, values(), input.value]).toEqual([
      [['Kiwi']],
      [[2, 3, 'new Kiwi']],
      '',
    ]);
    expect(screen.queryByRole('progressbar')).toBeNull();
  });

  it('loses no keystroke and no value when creations overlap', async () => {
    const resolvers = [];
    const onCreate = (text) => new Promise((resolve) => resolvers.push(() => resolve(make(text))));
    const { user, field, input } = renderCreatable({ onCreate, multiple: true });
    await user.type(input, 'Kiwi{Enter}Lime{Enter}Ma');
    await act(async () => resolvers.forEach((resolve) => resolve()));
    expect([field.getSelection(), input.value]).toEqual([['Kiwi', 'Lime'], 'Ma']);
  });

  it('puts a failed text back before what was typed since', async () => {
    const { user, input, first } = await start({ multiple: true, delimiters: [','] });
    await user.keyboard('New ');
    await first.reject(new Error());
    takeErrorsOf('onCreate');
    expect([input.value, alert()]).toEqual(['Kiwi, New ', 'Could not add "Kiwi".']);
  });

  it('cancels on null', async () => {
    const { first, input, values } = await start();
    await first.resolve(null);
    expect([values(), input.value, alert()]).toEqual([[], 'Kiwi', undefined]);
  });

  it('keeps the text on a rejection, also after leaving, and can try again', async () => {
    const { user, input, first, onCreate, values } = await start({ defaultValue: 1 });
    await user.tab();
    await first.reject(new Error('SQL secret'));
    expect(takeErrorsOf('onCreate')).toEqual([new Error('SQL secret')]);
    expect([input.value, alert()]).toEqual(['Kiwi', 'Could not add "Kiwi".']);
    expect(input).toBeInvalid();
    await user.type(input, '{Enter}');
    await onCreate.pending[1].resolve(make('Kiwi'));
    expect([values(), alert()]).toEqual([['new Kiwi'], undefined]);
  });

  it('does not replace a single value that was picked meanwhile', async () => {
    const { field, user, input, first, values } = await start();
    await user.clear(input);
    await user.click(screen.getByText('Banana'));
    await first.resolve(make('Kiwi'));
    expect([values(), field.getSelection()]).toEqual([[2], ['Banana']]);
  });

  it('leaves alone what was typed into a single field meanwhile', async () => {
    const { user, input, first, values } = await start();
    await user.clear(input);
    await user.keyboard('Ban');
    await first.resolve(make('Kiwi'));
    expect([values(), input.value]).toEqual([['new Kiwi'], 'Ban']);
  });

  it('is dropped for a new source', async () => {
    const { first, update, values } = await start({ sourceKey: 'FR' });
    update({ sourceKey: 'DE' });
    await first.resolve(make('Kiwi'));
    expect([values(), screen.queryByRole('progressbar')]).toEqual([[], null]);
  });

  it('counts towards maxSelected', async () => {
    const { user, onCreate } = await start({ multiple: true, maxSelected: 1, delimiters: [','] });
    await user.keyboard('Lime,');
    expect([onCreate.mock.calls.length, alert()]).toEqual([1, 'You can select only 1 option.']);
  });

  it('changes nothing after unmount', async () => {
    const { first, unmount, onChange } = await start();
    unmount();
    await first.resolve(make('Kiwi'));
    expect(onChange).not.toHaveBeenCalled();
  });
});

it.each([
  ['throws', () => JSON.parse('{'), 1],
  ['returns nothing', () => {}, 1],
])('shows an error if onCreate %s', async (_, onCreate, warnings) => {
  const { user, input } = renderCreatable({ onCreate });
  await user.type(input, 'Kiwi{Enter}');
  expect([input.value, alert(), takeLogs().length]).toEqual([
    'Kiwi',
    'Could not add "Kiwi".',
    warnings,
  ]);
});

describe.each([
  ['onCreate', {}],
  ['freeSolo', { onCreate: null, freeSolo: true }],
])('validateCreate with %s', (kind, props) => {
  const ways = {
    Enter: (user) => user.keyboard('zz{Enter}'),
    delimiter: (user) => user.keyboard('zz,'),
    paste: (user) => user.paste('zz\n'),
    blur: (user) => user.keyboard('zz{Tab}'),
    ...(kind === 'onCreate' && {
      click: (user) => user.keyboard('zz').then(() => user.click(screen.getByRole('option'))),
    }),
  };

  it.each(Object.keys(ways))('gates %s', async (way) => {
    const validateCreate = (text) => (text.length < 3 ? 'Too short' : undefined);
    const { user, input, field, values } = renderCreatable({
      ...props,
      validateCreate,
      multiple: true,
      delimiters: [','],
      createOnBlur: true,
    });
    await user.click(input);
    await ways[way](user);
    expect([values(), input.value, alert()]).toEqual([
      [],
      way === 'delimiter' ? 'zz, ' : 'zz',
      'Too short',
    ]);
    expect(input).toHaveAccessibleDescription('Too short');
    await field.type('zzz');
    expect(alert()).toBeUndefined();
    await user.keyboard('{Enter}');
    expect(field.getSelection()).toEqual(['zzz']);
  });
});

it.each([false, true])(
  'createOnBlur commits the text, never a hovered row (multiple: %s)',
  async (multiple) => {
    const { user, field, onChange } = renderCreatable({ createOnBlur: true, multiple });
    await field.type('ban');
    await user.hover(screen.getByRole('option', { name: 'Banana' }));
    await user.tab();
    expect([field.getSelection(), onChange.mock.calls.length]).toEqual([['ban'], 1]);
    await field.open();
    await user.tab();
    expect(onChange).toHaveBeenCalledOnce();
  },
);

it('does not submit the form with an Enter that creates', async () => {
  const onSubmit = vi.fn((event) => event.preventDefault());
  const wrapper = ({ children }) => <form onSubmit={onSubmit}>{children}</form>;
  const { user, input, values } = renderCreatable({ autoHighlight: false }, { wrapper });
  await user.type(input, 'Kiwi{Enter}');
  expect([values(), onSubmit.mock.calls.length]).toEqual([['new Kiwi'], 0]);
  await user.keyboard('{Enter}');
  expect(onSubmit).toHaveBeenCalledOnce();
});

it('ignores the Enter with which Safari ends a composition', async () => {
  const { field, input, values } = renderCreatable();
  await field.type('とうきょう');
  fireEvent.keyDown(input, { key: 'Enter', keyCode: 229 });
  expect(values()).toEqual([]);
});

it.each([
  ['is added', (call) => call.resolve(make('Lime')), ['Lime'], 'Kiwi'],
  ['fails too', (call) => call.reject(new Error()), [], 'Lime, Kiwi'],
])(
  'keeps only failed texts when a creation fails under a newer one that %s',
  async (_, settle, chips, text) => {
    const onCreate = deferredMock();
    const { user, field, input } = renderCreatable({ multiple: true, delimiters: [','], onCreate });
    await user.type(input, 'Kiwi{Enter}Lime{Enter}');
    await onCreate.pending[0].reject(new Error());
    expect([input.value, alert()]).toEqual(['Kiwi', 'Could not add "Kiwi".']);
    await settle(onCreate.pending[1]);
    takeErrorsOf('onCreate');
    expect([field.getSelection(), input.value]).toEqual([chips, text]);
  },
);

it.each([
  ['its whole label', 'apple{Enter}', []],
  ['a part of its label', 'app{Enter}', [[1, 'new app']]],
  ['a row that the user went to', 'app{ArrowUp}{Enter}', [[]]],
])('deselects by Enter only on purpose: %s', async (_, keys, changes) => {
  const { user, input, values } = renderCreatable({ multiple: true, defaultValue: [1] });
  await user.type(input, keys);
  expect([values(), input.value]).toEqual([changes, '']);
});

it('opens a paged list at the top when the value is a created option', async () => {
  const onLoadMore = vi.fn();
  const { field } = renderCreatable({
    options: numbered(30),
    filterMode: 'server',
    hasMore: true,
    onLoadMore,
  });
  await field.create('Kiwi');
  await field.open();
  expect(activeText()).toBe('Item 0');
});

describe('lists', () => {
  async function paste(text, props) {
    const view = renderCreatable({ multiple: true, ...props });
    await view.user.click(view.input);
    await view.user.paste(text);
    return view;
  }

  it.each([make, async (text) => make(text)])(
    'takes known and new labels in order, in one onChange',
    async (onCreate) => {
      const { values, input } = await paste(
        '\ufeffKiwi\r\ncherry\t\t"Lime"\r\nKIWI\r\nApple\r\nBanana\r\n',
        { onCreate, defaultValue: [1] },
      );
      await flush();
      expect([values(), input.value]).toEqual([[[1, 'new Kiwi', 3, 'new Lime', 2]], '']);
    },
  );

  it('leaves what it cannot take in the input, and says why', async () => {
    const options = [
      ...fruits,
      { id: 4, label: 'Apple' },
      { id: 5, label: 'Date', off: true },
      { id: 6, label: 'Elder' },
    ];
    const props = {
      options,
      onCreate: null,
      getOptionDisabled: 'off',
      maxSelected: 2,
      delimiters: [','],
    };
    const { user, values, input } = await paste(
      'Apple, Banana, "Kiwi, gold", Date, Cherry, Elder',
      props,
    );
    await user.tab();
    expect([values(), input.value]).toEqual([[[2, 3]], 'Apple, "Kiwi, gold", Date, Elder']);
    expect(alert().split('\n')).toEqual([
      'No option is named "Kiwi, gold".',
      'Several options are named "Apple". Pick one from the list.',
      '"Date" is not available.',
      'You can select up to 2 options.',
    ]);
  });

  it('takes the leftovers on Enter once they are mended', async () => {
    const { user, field } = await paste('Apple\nBanan\nCherr', { onCreate: null });
    await user.keyboard('y{ArrowLeft>7/}a{Enter}');
    expect(field.getSelection()).toEqual(['Apple', 'Banana', 'Cherry']);
  });

  it('keeps the items that were created when another fails', async () => {
    const onCreate = async (text) => (text === 'Bad' ? Promise.reject(new Error()) : make(text));
    const { values, input } = await paste('Kiwi\nBad\nLime', { onCreate });
    await flush();
    takeErrorsOf('onCreate');
    expect([values(), input.value, alert()]).toEqual([
      [['new Kiwi', 'new Lime']],
      'Bad',
      'Could not add "Bad".',
    ]);
  });

  it('pastes one item as text, and keeps typed text apart from a list', async () => {
    const { user, values, input } = await paste('Ki');
    await user.paste('Apple\nCherry');
    expect([values(), input.value]).toEqual([[[1, 3]], 'Ki']);
  });

  it.each([
    ['items', 'a\n'.repeat(10_001)],
    ['characters', 'a'.repeat(1_000_001)],
  ])('refuses too many %s', async (_, text) => {
    const { values, input } = await paste(text, { onCreate: expect.fail });
    expect([values(), input.value]).toEqual([[], '']);
    expect(alert()).toBe('Nothing was pasted: the limit is 10,000 items and 1,000,000 characters.');
  });

  it('takes 10,000 items', async () => {
    const { values } = await paste(Array.from({ length: 10_000 }, (_, i) => `n${i}`).join('\n'));
    expect(values().map((value) => value.length)).toEqual([10_000]);
  });

  it('does not glue a refused item to the next', async () => {
    const validateCreate = (text) => (text.includes('@') ? undefined : 'No address');
    const { user, field, input } = renderCreatable({
      multiple: true,
      delimiters: [','],
      validateCreate,
    });
    await user.type(input, 'bob,a@b,');
    expect([field.getSelection(), input.value]).toEqual([['a@b'], 'bob, ']);
  });

  it('treats the last item of free text like the others', async () => {
    const { user, input, values } = renderField({
      options: fruits,
      getOptionValue: 'id',
      multiple: true,
      freeSolo: true,
      delimiters: [','],
      name: 'tags',
    });
    await user.type(input, 'x, apple{Enter}y, {Enter}{Tab}');
    expect(values().at(-1)).toEqual(['x', 1, 'y']);
  });

  it('commits at a typed delimiter, but not inside quotes', async () => {
    const { user, field, input } = renderCreatable({ multiple: true, delimiters: [',', '; '] });
    await user.type(input, ',apple,a;b; "c, d",e');
    expect([field.getSelection(), input.value]).toEqual([['Apple', 'a;b', 'c, d'], 'e']);
  });
});
