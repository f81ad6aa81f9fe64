import { screen } from '@testing-library/react';
import { AutocompletePicker } from 'mui-autocomplete-kit';
import { expect, it, vi } from 'vitest';
import { deferredMock } from '../support/deferred.js';
import { alert, fruits, renderField } from '../support/field.jsx';

const tags = { multiple: true, editableChips: true, options: [], defaultValue: ['a', 'b', 'c'] };

async function edit(props, label = 'b', more = undefined) {
  const view = renderField({ ...tags, ...props }, more);
  await view.user.dblClick(screen.getByText(label));
  return view;
}

it.each([
  ['free text', { freeSolo: true }, 'x{Enter}'],
  ['a creation', { onCreate: (text) => text }, 'x{Enter}'],
  ['a delimiter', { freeSolo: true, delimiters: [','] }, 'x,'],
  ['a full field', { freeSolo: true, maxSelected: 3 }, 'x{Enter}'],
  ['a label', { options: ['a', 'b', 'bx', 'c'] }, 'x{Enter}'],
  ['a row', { options: ['a', 'b', 'bx', 'c'] }, 'x{ArrowDown}{Enter}'],
  ['leaving', { freeSolo: true, createOnBlur: true }, 'x{Tab}'],
])('commits in the old place, with one change: %s', async (_, props, keys) => {
  const { field, user, input, values } = await edit(props);
  expect([input.value, field.getSelection(), values()]).toEqual(['b', ['a', 'c'], []]);
  expect(input).toHaveFocus();
  await user.keyboard(keys);
  expect([input.value, values()]).toEqual(['', [['a', 'bx', 'c']]]);
});

it('starts with F2, and leaves the arrow keys to the text', async () => {
  const { user, values } = renderField({ ...tags, freeSolo: true });
  await user.keyboard('{Tab}{ArrowLeft}{ArrowLeft}{F2}{ArrowLeft}x{Enter}y{Enter}');
  expect(values()).toEqual([
    ['a', 'xb', 'c'],
    ['a', 'xb', 'c', 'y'],
  ]);
});

it.each([
  ['Escape', { freeSolo: true }, 'x{Escape}'],
  ['Escape after a refusal', { freeSolo: true, validateCreate: () => 'No' }, 'x{Enter}{Escape}'],
  ['an Enter with no change', { freeSolo: true }, '{Enter}'],
  ['leaving', { onCreate: (text) => text }, 'x{Tab}'],
  ['the text of another chip', { onCreate: (text) => text }, '{Backspace}a{Enter}'],
])('restores the chip on %s', async (_, props, keys) => {
  const { field, user, input, values } = await edit(props);
  await user.keyboard(keys);
  expect([input.value, field.getSelection(), values(), alert()]).toEqual([
    '',
    ['a', 'b', 'c'],
    [],
    undefined,
  ]);
});

it('keeps its Escape from a dialog, and the chip in the form', async () => {
  const onKeyDown = vi.fn();
  const wrapper = ({ children }) => <form onKeyDown={onKeyDown}>{children}</form>;
  const { user, input } = await edit({ freeSolo: true, name: 'tag' }, 'b', { wrapper });
  expect(new FormData(input.form).getAll('tag')).toEqual(['a', 'b', 'c']);
  await user.keyboard('{Escape}');
  expect(onKeyDown).not.toHaveBeenCalled();
});

it('keeps the place through a refusal and a slow creation', async () => {
  const onCreate = deferredMock();
  const { user, values } = await edit({
    onCreate,
    validateCreate: (text) => text === 'bx' && 'No',
  });
  await user.keyboard('x{Enter}');
  expect(alert()).toBe('No');
  await user.keyboard('y{Enter}{Tab}');
  await onCreate.pending[0].resolve('bxy');
  expect(values()).toEqual([['a', 'bxy', 'c']]);
});

it('keeps the chip when another is removed, and removes it once its text is gone', async () => {
  const { field, user, values } = await edit({ freeSolo: true });
  await field.remove('a');
  await user.keyboard('{Backspace}{Enter}{Control>}z{/Control}');
  expect(values()).toEqual([['b', 'c'], ['c'], ['b', 'c']]);
});

it('edits the label of an id', async () => {
  const props = { options: fruits, getOptionValue: 'id', defaultValue: [1, 2] };
  const { user, values } = await edit(props, 'Apple');
  await user.keyboard('{Control>}a{/Control}cherry{Enter}');
  expect(values()).toEqual([[3, 2]]);
});

it.each([
  { getOptionFixed: (tag) => tag === 'b' },
  { readOnly: true },
  { editableChips: false },
  { inputValue: 'typed' },
])('does not start with %o', async (props) => {
  const { field, input } = await edit({ options: ['b'], freeSolo: true, ...props });
  expect([input.value, field.getSelection()]).toEqual([props.inputValue ?? '', ['a', 'b', 'c']]);
});

it('tells the other chips their places in the value', async () => {
  await edit({ freeSolo: true, slotProps: { chip: ({ index }) => ({ title: `at ${index}` }) } });
  expect(screen.getAllByTitle(/^at/).map(({ title }) => title)).toEqual(['at 0', 'at 2']);
});

it('leaves a picker open on Escape', async () => {
  const onClose = vi.fn();
  const { field, user } = renderField(
    { ...tags, freeSolo: true, onClose },
    { Component: AutocompletePicker },
  );
  await field.open();
  await user.dblClick(screen.getByRole('button', { name: 'b' }));
  await user.keyboard('x{Escape}');
  expect(screen.getByRole('button', { name: 'b' })).toBeInTheDocument();
  expect(onClose).not.toHaveBeenCalled();
});
