import { render, screen } from '@testing-library/react';
import { HighlightedText } from 'mui-autocomplete-kit';
import { expect, it, vi } from 'vitest';
import { fruits, markedText, renderField } from '../support/field.jsx';
import cases from '../support/textCases.json';

const markedRows = () => screen.queryAllByRole('option').map(markedText);

it.each(cases.matches)('shows $label for $query as $marked', async ({ label, query, marked }) => {
  const { field, user } = renderField({ options: [label] });
  await field.open();
  await user.paste(query);
  expect(markedRows()).toEqual(marked === null ? [] : [marked]);
});

it('ranks, unless told not to', async () => {
  const [{ labels, query, order }] = cases.ranking;
  const { field, update } = renderField({ options: labels });
  await field.type(query);
  expect(field.getOptions()).toEqual(order);
  update({ disableRanking: true, disableMatchHighlight: true });
  expect(markedRows()).toEqual(labels);
  update({ matchMode: 'start' });
  expect(markedRows()).toEqual(['[Ham]', '[Ham]burg', '[Ham]ilton']);
});

it.each([
  ['-5', ['-5', '5', '15']],
  ['5', ['5', '-5', '15']],
  ['a', ['A', 'A−', 'A+']],
  ['a-', ['A−', 'A', 'A+']],
])('ranks first the exact match with the dashes of %j', async (text, rows) => {
  const { field } = renderField({ options: ['15', '-5', '5', 'A+', 'A', 'A−'] });
  await field.type(text);
  expect(field.getOptions()).toEqual(rows);
});

it('searches searchKeys, and marks a description only where it shows one', async () => {
  const options = [
    { label: 'Germany', native: 'Deutschland', dial: [49], note: 'Man of Deutschland' },
    { label: 'France', native: null, dial: [33], note: 'Deutschland is next door' },
  ];
  const { field } = renderField({
    options,
    searchKeys: ['native', (o) => o.dial],
    getOptionDescription: 'note',
  });
  await field.type('49 deutsch man');
  expect(markedRows()).toEqual(['Ger[man]yMan of [Deutsch]land']);
});

it('lists everything when reopened on a value', async () => {
  const { field } = renderField({ options: fruits });
  await field.type('ban');
  await field.select('Banana');
  await field.open();
  expect(markedRows()).toEqual(['Apple', 'Banana', 'Cherry']);
});

it.each([false, true])(
  'prompts for more text, and refuses too much (freeSolo: %s)',
  async (freeSolo) => {
    const { field, user, input } = renderField({ options: fruits, minQueryLength: 2, freeSolo });
    await field.type(' a ');
    expect(screen.getByText('Type at least 2 characters')).toBeVisible();
    expect(screen.queryByRole('listbox')).toBeNull();
    await field.type('ap');
    expect(field.getOptions()).toEqual(['Apple']);
    await user.paste('p'.repeat(499));
    expect(screen.getByText(/Too long to search.*500/)).toBeVisible();
    expect(input.value).toHaveLength(501);
  },
);

it('lets filterOptions replace the search and add options', async () => {
  const filterOptions = vi.fn((options, { inputValue }) => [
    ...options.reverse(),
    { id: 9, label: inputValue },
  ]);
  const options = Object.freeze(fruits.slice(0, 2));
  const { field, values } = renderField({ options, filterOptions, getOptionValue: 'id' });
  expect(filterOptions).not.toHaveBeenCalled();
  await field.type('Kiwi');
  expect(field.getOptions()).toEqual(['Banana', 'Apple', 'Kiwi']);
  await field.select('Kiwi');
  expect([values(), field.getSelection()]).toEqual([[9], ['Kiwi']]);
});

it('HighlightedText follows the field around it, or its own props', async () => {
  const { field } = renderField({
    options: ['West Ham'],
    matchMode: 'fuzzy',
    renderOption: ({ key, ...props }, option) => (
      <li key={key} {...props}>
        <HighlightedText text={option} />
      </li>
    ),
  });
  await field.type('wh');
  expect(markedRows()).toEqual(['[W]est [H]am']);
  expect(markedText(render(<HighlightedText text="Große" query="oss" />).container)).toBe(
    'Gr[oß]e',
  );
});
