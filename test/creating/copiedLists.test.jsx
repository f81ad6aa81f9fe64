import { AsyncAutocomplete } from 'mui-autocomplete-kit';
import { describe, expect, it } from 'vitest';
import { flush } from '../support/deferred.js';
import { alert, renderField } from '../support/field.jsx';

const options = [
  'Zürich',
  'São Paulo',
  "L'Aquila",
  'Baden-Baden',
  'Bern',
  'Basel',
  '3. Liga',
  '-5',
  '5',
  'Mb',
  'MB',
  'Côte',
  'Coté',
];
const onCreate = (text) => text;

async function paste(text, props, Component) {
  const view = renderField({ options, multiple: true, ...props }, { Component });
  await view.user.tab();
  await view.user.paste(text);
  await flush();
  return view;
}

const server = {
  options: undefined,
  loadOptions: async (query) => {
    const plain = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
    return options.filter((option) => plain(option).includes(plain(query)));
  },
};

describe.each([
  ['at hand', {}, undefined],
  ['on a server', server, AsyncAutocomplete],
])('with options %s', (_, source, Component) => {
  it.each([
    ['zurich\nSao Paulo', {}, ['Zürich', 'São Paulo']],
    ['zurich\nSao Paulo', { onCreate }, ['zurich', 'Sao Paulo']],
    ['L’Aquila\nBaden–Baden', { onCreate }, ["L'Aquila", 'Baden-Baden']],
    ["it’s\nit's", { onCreate }, ['it’s']],
    ['−5\n5', {}, ['-5', '5']],
    ['•\tBern\r\n•\tBasel\r\n', {}, ['Bern', 'Basel']],
    ['\uf0b7\tBern\no\tThun', { onCreate }, ['Bern', 'Thun']],
    ['•\tBern', {}, ['Bern']],
    ['- Bern\n\n- Thun, Chur', { onCreate, delimiters: [','] }, ['Bern', 'Thun', 'Chur']],
    ['1) Bern\n2) Thun', { onCreate }, ['Bern', 'Thun']],
    ['1. Bern\n2. 3. Liga\n3. -5', {}, ['Bern', '3. Liga', '-5']],
    ['2. Bern\n3. Liga', { onCreate }, ['Bern', '3. Liga']],
    ['3. Liga\nBern', { onCreate }, ['3. Liga', 'Bern']],
    ['- Thun\nBern', { onCreate }, ['- Thun', 'Bern']],
    ['1. FC Köln\n1. FC Union', { onCreate }, ['1. FC Köln', '1. FC Union']],
    ['1. Liga\n2. Liga', { onCreate }, ['1. Liga', '2. Liga']],
    ['A. Smith\nB. Jones', { onCreate }, ['A. Smith', 'B. Jones']],
    ['-5\n-6', { onCreate }, ['-5', '-6']],
    ['Mb\nMB', {}, ['Mb', 'MB']],
    ['MB\n', { defaultValue: ['Mb'] }, ['Mb', 'MB']],
    ['kiwi\nKIWI\nbern', { onCreate }, ['kiwi', 'Bern']],
    ['kiwi\nKIWI\nbern', { onCreate, caseSensitive: true }, ['kiwi', 'KIWI', 'bern']],
    ['Zurich\n', { caseSensitive: true }, ['Zürich']],
  ])('%j with %j gives %j', async (text, props, labels) => {
    const { field, input } = await paste(text, { ...source, ...props }, Component);
    expect([field.getSelection(), input.value]).toEqual([labels, '']);
  });

  it('does not choose between two options that differ only by accents', async () => {
    const { input } = await paste('cote\n', source, Component);
    expect([input.value, alert()]).toEqual([
      'cote',
      'Several options are named "cote". Pick one from the list.',
    ]);
  });
});

it('offers no twin of an option with a plain apostrophe', async () => {
  const { field } = renderField({ options, onCreate });
  await field.type('L’Aquila');
  expect(field.getOptions()).toEqual(["L'Aquila"]);
});

it.each([true, false])(
  'mends the case of a value with caseSensitive (autoHighlight: %s)',
  async (autoHighlight) => {
    const { field, user, values } = renderField({
      options,
      defaultValue: 'Bern',
      onCreate,
      autoHighlight,
      caseSensitive: true,
    });
    await field.type('BERN');
    expect(field.getOptions()).toEqual(['Bern', 'Add "BERN"']);
    await user.keyboard('{Enter}');
    expect(values()).toEqual(['BERN']);
  },
);
