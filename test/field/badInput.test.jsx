import { screen } from '@testing-library/react';
import { AutocompleteField, AutocompletePicker } from 'mui-autocomplete-kit';
import { describe, expect, it } from 'vitest';
import { takeLogs } from '../support/console.js';
import { fruits, numbered, renderField } from '../support/field.jsx';

it.each([undefined, null])('counts options=%s as empty', async (options) => {
  const { field } = renderField({ options });
  await field.open();
  expect(screen.getByText('No options')).toBeVisible();
});

it.each([
  [
    'null entries',
    { options: [null, fruits[0], undefined], getOptionLabel: (o) => o.label },
    ['Apple'],
    /options\[0\].*null.*Filter/,
  ],
  [
    'labels that are not text',
    { options: [{ id: 'a', label: <b>A</b> }, { id: 'ab' }] },
    ['a', 'ab'],
    /not text.*getOptionLabel/,
  ],
  [
    'repeated keys',
    {
      options: [fruits[0], { id: 1, label: 'Pear' }, { id: 1, label: 'Papaya' }],
      getOptionKey: 'id',
    },
    ['Apple', 'Pear', 'Papaya'],
    /repeats the key 1.*getOptionKey/,
  ],
  ['repeated strings', { options: ['a', 'a'] }, ['a', 'a'], /repeats the key a/],
  [
    'missing ids',
    { options: [fruits[0]], getOptionValue: 'code' },
    ['Apple'],
    /no id.*getOptionValue/,
  ],
  ['options that are no array', { options: { data: fruits } }, [], /`options` is not an array/],
  [
    'one value with multiple',
    { options: ['a'], multiple: true, value: 'a' },
    ['a'],
    /must be an array/,
  ],
  ['a row height of 0', { options: ['a'], rowHeight: 0, virtualize: true }, ['a'], /rowHeight/],
])('survives %s, and warns once', async (_, props, rows, warning) => {
  const { field, update } = renderField(props);
  await field.type('a');
  update({ options: Array.isArray(props.options) ? [...props.options] : props.options });
  expect(field.getOptions()).toEqual(rows);
  expect(takeLogs()).toEqual([expect.stringMatching(warning)]);
});

it.each([
  { getOptionKey: ({ id }) => (id === 1 ? NaN : id) },
  { getOptionKey: () => Math.random() },
  { searchKeys: 'id' },
])('can pick with %o', async (props) => {
  const { user, input, values } = renderField({ options: fruits, autoHighlight: true, ...props });
  await user.type(input, 'ap{Enter}');
  expect(values()).toEqual([fruits[0]]);
});

it('finds the value past a null entry', () => {
  const { input } = renderField({
    options: [null, ...fruits],
    getOptionValue: (o) => o.id,
    value: 3,
  });
  expect(input).toHaveValue('Cherry');
  expect(takeLogs()).toHaveLength(1);
});

it('checks a large list on first use', async () => {
  const { field } = renderField({ options: [...numbered(3000), numbered(6)[5]] });
  expect(takeLogs()).toEqual([]);
  await field.open();
  await expect.poll(takeLogs).toEqual([expect.stringMatching(/options\[3000\]/)]);
});

it('reads null as no values with multiple', async () => {
  const { field, values } = renderField({ options: ['a'], multiple: true, value: null });
  await field.select('a');
  expect(values()).toEqual([['a']]);
});

describe.each([
  ['field', AutocompleteField],
  ['picker', AutocompletePicker],
])('a %s in a form', (_, Component) => {
  function renderInForm(props) {
    const view = renderField(
      { options: fruits, getOptionValue: 'id', name: 'fruit', ...props },
      { Component, wrapper: ({ children }) => <form>{children}</form> },
    );
    return { ...view, sent: () => new FormData(document.forms[0]).getAll('fruit') };
  }

  it.each([
    [{ value: '' }, [], /`value` has `''`.*use `null`/],
    [{ defaultValue: '' }, [], /`value` has `''`/],
    [{ value: '', getOptionValue: undefined }, [], /`value` has `''`/],
    [{ multiple: true, value: '' }, [], /`value` must be an array/],
    [{ multiple: true, value: [''] }, [], /`value` has `''`/],
    [{ multiple: true, freeSolo: true, value: ['', 1] }, [1], /`value` has `''`/],
    [{ multiple: true, value: [undefined] }, [], /`value` holds.*Filter/],
    [{ multiple: true, value: [1, null] }, [1], /`value` holds.*Filter/],
    [{ multiple: true, defaultValue: [null, 1] }, [1], /`value` holds.*Filter/],
  ])('leaves out the blanks of %j', async (props, ids, warning) => {
    const { field, sent, values } = renderInForm({ ...props, required: true });
    expect(field.getSelection()).toEqual(ids.map(() => 'Apple'));
    expect(sent()).toEqual(ids.map(String));
    expect(document.forms[0].checkValidity()).toBe(ids.length > 0);
    expect(values()).toEqual([]);
    await field.type('Che');
    await field.select('Cherry');
    const picked = 'getOptionValue' in props ? fruits[2] : 3;
    expect(values()).toEqual([props.multiple ? [...ids, picked] : picked]);
    expect(takeLogs()).toEqual([expect.stringMatching(warning)]);
  });

  it("takes '' as the id of an option that comes later", () => {
    const { field, sent, update } = renderInForm({ options: [], defaultValue: '' });
    update({ options: [...fruits, { id: '', label: 'None' }] });
    expect([field.getSelection(), sent()]).toEqual([['None'], ['']]);
  });

  it.each([
    ['a response', { data: fruits }, /`options` is not an array.*its `data`/],
    ['a promise', Promise.resolve(fruits), /`options` is not an array.*promise.*`loadOptions`/],
    ['a Set', new Set(fruits), /`options` is not an array.*`Array.from`/],
  ])('names the fix for %s as options', async (_, options, warning) => {
    const { field, update } = renderInForm({ options });
    await field.type('Ban');
    expect(field.getOptions()).toEqual([]);
    update({ options: fruits });
    expect([field.getInput().value, field.getOptions()]).toEqual(['Ban', ['Banana']]);
    expect(takeLogs()).toEqual([expect.stringMatching(warning)]);
  });
});

it.each([undefined, null])('does not pick a row whose id is %s', async (id) => {
  const { user, input, values } = renderField({
    options: [{ id, label: 'Kiwi' }, fruits[0]],
    getOptionValue: 'id',
    multiple: true,
    showSelectAll: true,
    autoHighlight: true,
  });
  await user.type(input, 'Kiwi{Enter}');
  expect(screen.getByRole('option', { name: 'Kiwi' })).toHaveAttribute('aria-disabled', 'true');
  expect([input.value, values()]).toEqual(['Kiwi', []]);
  await user.clear(input);
  await user.keyboard('{Shift>}{Enter}{/Shift}');
  expect(values()).toEqual([[1]]);
  expect(takeLogs()).toEqual([expect.stringMatching(/options\[0\]` has no id/)]);
});

it.each([
  [{ getOptionKey: 'code' }, /no key.*`getOptionKey`/],
  [
    { getOptionValue: 'id', multiple: true, value: ['1'] },
    /`value` has the string 1.*a number.*Convert/,
  ],
  [
    { getOptionValue: (o) => String(o.id), value: 2 },
    /`value` has the number 2.*options\[1\].*a string/,
  ],
  [
    { multiple: true, value: fruits.slice(1), isOptionEqualToValue: (a, b) => a.code === b.code },
    /`isOptionEqualToValue` matches `options\[0\]` with 2 items.*unique/,
  ],
])('warns of a misfit in %o', (props, warning) => {
  const { values } = renderField({ options: fruits, ...props });
  expect(takeLogs()).toEqual([expect.stringMatching(warning)]);
  expect(values()).toEqual([]);
});

it.each([
  { freeSolo: true, value: '' },
  { freeSolo: true, value: '1' },
  { value: '1', isOptionEqualToValue: (option, id) => option.id === Number(id) },
  { value: '1', options: [...fruits, { id: '1', label: 'Text' }] },
  { multiple: true, value: [1, 2], isOptionEqualToValue: (option, id) => option.id === id },
])('does not warn of %o', (props) => {
  renderField({ options: fruits, getOptionValue: 'id', ...props });
  expect(takeLogs()).toEqual([]);
});

it('lets a row with the id null clear a single value', async () => {
  const options = [{ id: null, label: 'None' }, ...fruits];
  const { field, values } = renderField({ options, getOptionValue: 'id', defaultValue: 1 });
  await field.select('None');
  expect([values(), field.getSelection()]).toEqual([[null], []]);
  expect(takeLogs()).toEqual([expect.stringMatching(/has no id/)]);
});
