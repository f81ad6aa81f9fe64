import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import { AutocompleteField, AutocompletePicker } from 'mui-autocomplete-kit';
import * as React from 'react';
import { describe, expect, it, vi } from 'vitest';
import { takeErrorsOf } from '../support/console.js';
import { deferredMock, flush } from '../support/deferred.js';
import { fruits, renderField } from '../support/field.jsx';

function renderInForm(props, Component, formProps) {
  const onSubmit = vi.fn((event) => event.preventDefault());
  const wrapper = ({ children }) => (
    <form {...(formProps ?? { onSubmit })}>
      {children}
      <button>Submit</button>
      <button formNoValidate>Save draft</button>
    </form>
  );
  const view = renderField({ options: fruits, name: 'fruit', ...props }, { wrapper, Component });
  const form = document.querySelector('form');
  return {
    ...view,
    form,
    onSubmit,
    sent: () => [...new FormData(form)].map(([name, value]) => `${name}=${value}`),
  };
}

describe.each([
  ['field', AutocompleteField],
  ['picker', AutocompletePicker],
])('a %s', (_, Component) => {
  it.each([
    ['the id', { getOptionValue: 'label', defaultValue: 'Apple' }, ['fruit=Apple']],
    ['the key', { defaultValue: fruits[1] }, ['fruit=2']],
    ['the label of a keyless object', { defaultValue: { label: 'Kiwi' } }, ['fruit=Kiwi']],
    [
      'hidden chips too',
      { multiple: true, maxVisibleTags: 1, defaultValue: fruits },
      ['fruit=1', 'fruit=2', 'fruit=3'],
    ],
    ['nothing when empty', {}, []],
  ])('submits %s, never the query', async (_, props, entries) => {
    const { field, sent, update } = renderInForm(props, Component);
    await field.type('query');
    expect(sent()).toEqual(entries);
    update({ disabled: true });
    expect(sent()).toEqual([]);
  });

  it.each([false, true])('requires a selection, not text (multiple: %s)', async (multiple) => {
    const { field, form } = renderInForm({ required: true, multiple }, Component);
    await field.type('Apple');
    expect(form.checkValidity()).toBe(false);
    await field.select('Apple');
    expect(form.checkValidity()).toBe(true);
  });

  it.each([false, true])('returns to defaultValue on reset (multiple: %s)', async (multiple) => {
    const { field, form, sent } = renderInForm(
      { getOptionValue: 'id', multiple, defaultValue: multiple ? [1] : 1 },
      Component,
    );
    await field.select('Cherry');
    await field.type('b');
    act(() => form.reset());
    expect([sent(), field.getSelection()]).toEqual([['fruit=1'], ['Apple']]);
    expect(field.getInput().value).not.toBe('b');
  });
});

it('submits on Enter when closed, but not on the Enter that picks', async () => {
  const { field, user, onSubmit } = renderInForm();
  await field.open();
  await user.keyboard('{ArrowDown}{Enter}');
  expect(onSubmit).not.toHaveBeenCalled();
  await user.keyboard('{Enter}');
  expect(onSubmit).toHaveBeenCalledOnce();
});

it.each(['{Enter}', '{Tab}'])(
  'does not submit the old text of an emptied search box on %s',
  async (key) => {
    const { user, input, sent } = renderInForm({
      freeSolo: true,
      disableClearable: true,
      defaultValue: 'old',
    });
    await user.clear(input);
    await user.keyboard(key);
    expect(sent()).toEqual(['fruit=']);
  },
);

it('holds a submit back while entered text is refused', async () => {
  const { field, user, input, onSubmit } = renderInForm({
    freeSolo: true,
    validateCreate: () => 'No',
  });
  await field.type('x');
  await user.click(screen.getByText('Submit'));
  expect(onSubmit).not.toHaveBeenCalled();
  expect(input).toHaveFocus();
  await user.clear(input);
  await user.click(screen.getByText('Submit'));
  expect(onSubmit).toHaveBeenCalledOnce();
});

it('lets a button with formNoValidate past refused text', async () => {
  const { field, user, onSubmit } = renderInForm({
    onCreate: expect.fail,
    validateCreate: () => 'No',
    createOnBlur: true,
  });
  await field.type('Kiwi');
  await user.click(screen.getByRole('button', { name: 'Save draft' }));
  expect([screen.getByRole('alert').textContent, onSubmit.mock.calls.length]).toEqual(['No', 1]);
});

it.each([false, true])(
  'holds the submit of a required field for its first value (multiple: %s)',
  async (multiple) => {
    const onCreate = deferredMock();
    const { field, user, onSubmit, sent } = renderInForm({
      required: true,
      multiple,
      createOnBlur: true,
      onCreate,
    });
    await field.type('Kiwi');
    await user.click(screen.getByRole('button', { name: 'Submit' }));
    expect(onSubmit).not.toHaveBeenCalled();
    await onCreate.pending[0].resolve({ id: 9, label: 'Kiwi' });
    expect([onSubmit.mock.calls.length, sent()]).toEqual([1, ['fruit=9']]);
  },
);

it('lets a submit pass once a picker was dismissed over refused text', async () => {
  const props = { onCreate: expect.fail, validateCreate: () => 'No', presentation: 'sheet' };
  const { field, user, onSubmit } = renderInForm(props, AutocompletePicker);
  await field.create('Kiwi');
  await user.click(screen.getByRole('button', { name: 'Done' }));
  await user.click(screen.getByRole('button', { name: 'Submit' }));
  expect(onSubmit).toHaveBeenCalledOnce();
  await waitFor(() => expect(screen.queryByText('No')).toBeNull());
});

it('stops a submit at text that was refused only as its picker closed', async () => {
  const props = {
    onCreate: expect.fail,
    validateCreate: () => 'No',
    createOnBlur: true,
    presentation: 'sheet',
  };
  const { field, user, onSubmit } = renderInForm(props, AutocompletePicker);
  await field.type('Kiwi');
  await user.click(screen.getByRole('button', { name: 'Done' }));
  await user.click(screen.getByRole('button', { name: 'Submit' }));
  expect(onSubmit).not.toHaveBeenCalled();
  expect(screen.getByRole('button', { name: 'Field' })).toHaveAccessibleDescription('No');
});

it.runIf('useActionState' in React)('feeds a React action, and is reset after it', async () => {
  const action = vi.fn();
  const { field, user } = renderInForm({ multiple: true, freeSolo: true }, undefined, { action });
  await field.select('Apple');
  await field.type('kiwi');
  await user.click(screen.getByText('Submit'));
  expect(action.mock.calls[0][0].getAll('fruit')).toEqual(['1', 'kiwi']);
  await waitFor(() => expect(field.getSelection()).toEqual([]));
});

it.each([
  ['stops its propagation', (event) => event.stopPropagation()],
  [
    'resets another form',
    () => {
      const other = document.body.appendChild(document.createElement('form'));
      other.reset();
      other.remove();
    },
  ],
])('follows a reset whose handler %s', async (_, onReset) => {
  const { field, form, sent } = renderInForm({}, undefined, { onReset });
  await field.select('Banana');
  act(() => form.reset());
  expect(sent()).toEqual([]);
});

describe('text that a browser fills in', () => {
  const options = [...fruits, { id: 4, label: 'Açaí' }, { id: 5, label: 'Apple' }];

  it.each([
    ['cherry', {}, 'Cherry', ['fruit=3']],
    ['Acai', {}, 'Açaí', ['fruit=4']],
    ['Cherry', { multiple: true }, '', ['fruit=3']],
    ['Cherry', { freeSolo: true }, 'Cherry', ['fruit=3']],
    ['Kiwi', { freeSolo: true }, 'Kiwi', ['fruit=Kiwi']],
    ['Kiwi', { clearOnBlur: false, onCreate: expect.fail }, '', []],
    ['Kiwi', { defaultValue: fruits[1] }, 'Banana', ['fruit=2']],
    ['Apple', {}, '', []],
    ['Kiwi', { findOptions: async () => [{ id: 9, label: 'Kiwi' }] }, 'Kiwi', ['fruit=9']],
    [
      'Kiwi',
      { freeSolo: true, findOptions: async () => [{ id: 9, label: 'Kiwi' }] },
      'Kiwi',
      ['fruit=9'],
    ],
    [
      'Kiwi',
      { freeSolo: true, findOptions: () => Promise.reject(new Error()) },
      'Kiwi',
      ['fruit=Kiwi'],
      1,
    ],
    ['Kiwi', { findOptions: async () => [], onCreate: expect.fail }, '', []],
  ])('%j with %j shows %j and submits %j', async (value, props, text, entries, failures = 0) => {
    const { input, form, sent } = renderInForm({ options, required: true, ...props });
    fireEvent.input(input, { target: { value } });
    await flush();
    expect([input.value, sent(), form.checkValidity()]).toEqual([
      text,
      entries,
      entries.length > 0,
    ]);
    expect([screen.queryByRole('listbox'), screen.queryByRole('alert')]).toEqual([null, null]);
    expect(takeErrorsOf('findOptions')).toHaveLength(failures);
  });
});

it.runIf('useActionState' in React).each([false, true])(
  'shows the default that an action returns (multiple: %s)',
  async (multiple) => {
    function Saving(props) {
      const [saved, action] = React.useActionState(
        async (_, data) => data.getAll('fruit').map(Number),
        [1],
      );
      return (
        <form action={action}>
          <AutocompleteField {...props} defaultValue={multiple ? saved : saved[0]} />
          <button>Submit</button>
          <output>{saved.join()}</output>
        </form>
      );
    }
    const { field, user } = renderField(
      { options: fruits, getOptionValue: 'id', name: 'fruit', multiple },
      { Component: Saving },
    );
    await field.select('Cherry');
    await user.click(screen.getByText('Submit'));
    await screen.findByText(multiple ? '1,3' : '3');
    expect(field.getSelection()).toEqual(multiple ? ['Apple', 'Cherry'] : ['Cherry']);
  },
);

it('follows a default that comes after the reset, until the user changes the value', async () => {
  const { field, form, update } = renderInForm({ getOptionValue: 'id', defaultValue: 1 });
  act(() => form.reset());
  update({ defaultValue: 2 });
  expect(field.getSelection()).toEqual(['Banana']);
  await field.select('Cherry');
  update({ defaultValue: 1 });
  expect(field.getSelection()).toEqual(['Cherry']);
});

it('knows a fill by :autofill, also where the field has the focus', async () => {
  const { user, input, sent } = renderInForm();
  await user.tab();
  const { matches } = input;
  input.matches = (selector) => selector === ':autofill' || matches.call(input, selector);
  fireEvent.input(input, { target: { value: 'Cherry' } });
  expect(sent()).toEqual(['fruit=3']);
});
