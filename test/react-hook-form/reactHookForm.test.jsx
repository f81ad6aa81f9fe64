import { zodResolver } from '@hookform/resolvers/zod';
import { act, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { AutocompletePicker } from 'mui-autocomplete-kit';
import {
  RhfAsyncAutocomplete,
  RhfAutocomplete,
  useRhfAutocomplete,
} from 'mui-autocomplete-kit/react-hook-form';
import { autocompleteTester } from 'mui-autocomplete-kit/testing';
import { FormProvider, useFieldArray, useForm } from 'react-hook-form';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { takeErrorsOf, takeLogs } from '../support/console.js';
import { deferredMock, flush } from '../support/deferred.js';
import { fruits } from '../support/field.jsx';
import { renderForm } from '../support/form.jsx';

const byId = { options: fruits, getOptionValue: 'id' };
const starting = (value, more) => ({ defaultValues: { value }, ...more });
const resolving = (schema) => ({ resolver: zodResolver(z.object({ value: schema })) });

it('says so when there is no form', () => {
  const quiet = (event) => event.preventDefault();
  window.addEventListener('error', quiet);
  expect(() => render(<RhfAutocomplete name="fruit" options={[]} />)).toThrow(
    /"fruit".*`control`.*`FormProvider`/,
  );
  window.removeEventListener('error', quiet);
  takeLogs();
});

describe('the value', () => {
  it.each([
    [byId, 2, null],
    [{ options: fruits }, fruits[1], null],
    [{ ...byId, multiple: true }, [2], []],
    [
      { options: [{ label: 'Banana', target: { value: 1 } }] },
      { label: 'Banana', target: { value: 1 } },
      null,
    ],
  ])('is what the field holds: %j', async (props, picked, empty) => {
    const { field, submit, submitted } = renderForm(props);
    await field.select('Banana');
    await submit();
    await field.clear();
    await submit();
    expect(submitted()).toEqual([picked, empty]);
  });

  describe.each([false, true])('with multiple=%s', (multiple) => {
    it.each([undefined, null, ''])(
      'reads %j as empty, and leaves it in the form',
      async (initial) => {
        const resolveOptions = vi.fn();
        const { field, latest } = renderForm(
          { ...byId, multiple, resolveOptions },
          starting(initial),
        );
        await flush();
        expect([field.getSelection(), latest.form.getValues('value'), latest.isDirty]).toEqual([
          [],
          initial,
          false,
        ]);
        expect([screen.queryByTitle('Clear'), resolveOptions.mock.calls]).toEqual([null, []]);
        await field.select('Apple');
        expect(latest.form.getValues('value')).toEqual(multiple ? [1] : 1);
      },
    );
  });

  it('takes defaultValue, and keeps its value when disabled', async () => {
    const { input, submit, submitted } = renderForm({ ...byId, defaultValue: 2, disabled: true });
    await submit();
    expect([input.value, input.disabled, submitted()]).toEqual(['Banana', true, [2]]);
  });

  it('is disabled by a disabled form', () => {
    const { input } = renderForm(byId, starting(2, { disabled: true }));
    expect([input.disabled, input.value]).toEqual([true, 'Banana']);
  });
});

describe('changes from outside', () => {
  const resolveOptions = async (ids) => fruits.filter(({ id }) => ids.includes(id));

  it.each([false, true])(
    'reach the input and the chips, and dirty nothing (multiple: %s)',
    async (multiple) => {
      const at = (id) => ({ value: multiple ? [id] : id });
      const props = { loadOptions: async () => [], resolveOptions, getOptionValue: 'id', multiple };
      const { field, call, update, latest } = renderForm(
        props,
        { defaultValues: async () => at(1) },
        RhfAsyncAutocomplete,
      );
      const shows = (label) => waitFor(() => expect(field.getSelection()).toEqual([label]));
      await shows('Apple');
      await call('setValue', 'value', at(2).value);
      await shows('Banana');
      await call('resetField', 'value');
      await shows('Apple');
      await call('reset', at(3));
      await shows('Cherry');
      update({ values: at(2) });
      await shows('Banana');
      expect(latest.isDirty).toBe(false);
    },
  );

  it.each([
    [['reset'], 1, 'Apple'],
    [['reset'], [1], ''],
    [['reset', { value: [2] }], [1], ''],
    [['resetField', 'value'], 1, 'Apple'],
    [['resetField', 'value'], [1], ''],
  ])('%j drops a half-typed query over %j', async (method, value, text) => {
    const { field, input, call } = renderForm(
      { ...byId, multiple: Array.isArray(value) },
      starting(value),
    );
    await field.type('ch');
    await call('setValue', 'other', 1);
    await call('resetField', 'other');
    await call('unregister', 'other');
    expect(input).toHaveValue('ch');
    await call(...method);
    expect(input).toHaveValue(text);
  });
});

it.each([
  ['reset', (view) => view.call('reset', { other: 1 })],
  ['setValue', (view) => view.call('setValue', 'value', undefined)],
  ['values', (view) => view.update({ values: { other: 1 } })],
])('is empty once %s leaves the form with no value for it', async (_, unset) => {
  const view = renderForm(byId, { values: { value: 1 } });
  await unset(view);
  await view.submit();
  expect([view.input.value, view.submitted()]).toEqual(['', [undefined]]);
  await view.field.select('Apple');
  expect([view.input.value, view.latest.form.getValues('value')]).toEqual(['Apple', 1]);
});

it.each([
  ['the form', {}, { shouldUnregister: true }],
  ['the field', { shouldUnregister: true }, {}],
])(
  'shows its default with shouldUnregister on %s, also after a reset',
  async (_, props, options) => {
    const { field, input, call } = renderForm({ ...byId, ...props }, starting(1, options));
    expect(input).toHaveValue('Apple');
    await field.select('Cherry');
    await call('reset');
    expect(input).toHaveValue('Apple');
  },
);

it('is touched on leaving, not on using its popup or chips, and calls the user’s handlers too', async () => {
  const [onChange, onBlur] = [vi.fn(), vi.fn()];
  const { field, user, latest } = renderForm(
    { ...byId, multiple: true, onChange, onBlur },
    starting([1]),
  );
  await field.select('Banana');
  await user.keyboard('{ArrowLeft}{Delete}');
  expect(latest.touchedFields).toEqual({});
  await user.tab();
  expect(latest.touchedFields).toHaveProperty('value');
  expect(onChange.mock.calls.map((call) => call.slice(1, 3))).toEqual([
    [[1, 2], 'selectOption'],
    [[1], 'removeOption'],
  ]);
  expect(onBlur).toHaveBeenCalled();
});

it('keeps the query when the user’s onChange sets the field again', async () => {
  const onChange = (_, ids) => latest.form.setValue('value', ids.toSorted());
  const props = { ...byId, multiple: true, keepQueryOnSelect: true, onChange };
  const { field, input, latest } = renderForm(props, starting([3]));
  await field.type('an');
  await field.select('Banana');
  expect([field.getSelection(), input.value]).toEqual([['Banana', 'Cherry'], 'an']);
});

it('does not render the form while a query is typed', async () => {
  const { field, onRender } = renderForm(byId, starting(1));
  await field.open();
  onRender.mockClear();
  await field.type('cherry');
  expect(onRender).not.toHaveBeenCalled();
});

describe('errors', () => {
  it.each([
    [{ required: true }, starting(null), 'This field is required.'],
    [{ required: true }, starting(''), 'This field is required.'],
    [
      { required: true, multiple: true, localeText: { required: 'Pflicht' } },
      starting([]),
      'Pflicht',
    ],
    [{ required: 'Pick one' }, {}, 'Pick one'],
    [{ rules: { required: { value: true, message: 'By rule' } } }, {}, 'By rule'],
    [{ rules: { validate: (id) => id !== 1 || 'No apples' } }, starting(1), 'No apples'],
    [
      { multiple: true },
      starting([1, 2], resolving(z.array(z.number().max(1, 'Bad item')))),
      'Bad item',
    ],
    [{ multiple: true }, starting([], resolving(z.array(z.number()).min(1, 'Too few'))), 'Too few'],
    [
      { getOptionValue: undefined },
      starting(fruits[1], resolving(z.object({ id: z.number().max(1, 'Bad key') }))),
      'Bad key',
    ],
  ])('%j shows its message and takes the focus', async (props, options, message) => {
    const { input, submit, submitted, call } = renderForm(
      { ...byId, helperText: 'Help', ...props },
      options,
    );
    expect(input).toHaveAccessibleDescription('Help');
    await call('reset');
    await submit();
    await waitFor(() => expect(input).toHaveAccessibleDescription(message));
    expect(input).toHaveAttribute('aria-invalid', 'true');
    expect(input).toHaveFocus();
    expect(submitted()).toEqual([]);
  });

  it.each([0, false, ''])('required accepts the id %j', async (id) => {
    const { input, submit, submitted } = renderForm(
      { options: [{ id, label: 'None' }], getOptionValue: 'id', required: true },
      starting(id),
    );
    await submit();
    expect([input.value, submitted()]).toEqual(['None', [id]]);
  });
});

describe('going straight to Submit', () => {
  const Both = (props) =>
    ['value', 'other'].map((name) => (
      <RhfAutocomplete key={name} {...props} name={name} label={name} />
    ));

  it.each([
    [{ freeSolo: true }, 'kiwi'],
    [{ freeSolo: true, multiple: true }, ['kiwi']],
    [{ createOnBlur: true, onCreate: (label) => ({ id: 9, label }) }, 9],
  ])('includes the typed text: %j', async (props, value) => {
    const { field, submit, submitted } = renderForm({ ...byId, ...props });
    await field.type('kiwi');
    await submit();
    expect(submitted()).toEqual([value]);
  });

  it('shows no error for a creation that is pending on blur', async () => {
    const { field, user, input } = renderForm(
      { ...byId, createOnBlur: true, onCreate: deferredMock() },
      { mode: 'onBlur' },
    );
    await field.type('kiwi');
    await user.tab();
    expect(input).toHaveAttribute('aria-invalid', 'false');
  });

  it.each([
    ['once if both are added', { id: 9, label: 'Kiwi' }, [9]],
    ['nothing if the first is cancelled', null, []],
  ])('with two fields creating, submits %s', async (_, first, data) => {
    const onCreate = deferredMock();
    const { user, submit, submitted } = renderForm(
      { ...byId, createOnBlur: true, onCreate },
      {},
      Both,
    );
    await user.keyboard('{Tab}Kiwi{Tab}Lime');
    await submit();
    await onCreate.pending[0].resolve(first);
    await onCreate.pending[1].resolve({ id: 10, label: 'Lime' });
    expect(submitted()).toEqual(data);
  });

  it('submits once when two fields were creating', async () => {
    const resolvers = [];
    const onCreate = (label) =>
      new Promise((resolve) => resolvers.push(() => resolve({ id: 9, label })));
    const { user, submit, submitted } = renderForm(
      { ...byId, createOnBlur: true, onCreate },
      {},
      Both,
    );
    await user.keyboard('{Tab}x{Tab}y');
    await submit();
    await act(async () => resolvers.forEach((resolve) => resolve()));
    expect(submitted()).toEqual([9]);
  });

  it('includes free text on Enter', async () => {
    const { user, input, submitted } = renderForm({ ...byId, freeSolo: true });
    await user.type(input, 'kiwi{Enter}');
    expect(submitted()).toEqual(['kiwi']);
  });

  describe.each([
    ['rules', {}],
    ['a resolver', resolving(z.number().nullable())],
  ])('with %s and a slow onCreate', (_, options) => {
    async function start(button) {
      const onCreate = deferredMock();
      const view = renderForm({ ...byId, createOnBlur: true, onCreate }, starting(null, options));
      await view.field.type('kiwi');
      await view.submit(button);
      await view.submit(button);
      expect(view.submitted()).toEqual([]);
      return { ...view, creation: onCreate.pending[0] };
    }

    it('waits, then submits once', async () => {
      const { creation, submitted } = await start();
      await creation.resolve({ id: 9, label: 'kiwi' });
      expect(submitted()).toEqual([9]);
    });

    it('does not submit if it fails', async () => {
      const { creation, input, submitted } = await start();
      await creation.reject(new Error());
      takeErrorsOf('onCreate');
      expect([submitted(), input.value]).toEqual([[], 'kiwi']);
    });

    it('fails a submit from code with a message', async () => {
      const { creation, submit, submitted } = await start('Submit from code');
      expect(screen.getByText(/Wait for the new option/)).toBeVisible();
      await creation.resolve({ id: 9, label: 'kiwi' });
      await submit('Submit from code');
      expect(submitted()).toEqual([9]);
    });

    it('takes that message back when the creation is cancelled', async () => {
      const { creation, input } = await start('Submit from code');
      expect(input).toBeInvalid();
      await creation.resolve(null);
      expect(screen.queryByText(/Wait for the new option/)).toBeNull();
      expect(input).toBeValid();
    });

    it('drops the creation on reset', async () => {
      const { creation, call, input, latest, submitted } = await start();
      await call('reset');
      await creation.resolve({ id: 9, label: 'kiwi' });
      expect([latest.form.getValues('value'), input.value, submitted()]).toEqual([null, '', []]);
    });
  });
});

describe.each([
  ['rules', {}],
  ['a resolver', resolving(z.number('Missing'))],
])('validation on blur with %s', (_, options) => {
  async function leaveWhileCreating() {
    const onCreate = deferredMock();
    const view = renderForm(
      { ...byId, required: 'Missing', createOnBlur: true, onCreate },
      starting(null, { mode: 'onBlur', ...options }),
    );
    await view.field.type('kiwi');
    await view.user.tab();
    await flush();
    return { ...view, creation: onCreate.pending[0] };
  }

  it('waits for the option that is being created', async () => {
    const { creation, latest } = await leaveWhileCreating();
    expect(screen.queryByText('Missing')).toBeNull();
    await creation.resolve({ id: 9, label: 'kiwi' });
    expect([screen.queryByText('Missing'), latest.touchedFields]).toEqual([null, { value: true }]);
  });

  it('complains once the creation is cancelled', async () => {
    const { creation } = await leaveWhileCreating();
    await creation.resolve(null);
    expect(screen.getByText('Missing')).toBeVisible();
  });

  it('leaves a form untouched that is reset meanwhile', async () => {
    const { call, latest } = await leaveWhileCreating();
    await call('reset');
    expect([screen.queryByText('Missing'), latest.touchedFields]).toEqual([null, {}]);
  });
});

it('keeps the values of field array rows through remove and reorder, under a FormProvider', async () => {
  function Rows() {
    const form = useForm({
      defaultValues: { rows: [{ fruit: 1 }, { fruit: 2 }, { fruit: null }] },
    });
    const { fields, remove, swap } = useFieldArray({ control: form.control, name: 'rows' });
    return (
      <FormProvider {...form}>
        {fields.map(({ id }, index) => (
          <RhfAutocomplete key={id} name={`rows.${index}.fruit`} label={`Row ${index}`} {...byId} />
        ))}
        <button onClick={() => remove(0)}>Remove</button>
        <button onClick={() => swap(0, 1)}>Swap</button>
        <output>{JSON.stringify(form.watch('rows'))}</output>
      </FormProvider>
    );
  }
  const user = userEvent.setup();
  render(<Rows />);
  await autocompleteTester({ name: 'Row 2', user }).select('Cherry');
  await user.click(screen.getByText('Remove'));
  await user.click(screen.getByText('Swap'));
  expect(screen.getAllByRole('combobox').map((input) => input.value)).toEqual(['Cherry', 'Banana']);
  await autocompleteTester({ name: 'Row 1', user }).select('Apple');
  expect(screen.getByText('[{"fruit":3},{"fruit":1}]')).toBeVisible();
});

it('binds a picker through the hook', async () => {
  const Bound = ({ control, name, ...props }) => (
    <AutocompletePicker {...props} {...useRhfAutocomplete({ control, name, required: true })} />
  );
  const { field, user, latest, submit, submitted } = renderForm(byId, starting(null), Bound);
  await field.open();
  await field.close();
  expect(latest.touchedFields).toEqual({});
  await user.tab();
  expect(latest.touchedFields).toHaveProperty('value');
  await submit();
  await waitFor(() =>
    expect(
      screen.getByRole('button', { name: /Field/, description: 'This field is required.' }),
    ).toHaveFocus(),
  );
  await field.select('Cherry');
  await submit();
  expect(submitted()).toEqual([3]);
});
