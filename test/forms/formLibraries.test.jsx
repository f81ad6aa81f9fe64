import TextField from '@mui/material/TextField';
import { major } from '@mui/material/version';
import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { Field, Form, Formik } from 'formik';
import { AutocompleteField, AutocompletePicker } from 'mui-autocomplete-kit';
import { autocompleteTester } from 'mui-autocomplete-kit/testing';
import { describe, expect, it, vi } from 'vitest';
import { deferredMock, flush } from '../support/deferred.js';
import { fruits, renderField } from '../support/field.jsx';
import { loadRecipe } from '../support/recipe.js';

const PAGE = 'docs/form-libraries.md';
const cities = [
  { id: 0, name: 'Lisbon' },
  { id: 1, name: 'Porto' },
];

function setUp(element) {
  const user = userEvent.setup({ delay: null });
  render(element);
  async function press(name) {
    await user.click(screen.getByRole('button', { name }));
    await flush();
  }
  return { user, press, city: autocompleteTester({ name: 'City', user }) };
}

describe.each(['FormikTrip', 'FinalFormTrip', 'TanStackTrip'])('the recipe %s', (name) => {
  async function renderRecipe() {
    const app = { cities, save: vi.fn(), createCity: deferredMock() };
    const Trip = await loadRecipe(PAGE, name, app);
    return { ...app, ...setUp(<Trip />) };
  }

  it('submits the id, even 0, and nothing once it is cleared', async () => {
    const { city, press, save } = await renderRecipe();
    await city.select('Lisbon');
    await press('Save');
    expect(save.mock.calls).toEqual([[{ cityId: 0 }]]);
    await city.clear();
    await press('Save');
    expect(city.getInput()).toHaveAccessibleDescription('Pick a city');
    expect(save).toHaveBeenCalledOnce();
  });

  it('shows the error once it is touched, until a pick', async () => {
    const { city, user } = await renderRecipe();
    await city.type('lis');
    expect(city.getInput()).toBeValid();
    await user.tab();
    await waitFor(() => expect(city.getInput()).toHaveAccessibleDescription('Pick a city'));
    expect(city.getInput()).toBeInvalid();
    await city.select('Porto');
    await waitFor(() => expect(city.getInput()).toBeValid());
  });

  it('resets the error, touched and the value', async () => {
    const { city, press, save } = await renderRecipe();
    await press('Save');
    await waitFor(() => expect(city.getInput()).toBeInvalid());
    await press('Reset');
    expect(city.getInput()).toBeValid();
    await city.select('Porto');
    await press('Reset');
    expect(city.getInput()).toHaveValue('');
    expect(city.getInput()).toBeValid();
    await press('Save');
    expect(save).not.toHaveBeenCalled();
  });

  it('submits a city that was still being created', async () => {
    const { city, user, press, save, createCity } = await renderRecipe();
    await city.type('Oz');
    await user.keyboard('{Enter}');
    await press('Save');
    await createCity.pending[0].resolve({ id: 7, name: 'Oz' });
    await waitFor(() => expect(save.mock.calls).toEqual([[{ cityId: 7 }]]));
  });
});

describe('the recipe for formik-mui', () => {
  async function renderRecipe() {
    const FormikAutocomplete = await loadRecipe(PAGE, 'FormikAutocomplete');
    const save = vi.fn();
    const view = setUp(
      <Formik initialValues={{ city: null }} onSubmit={async (values) => save(values)}>
        <Form>
          <Field
            name="city"
            component={FormikAutocomplete}
            validate={(city) => (city ? undefined : 'Name a city')}
            freeSolo
            options={['Lisbon']}
            renderInput={(params) => <TextField {...params} label="City" />}
          />
          <button>Save</button>
          <button type="reset">Reset</button>
        </Form>
      </Formik>,
    );
    return { ...view, save };
  }

  it('stores no free text on blur, and is touched by it', async () => {
    const { city, user } = await renderRecipe();
    await city.type('Oz');
    await user.click(document.body);
    await waitFor(() => expect(city.getInput()).toHaveAccessibleDescription('Name a city'));
    expect(city.getInput()).toHaveValue('Oz');
  });

  it('stores free text on Enter, and resets', async () => {
    const { city, user, press, save } = await renderRecipe();
    await city.type('Oz');
    await user.keyboard('{Enter}');
    await waitFor(() => expect(save.mock.calls).toEqual([[{ city: 'Oz' }]]));
    await press('Reset');
    // MUI 5 leaves the text of a `freeSolo` field when its value goes.
    expect(city.getInput()).toHaveValue(major === 5 ? 'Oz' : '');
  });
});

describe('the name that onBlur is told', () => {
  it.each([
    ['the input', AutocompleteField, ''],
    ['a chip', AutocompleteField, '{ArrowLeft}'],
    ['a picker', AutocompletePicker, ''],
  ])('marks only the field as touched, from %s', async (_, Component, keys) => {
    const { user } = setUp(
      <Formik initialValues={{ fruit: [fruits[0]] }} onSubmit={() => {}}>
        {({ getFieldProps, touched }) => (
          <>
            <Component label="Fruit" multiple options={fruits} {...getFieldProps('fruit')} />
            <h1>{JSON.stringify(touched)}</h1>
          </>
        )}
      </Formik>,
    );
    await user.keyboard(`{Tab}${keys}`);
    await user.click(document.body);
    expect(screen.getByRole('heading')).toHaveTextContent('{"fruit":true}');
  });

  it('leaves the target an element, and the typed text out of the form', async () => {
    const seen = [];
    const onBlur = ({ target }) => seen.push(target, target.name, [...new FormData(target.form)]);
    const { user, input } = renderField(
      { options: fruits, name: 'fruit', onBlur },
      { wrapper: ({ children }) => <form>{children}</form> },
    );
    await user.type(input, 'app{Tab}');
    expect(seen).toEqual([input, 'fruit', []]);
    expect(input.name).toBe('');
  });
});
