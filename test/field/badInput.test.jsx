import { screen } from '@testing-library/react';
import { expect, it } from 'vitest';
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
