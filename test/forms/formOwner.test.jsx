import TextField from '@mui/material/TextField';
import { act } from '@testing-library/react';
import { useFormik } from 'formik';
import { AutocompleteField, AutocompletePicker } from 'mui-autocomplete-kit';
import * as React from 'react';
import { describe, expect, it, vi } from 'vitest';
import { fruits, numbered, renderField } from '../support/field.jsx';

const base = { options: fruits, getOptionValue: 'id', name: 'fruit' };
const sent = (form = document.forms[0]) => new FormData(form).getAll('fruit');

/** Records what the form holds at each `change` of the field, for React and for a native listener. */
function renderInForm(props, Component) {
  const heard = { react: [], native: [] };
  const record = (list) => (event) => event.target.name === 'fruit' && list.push(sent());
  const onSubmit = vi.fn((event) => event.preventDefault());
  const wrapper = ({ children }) => (
    <form onChange={record(heard.react)} onSubmit={onSubmit}>
      {children}
    </form>
  );
  const view = renderField({ ...base, ...props }, { wrapper, Component });
  const form = document.forms[0];
  form.addEventListener('change', record(heard.native));
  const expectChanges = (changes) => expect(heard).toEqual({ react: changes, native: changes });
  return { ...view, form, onSubmit, expectChanges };
}

describe.each([
  ['field', AutocompleteField],
  ['picker', AutocompletePicker],
])('a %s', (_, Component) => {
  it('fires change for each change by the user, and not for a reset', async () => {
    const { field, form, expectChanges } = renderInForm(
      { multiple: true, delimiters: [','] },
      Component,
    );
    await field.select('Apple');
    await field.select('Cherry');
    await field.clear();
    await field.select('Banana');
    act(() => form.reset());
    expect(sent()).toEqual([]);
    expectChanges([['1'], ['1', '3'], [], ['2']]);
  });

  it('lets a form with a required field submit itself on change', async () => {
    const { field, form, onSubmit } = renderInForm({ required: true }, Component);
    form.addEventListener('change', ({ target }) => target.name && form.requestSubmit());
    await field.select('Apple');
    expect(onSubmit).toHaveBeenCalledOnce();
  });

  it('belongs to the form that its input names', async () => {
    const onForm = (form) => ({
      slotProps: { textField: { slotProps: { htmlInput: { form } } } },
    });
    const wrapper = ({ children }) => (
      <>
        <form id="first" />
        <form id="second" />
        {children}
      </>
    );
    const { field, update } = renderField(
      { ...base, required: true, ...onForm('first') },
      { wrapper, Component },
    );
    const [first, second] = document.forms;
    expect(first.checkValidity()).toBe(false);
    await field.select('Apple');
    expect([first.checkValidity(), sent(first), sent(second)]).toEqual([true, ['1'], []]);
    update(onForm('second'));
    expect([sent(first), sent(second)]).toEqual([[], ['1']]);
    act(() => second.reset());
    expect(sent(second)).toEqual([]);
  });
});

it('follows a form attribute that renderInput sets', () => {
  const renderInput = (params) => (
    <TextField {...params} inputRef={(input) => input?.setAttribute('form', 'outer')} />
  );
  const wrapper = ({ children }) => (
    <>
      <form id="outer" />
      {children}
    </>
  );
  renderField({ ...base, defaultValue: 2, renderInput }, { wrapper });
  expect(sent()).toEqual(['2']);
});

it('fires change when a late value comes, but not for a refusal or a value of the app', async () => {
  const { field, update, expectChanges } = renderInForm({ value: null });
  await field.select('Apple');
  update({ value: 2 });
  update({ value: 1 });
  expectChanges([]);
  await field.select('Banana');
  await field.select('Cherry');
  expectChanges([]);
  update({ value: 2 });
  update({ value: 3 });
  expectChanges([['2'], ['3']]);
});

it('fires change with what the app makes of a pick', async () => {
  function WithCherry(props) {
    const [value, setValue] = React.useState([]);
    return (
      <AutocompleteField {...props} value={value} onChange={(_, ids) => setValue([...ids, 3])} />
    );
  }
  const { field, expectChanges } = renderInForm({ multiple: true }, WithCherry);
  await field.select('Apple');
  expectChanges([['1', '3']]);
});

it('gives a handler on the form the name and the value as they are', async () => {
  let formik;
  function Filters(props) {
    const current = useFormik({ initialValues: { fruit: [] } });
    React.useEffect(() => void (formik = current));
    return (
      <form onChange={current.handleChange}>
        <AutocompleteField {...props} />
      </form>
    );
  }
  const { field } = renderField({ ...base, multiple: true }, { Component: Filters });
  await field.select('Apple');
  await field.select('Cherry');
  expect(formik.values.fruit).toEqual([1, 3]);
  expect([...new FormData(document.forms[0]).keys()]).toEqual(['fruit', 'fruit']);
});

it('refuses unpicked text after the variant changes', async () => {
  const { field, form, update } = renderInForm({ required: true });
  update({ variant: 'filled' });
  await field.type('App');
  expect(form.checkValidity()).toBe(false);
  await field.select('Apple');
  expect(form.checkValidity()).toBe(true);
});

it('submits many values in order as they come and go', () => {
  const options = numbered(1100);
  const ids = options.map(({ id }) => id);
  const { update } = renderInForm({ options, multiple: true, maxVisibleTags: 1, value: [7] });
  for (const value of [ids, ids.slice(1), ids.slice(600)]) {
    update({ value });
    expect(sent()).toEqual(value.map(String));
  }
});
