import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { RhfAutocomplete } from 'mui-autocomplete-kit/react-hook-form';
import { autocompleteTester } from 'mui-autocomplete-kit/testing';
import { useForm } from 'react-hook-form';
import { vi } from 'vitest';

/** Renders a react-hook-form form around a field labelled "Field" at the path `value`. */
export function renderForm(props, formOptions, Component = RhfAutocomplete) {
  const user = userEvent.setup({ delay: null });
  const [onValid, onRender] = [vi.fn(), vi.fn()];
  const latest = {};

  function Form({ options }) {
    const form = useForm(options);
    const { isDirty, touchedFields } = form.formState;
    onRender(Object.assign(latest, { form, isDirty, touchedFields }));
    const submit = form.handleSubmit((data) => onValid(data));
    return (
      <form onSubmit={submit}>
        <Component control={form.control} name="value" label="Field" {...props} />
        <button>Submit</button>
        <button type="button" onClick={() => submit()}>
          Submit from code
        </button>
      </form>
    );
  }

  const view = render(<Form options={formOptions} />);
  return {
    user,
    latest,
    onRender,
    field: autocompleteTester({ name: 'Field', user, timeout: 20_000 }),
    input: screen.queryAllByRole('combobox')[0],
    submit: (name = 'Submit') => user.click(screen.getByRole('button', { name })),
    submitted: () => onValid.mock.calls.map(([data]) => data.value),
    /** Calls a method of the form, as the app would. */
    call: (method, ...parameters) => act(async () => latest.form[method](...parameters)),
    update: (options) => view.rerender(<Form options={options} />),
  };
}
