import Avatar from '@mui/material/Avatar';
import { screen } from '@testing-library/react';
import { AutocompletePicker } from 'mui-autocomplete-kit';
import { describe, expect, it, vi } from 'vitest';
import { fruits, renderField } from '../support/field.jsx';

const [apple, banana, cherry] = fruits;
const UNDO = '{Control>}z{/Control}';
const many = { multiple: true, options: fruits, getOptionValue: 'id', defaultValue: [1, 2, 3] };

describe('slotProps.chip as a function', () => {
  const chip = ({ option, index }) => ({ title: `${index} ${option?.label ?? option}` });
  it.each([
    ['objects', { options: fruits, value: [banana, apple] }, ['0 Banana', '1 Apple']],
    ['ids', { ...many, defaultValue: [9, 3] }, ['0 undefined', '1 Cherry']],
    [
      'free text',
      { options: fruits, freeSolo: true, value: ['x', apple] },
      ['0 undefined', '1 Apple'],
    ],
    ['strings', { options: ['a'], freeSolo: true, value: ['a', 'x'] }, ['0 a', '1 undefined']],
    ['hidden chips', { ...many, maxVisibleTags: 1 }, ['2 Cherry']],
  ])('is told the option and index, with %s', (_, props, titles) => {
    const spy = vi.fn(chip);
    renderField({ multiple: true, slotProps: { chip: spy }, ...props });
    expect(screen.getAllByTitle(/^\d/).map(({ title }) => title)).toEqual(titles);
    expect(spy.mock.calls.filter(([{ index }]) => index === undefined)).toEqual([]);
  });
});

describe('showValueIcons', () => {
  const icons = { showValueIcons: true, getOptionIcon: ({ id }) => <i>icon {id}</i> };
  const shown = () => screen.queryAllByText(/^icon/).map((icon) => icon.textContent);

  it.each([
    ['chips', { ...many, defaultValue: [2, 9] }, undefined],
    ['a single value', { options: fruits, defaultValue: banana }, undefined],
    ['a picker’s button', { ...many, defaultValue: [2, 9] }, AutocompletePicker],
  ])('shows an icon that is not spoken in %s', (_, props, Component) => {
    const { field, update } = renderField({ ...props, ...icons }, { Component });
    expect(shown()).toEqual(['icon 2']);
    expect(screen.getByText('icon 2').parentElement).toHaveAttribute('aria-hidden', 'true');
    expect(field.getSelection()[0]).toBe('Banana');
    update({ showValueIcons: false });
    expect(shown()).toEqual([]);
  });

  it('shows none before another text', async () => {
    const { field } = renderField({ options: fruits, defaultValue: banana, ...icons });
    await field.type('zz');
    expect(shown()).toEqual([]);
  });

  it('gives way to an avatar', () => {
    const chip = ({ index }) => (index === 0 ? { avatar: <Avatar>A</Avatar> } : {});
    renderField({ ...many, ...icons, slotProps: { chip } });
    expect(shown()).toEqual(['icon 2', 'icon 3']);
  });
});

it('stops a held Backspace when the text is gone', async () => {
  const { user, input, values } = renderField(many);
  await user.type(input, 'ab{Backspace>6/}');
  expect([input.value, values()]).toEqual(['', []]);
  await user.keyboard('{Backspace}');
  expect(values()).toEqual([[1, 2]]);
});

describe('undo', () => {
  it('brings back removals in place, the latest first', async () => {
    const { field, user, values, onChange } = renderField(many);
    await field.remove('Banana');
    await field.remove('Apple');
    await user.keyboard(`${UNDO}{Meta>}z{/Meta}${UNDO}`);
    expect(values()).toEqual([[1, 3], [3], [1, 3], [1, 2, 3]]);
    expect(onChange.mock.lastCall.slice(2)).toEqual(['selectOption', { option: banana }]);
  });

  it.each([
    ['many', many, ['Apple', 'Banana', 'Cherry']],
    ['one', { options: fruits, defaultValue: cherry }, ['Cherry']],
  ])('brings back what a clear took: %s', async (_, props, labels) => {
    const { field, user } = renderField(props);
    await field.clear();
    await user.keyboard(UNDO);
    expect(field.getSelection()).toEqual(labels);
  });

  it('brings back a value whose text was erased', async () => {
    const { user, input, values } = renderField({ options: fruits, defaultValue: cherry });
    await user.keyboard(`{Tab}{Backspace}${UNDO}`);
    expect([input.value, values()]).toEqual(['Cherry', [null, cherry]]);
  });

  it.each([
    ['a pick', ({ field }) => field.select('Apple')],
    ['more typing', ({ user }) => user.keyboard('x')],
    ['a new value from the app', ({ update }) => update({ value: [3] })],
    ['the field became read-only', ({ update }) => update({ value: [2, 3], readOnly: true })],
    ['the app refused', ({ update }) => update({ value: [1, 2, 3] })],
  ])('brings nothing back after %s', async (_, act) => {
    const view = renderField({ ...many, defaultValue: undefined, value: [1, 2, 3] });
    await view.field.remove('Apple');
    view.update({ value: [2, 3] });
    await act(view);
    view.onChange.mockClear();
    await view.user.keyboard(UNDO);
    expect(view.values()).toEqual([]);
  });
});

describe('getOptionExclusive', () => {
  const options = [{ id: 0, label: 'None' }, ...fruits];
  const exclusive = { ...many, options, getOptionExclusive: ({ id }) => id === 0 };

  it('replaces the others and is replaced by them, at the limit too', async () => {
    const { field, values } = renderField({ ...exclusive, defaultValue: [1], maxSelected: 1 });
    await field.select('None');
    await field.select('Cherry');
    expect(values()).toEqual([[0], [3]]);
  });

  it('keeps fixed values, and can be undone', async () => {
    const { field, user, values } = renderField({
      ...exclusive,
      getOptionFixed: ({ id }) => id === 2,
    });
    await field.select('None');
    await user.keyboard(UNDO);
    expect(values()).toEqual([
      [2, 0],
      [1, 2, 3],
    ]);
  });

  it('is skipped by select-all', async () => {
    const { field, user, values } = renderField({
      ...exclusive,
      defaultValue: [0],
      showSelectAll: true,
    });
    await field.open();
    await user.click(screen.getByRole('checkbox'));
    expect(values()).toEqual([[1, 2, 3]]);
    expect(screen.getByRole('checkbox')).toBeChecked();
  });

  it.each([
    ['Banana\nNone', [1], [0]],
    ['None\nBanana', [1], [2]],
    ['Banana\nCherry', [0], [2, 3]],
    ['None\n', [1, 2], [0]],
  ])('holds for the paste %j on %j', async (text, defaultValue, value) => {
    const { user, values } = renderField({ ...exclusive, defaultValue, maxSelected: 2 });
    await user.tab();
    await user.paste(text);
    expect(values()).toEqual([value]);
  });

  it('is replaced by free text', async () => {
    const { user, input, values } = renderField({
      ...exclusive,
      defaultValue: [0],
      freeSolo: true,
    });
    await user.type(input, 'x{Enter}');
    expect(values()).toEqual([['x']]);
  });
});
