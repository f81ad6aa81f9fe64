import Chip from '@mui/material/Chip';
import { screen } from '@testing-library/react';
import { AsyncAutocomplete } from 'mui-autocomplete-kit';
import { describe, expect, it } from 'vitest';
import { activeText, fruits, numbered, renderField } from '../support/field.jsx';

const renderMany = (props, more) =>
  renderField({ options: fruits, multiple: true, getOptionValue: 'id', ...props }, more);
const selectAll = () => screen.getByRole('checkbox', { name: 'Select all' });
const ids = (count) => numbered(count).map(({ id }) => id);

it('maxSelected disables the other rows, says why, and lets a value go', async () => {
  const { field, values } = renderMany({
    maxSelected: 2,
    defaultValue: [1, 2],
    onCreate: expect.fail,
    disableCloseOnSelect: true,
  });
  await field.type('e');
  expect(screen.getAllByRole('option').map((row) => row.getAttribute('aria-disabled'))).toEqual([
    'false',
    'true',
    'true',
  ]);
  expect(screen.getByText('You can select up to 2 options.')).toBeVisible();
  await field.select('Apple');
  await field.select('Cherry');
  expect(values()).toEqual([[2], [2, 3]]);
});

it('maxSelected also holds for free text', async () => {
  const { user, input, values } = renderMany({ maxSelected: 1, freeSolo: true });
  await user.type(input, 'x{Enter}y{Enter}');
  expect([values(), input.value]).toEqual([[['x']], 'y']);
  expect(screen.getByRole('alert')).toHaveTextContent('You can select only 1 option.');
});

it('fixed chips survive every way to remove one', async () => {
  const { field, user, values } = renderMany({
    getOptionFixed: (o) => o.id === 1,
    defaultValue: [2, 1],
    showSelectAll: true,
  });
  await field.open();
  await user.keyboard('{Backspace}{ArrowLeft}{Delete}');
  await field.select('Apple');
  await expect(field.remove('Apple')).rejects.toThrow(/no chip "Apple" that can be removed/);
  expect(values()).toEqual([]);
  await field.clear();
  await field.open();
  await user.click(selectAll());
  await user.click(selectAll());
  expect(values()).toEqual([[1], [1, 2, 3], [1]]);
});

it('keeps an id that may turn out to be fixed', async () => {
  const { user, input, values } = renderMany({
    defaultValue: [9],
    getOptionFixed: 'fixed',
    resolveOptions: () => new Promise(() => {}),
  });
  await user.type(input, '{Backspace}');
  expect(values()).toEqual([]);
});

it('showCheckboxes draws the state without adding controls', async () => {
  const { field } = renderMany({ showCheckboxes: true, defaultValue: [2] });
  await field.open();
  expect(
    screen.getAllByRole('option').map((row) => row.querySelector('svg').dataset.checked),
  ).toEqual(['false', 'true', 'false']);
  expect(screen.queryByRole('checkbox')).toBeNull();
});

it.each([false, true])(
  'keepQueryOnSelect keeps text, popup and place (filterSelectedOptions: %s)',
  async (filterSelectedOptions) => {
    const { field, user, input, values } = renderMany({
      options: numbered(300),
      keepQueryOnSelect: true,
      filterSelectedOptions,
    });
    await field.type('item 2');
    await user.keyboard('{ArrowDown}{ArrowDown}{Enter}');
    expect([input.value, activeText(), values()]).toEqual([
      'item 2',
      filterSelectedOptions ? 'Item 21' : 'Item 20',
      [[20]],
    ]);
  },
);

describe.each([
  ['freeSolo in a form', { freeSolo: true, name: 'fruit' }],
  ['createOnBlur', { createOnBlur: true, onCreate: (label) => ({ id: label, label }) }],
])('with %s, a query that was kept through a pick', (_, props) => {
  it.each([
    ['is not committed', '{ArrowDown}{Enter}', [2]],
    ['is not committed after select-all', '{Shift>}{Enter}{/Shift}', [2]],
    ['is committed once it is edited', '{ArrowDown}{Enter}t', [2, 'ant']],
  ])('%s', async (__, keys, value) => {
    const { user, input, values } = renderMany({
      keepQueryOnSelect: true,
      showSelectAll: true,
      ...props,
    });
    await user.type(input, `an${keys}{Tab}`);
    expect([values().at(-1), input.value]).toEqual([value, '']);
  });
});

it('commits text that the app sets after a pick', async () => {
  const { user, input, values, update } = renderMany({
    keepQueryOnSelect: true,
    freeSolo: true,
    createOnBlur: true,
    inputValue: 'an',
  });
  await user.type(input, '{ArrowDown}{Enter}');
  update({ inputValue: 'kiwi' });
  await user.tab();
  expect(values().at(-1)).toEqual([2, 'kiwi']);
});

describe('showSelectAll', () => {
  it('toggles the enabled matches in one onChange, and shows three states', async () => {
    const options = numbered(300, (id) => ({ off: id === 129 }));
    const { field, user, values } = renderMany({
      options,
      showSelectAll: true,
      getOptionDisabled: 'off',
      defaultValue: [5],
      matchMode: 'start',
    });
    await field.type('item 12');
    expect(screen.getByRole('listbox')).not.toContainElement(selectAll());
    expect(selectAll()).not.toBeChecked();
    await user.keyboard('{Shift>}{Enter}{/Shift}');
    expect(selectAll()).toBeChecked();
    await user.keyboard('{Backspace}');
    expect(selectAll()).toBePartiallyChecked();
    await user.keyboard('2');
    await user.click(selectAll());
    expect(values()).toEqual([[5, 12, 120, 121, 122, 123, 124, 125, 126, 127, 128], [5]]);
  });

  it('stays within maxSelected, and then deselects', async () => {
    const { field, user, values } = renderMany({
      showSelectAll: true,
      maxSelected: 2,
      defaultValue: [3],
    });
    await field.open();
    await user.click(selectAll());
    await user.click(selectAll());
    expect(values()).toEqual([[3, 1], []]);
  });

  it('says that it covers the loaded pages', async () => {
    const loadOptions = async () => ({ options: numbered(20), nextCursor: 1 });
    const { field, user, values } = renderMany(
      { options: undefined, loadOptions, showSelectAll: true },
      { Component: AsyncAutocomplete },
    );
    await field.open();
    await user.click(screen.getByRole('checkbox', { name: 'Select all loaded' }));
    expect(values()).toEqual([ids(20)]);
  });
});

it('selectableGroups toggles a group by its heading or Alt+Enter', async () => {
  const { field, user, input, values } = renderMany({
    options: numbered(4),
    groupBy: ({ id }) => (id % 2 ? 'Odd' : 'Even'),
    selectableGroups: true,
  });
  await field.open();
  expect(input).toHaveAttribute('aria-keyshortcuts', 'Alt+Enter');
  await user.click(screen.getByText('Odd'));
  await user.keyboard('{Home}{Alt>}{Enter}{/Alt}{End}{Alt>}{Enter}{/Alt}');
  expect(values()).toEqual([
    [1, 3],
    [1, 3, 0, 2],
    [0, 2],
  ]);
});

describe('chips', () => {
  const renderValue = (value, getItemProps) =>
    value.map((id, index) => {
      const { key, ...props } = getItemProps({ index });
      return <Chip key={key} label={`Item ${id}`} {...props} />;
    });

  it.each([{}, { renderValue }])(
    'are at most 50, and Backspace removes one that is on show',
    async (props) => {
      const { field, user, values } = renderMany({
        options: numbered(2000),
        defaultValue: ids(1100),
        ...props,
      });
      await field.open();
      expect(field.getSelection()).toHaveLength(50);
      expect(field.getSelection().at(-1)).toBe('Item 1099');
      expect(screen.getByText('+1,050')).toBeVisible();
      await user.keyboard('{Backspace}{ArrowLeft}{ArrowLeft}{Delete}');
      expect(values().at(-1)).toEqual([...ids(1097), 1098]);
    },
  );

  it('lead back to the input from the first one on show', async () => {
    const { user, input } = renderMany({ defaultValue: [1, 2, 3], maxVisibleTags: 1 });
    await user.keyboard('{Tab}{ArrowLeft}');
    expect(screen.getByRole('button', { name: 'Cherry' })).toHaveFocus();
    await user.keyboard('{ArrowLeft}');
    expect(input).toHaveFocus();
  });

  it('are not removed by Backspace when none is on show', async () => {
    const { user, input, values } = renderMany({ defaultValue: [1], maxVisibleTags: 0 });
    await user.type(input, '{Backspace}');
    expect(values()).toEqual([]);
  });

  it('follow limitTags while the field is not focused', async () => {
    const { field } = renderMany({
      options: numbered(9),
      defaultValue: ids(9),
      limitTags: 1,
      maxVisibleTags: 3,
      getLimitTagsText: (n) => `${n} more`,
    });
    expect([field.getSelection(), screen.getByText(/more/).textContent]).toEqual([
      ['Item 0'],
      '8 more',
    ]);
    await field.open();
    expect([field.getSelection(), screen.getByText(/more/).textContent]).toEqual([
      ['Item 6', 'Item 7', 'Item 8'],
      '6 more',
    ]);
  });

  it('take slotProps, and leave the typing alone when one is removed', async () => {
    const { field, input } = renderMany({
      defaultValue: [1, 2],
      slotProps: { chip: { color: 'primary' } },
    });
    await field.type('ch');
    await field.remove('Apple');
    expect(input).toHaveValue('ch');
    expect(screen.getByRole('button', { name: 'Banana' })).toHaveClass(
      'MuiChip-colorPrimary',
      'MuiAutocomplete-tag',
    );
  });
});
