import { existsSync } from 'node:fs';
// What the form does while text is half typed, or an option is being created.
import { zodResolver } from '@hookform/resolvers/zod';
import { act, screen, waitFor } from '@testing-library/react';
import { RhfAutocomplete } from 'mui-autocomplete-kit/react-hook-form';
import * as React from 'react';
import { useController, useFieldArray } from 'react-hook-form';
import { createFormControl } from 'react-hook-form';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { takeLogs } from '../support/console.js';
import { deferredMock, flush } from '../support/deferred.js';
import { fruits, make } from '../support/field.jsx';
import { renderForm } from '../support/form.jsx';

/** The cases, unless this version of the library has no `setValues`. */
const withSetValues = (...cases) => ('setValues' in createFormControl() ? cases : []);

const byId = { options: fruits, getOptionValue: 'id' };

async function startCreating(props, options, Component) {
  const onCreate = deferredMock();
  const view = renderForm({ ...byId, onCreate, ...props }, options, Component);
  await view.user.type(view.input, 'Kiwi{Enter}');
  const name = props?.name ?? 'value';
  return { ...view, creation: onCreate.pending[0], held: () => view.latest.form.getValues(name) };
}

describe.each([false, true])('with multiple=%s', (multiple) => {
  const empty = multiple ? [] : null;
  const keeping = { resetOptions: { keepDirtyValues: true } };

  it.each([
    [
      'a refetch with keepDirtyValues',
      keeping,
      (view) => view.update({ ...keeping, values: { value: empty, other: 2 } }),
    ],
    [
      'a reset with keepDirtyValues',
      {},
      (view) => view.call('reset', { value: empty, other: 2 }, { keepDirtyValues: true }),
    ],
    ['a reset with keepValues', {}, (view) => view.call('reset', undefined, { keepValues: true })],
    ...withSetValues([
      'setValues of another field',
      {},
      (view) => view.call('setValues', { other: 2 }),
    ]),
  ])('text and creation outlast %s', async (_, options, change) => {
    const view = await startCreating(
      { multiple },
      { ...options, values: { value: empty, other: 1 } },
    );
    await change(view);
    await flush();
    expect(view.input).toHaveValue('Kiwi');
    await view.creation.resolve(make('Kiwi'));
    expect(view.held()).toEqual(multiple ? ['new Kiwi'] : 'new Kiwi');
  });

  it.each([
    ['place.city', ['setValue', 'place', { city: empty, street: '' }], empty],
    ['place.city', ['setValue', 'place', {}], undefined],
    ...withSetValues(
      ['value', ['setValues', { value: empty, other: 2 }], empty],
      ['place.city', ['setValues', { place: {} }], undefined],
    ),
  ])('a creation for %s is dropped by %j', async (name, method, value) => {
    const defaultValues = { value: empty, other: 1, place: { city: empty, street: 'High' } };
    const { call, creation, input, held } = await startCreating(
      { multiple, name },
      { defaultValues },
    );
    await call(...method);
    await creation.resolve(make('Kiwi'));
    expect([held(), input.value]).toEqual([value, '']);
  });
});

it('keeps a creation in a row of a field array through changes beside it', async () => {
  let array;
  function Rows({ control, ...props }) {
    array = useFieldArray({ control, name: 'rows' });
    const index = array.fields.findIndex(({ isTested }) => isTested);
    return <RhfAutocomplete {...props} control={control} name={`rows.${index}.fruit`} />;
  }
  const defaultValues = { rows: [{ fruit: 1 }, { fruit: null, count: 1, isTested: true }] };
  const { call, creation, latest } = await startCreating({}, { defaultValues }, Rows);
  await call('setValue', 'rows.1.count', 2);
  await act(async () => array.append({ fruit: 2 }, { shouldFocus: false }));
  await act(async () => array.remove(0));
  await creation.resolve(make('Kiwi'));
  expect(latest.form.getValues('rows').map(({ fruit }) => fruit)).toEqual(['new Kiwi', 2]);
});

it('does not submit the old value when another field validates slowly', async () => {
  const validate = deferredMock();
  function Two(props) {
    useController({ control: props.control, name: 'slow', rules: { validate } });
    return <RhfAutocomplete {...props} />;
  }
  const { submit, submitted, creation, latest } = await startCreating({}, {}, Two);
  await submit('Submit from code');
  await creation.resolve(make('Kiwi'));
  await validate.pending[0].resolve(true);
  expect([submitted(), latest.form.getFieldState('value').error]).toEqual([[], undefined]);
  await submit('Submit from code');
  await validate.pending[1].resolve(true);
  expect(submitted()).toEqual(['new Kiwi']);
});

describe.each([
  ['rules', {}],
  ['a resolver', { resolver: zodResolver(z.object({ value: z.any() })) }],
])('with %s', (_, options) => {
  it.each([[[]], [['value']]])(
    'trigger(%j) fails until the creation is over, and leaves no error',
    async (names) => {
      const frozen = Object.freeze({ ...options, defaultValues: { value: null } });
      const { call, creation, latest, update } = await startCreating({}, frozen);
      update({ ...frozen });
      expect(await call('trigger', ...names)).toBe(false);
      expect(screen.getByText(/Wait for the new option/)).toBeVisible();
      await creation.resolve(null);
      expect(latest.form.getFieldState('value').error).toBeUndefined();
      expect(screen.queryByText(/Wait for the new option/)).toBeNull();
      expect(await call('trigger', ...names)).toBe(true);
    },
  );

  it('does not complain of one creation when another arrives', async () => {
    const onCreate = deferredMock();
    const { user, input } = renderForm(
      { ...byId, multiple: true, onCreate },
      { ...options, mode: 'onChange' },
    );
    await user.type(input, 'Kiwi{Enter}Lime{Enter}');
    await onCreate.pending[0].resolve(make('Kiwi'));
    expect(input).toBeValid();
  });
});

it('is reset by a call that overrides the form’s keepDirtyValues', async () => {
  const { call, creation, held } = await startCreating(
    {},
    { defaultValues: { value: null }, resetOptions: { keepDirtyValues: true } },
  );
  await call('reset', { value: null }, { keepDirtyValues: false });
  await creation.resolve(make('Kiwi'));
  expect(held()).toBeNull();
});

describe.runIf(React.Activity)('a field that is hidden', () => {
  async function hideWhileCreating() {
    let setMode;
    function Step(props) {
      const [mode, set] = React.useState('visible');
      setMode = set;
      return (
        <React.Activity mode={mode}>
          <RhfAutocomplete {...props} />
        </React.Activity>
      );
    }
    const onCreate = deferredMock();
    const view = renderForm(
      { ...byId, multiple: true, onCreate },
      { defaultValues: { value: [] } },
      Step,
    );
    await view.user.type(view.input, 'Kiwi{Enter}Lime{Enter}');
    await act(async () => setMode('hidden'));
    async function finish() {
      await onCreate.pending[0].resolve(make('Kiwi'));
      await onCreate.pending[1].resolve(make('Lime'));
    }
    return { ...view, finish, show: () => act(async () => setMode('visible')) };
  }

  it('gets each creation, and has a submit wait', async () => {
    const { submit, submitted, finish, show, field } = await hideWhileCreating();
    await submit();
    await finish();
    expect(submitted()).toEqual([['new Kiwi', 'new Lime']]);
    await show();
    expect(field.getSelection()).toEqual(['Kiwi', 'Lime']);
  });

  it('hears a reset', async () => {
    const { call, finish, latest } = await hideWhileCreating();
    await call('reset');
    await finish();
    expect(latest.form.getValues('value')).toEqual([]);
  });
});

it('lets a disabled field pass its rules', async () => {
  const rules = { validate: () => 'Never' };
  const { submit, submitted } = renderForm(
    { ...byId, disabled: true, required: true, rules },
    { defaultValues: { value: null } },
  );
  await submit();
  expect(submitted()).toEqual([null]);
});

it.each([
  [null, 'This field is required.'],
  [1, 'No apples'],
])('runs its own rule and the user’s of the same name on %j', async (value, message) => {
  const rules = { validate: { required: (id) => id !== 1 || 'No apples' } };
  const { submit, input } = renderForm(
    { ...byId, required: true, rules },
    { defaultValues: { value } },
  );
  await submit();
  expect(input).toHaveAccessibleDescription(message);
});

it('reports natively with shouldUseNativeValidation', async () => {
  const { field, submit, input } = renderForm(
    { ...byId, required: 'Pick one' },
    { shouldUseNativeValidation: true },
  );
  await submit();
  expect(input.validationMessage).toBe('Pick one');
  await field.select('Apple');
  expect(input.validationMessage).toBe('');
});

it('selects the text for setFocus with shouldSelect', async () => {
  const { call, input } = renderForm(
    { ...byId, selectOnFocus: false },
    { defaultValues: { value: 1 } },
  );
  input.setSelectionRange(0, 0);
  await call('setFocus', 'value', { shouldSelect: true });
  await waitFor(() => expect([input.selectionStart, input.selectionEnd]).toEqual([0, 5]));
});

// A mock does not reach into an installed package.
it.runIf(existsSync('src'))(
  'works, and warns once, with a release that lacks the private members',
  async () => {
    // The library's own hooks still need them, so they get the real control.
    const real = new WeakMap();
    vi.resetModules();
    vi.doMock('react-hook-form', async (importOriginal) => {
      const library = await importOriginal();
      return {
        ...library,
        useController: (props) =>
          library.useController({ ...props, control: real.get(props.control) }),
      };
    });
    const { RhfAutocomplete: Field } = await import('mui-autocomplete-kit/react-hook-form');
    vi.doUnmock('react-hook-form');
    const bare = {};
    function Bare({ control, ...props }) {
      real.set(bare, control);
      return <Field {...props} control={bare} />;
    }

    const { submit, submitted, creation } = await startCreating({ required: true }, {}, Bare);
    await submit('Submit from code');
    await creation.resolve(make('Kiwi'));
    expect(screen.queryByText(/Wait for the new option/)).toBeNull();
    await submit();
    expect(submitted()).toEqual(['new Kiwi']);
    expect(takeLogs()).toEqual([expect.stringContaining('This version of react-hook-form')]);
  },
);
