import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { AutocompleteField } from 'mui-autocomplete-kit';
import { autocompleteTester } from 'mui-autocomplete-kit/testing';
import { vi } from 'vitest';

/** Renders a field labelled "Field". `update` renders it again with more props. */
export function renderField(
  props,
  { Component = AutocompleteField, wrapper, user = userEvent.setup({ delay: null }) } = {},
) {
  const onChange = vi.fn();
  const element = (more) => <Component label="Field" onChange={onChange} {...props} {...more} />;
  const view = render(element(), { wrapper });
  return {
    user,
    onChange,
    field: autocompleteTester({ name: 'Field', user, timeout: 20_000 }),
    input: screen.queryByRole('combobox'),
    /** Each value that `onChange` was given. */
    values: () => onChange.mock.calls.map((call) => call[1]),
    update: (more) => view.rerender(element(more)),
    unmount: view.unmount,
  };
}

/** Renders a field in a form. `submitted` gives what each submit had under the field's `name`. */
export function renderInForm(props, Component) {
  const submits = [];
  function onSubmit(event) {
    event.preventDefault();
    submits.push(new FormData(event.target).getAll(props.name));
  }
  const wrapper = ({ children }) => (
    <form onSubmit={onSubmit}>
      {children}
      <input aria-label="Next" />
      <button>Save</button>
    </form>
  );
  const view = renderField(props, { Component, wrapper });
  return {
    ...view,
    save: () => view.user.click(screen.getByText('Save')),
    submitted: () => submits,
  };
}

/** The row that `aria-activedescendant` names. It must be the only one that looks active. */
export function activeRow() {
  const id = screen.getByRole('combobox').getAttribute('aria-activedescendant');
  const row = id ? document.getElementById(id) : null;
  const marked = [...document.querySelectorAll('[role="option"].Mui-focused')];
  if ((id && !row) || marked.length > 1 || (marked[0] ?? null) !== row) {
    throw new Error(
      `aria-activedescendant is "${id}", but the marked rows are: ${marked.map((each) => each.id)}`,
    );
  }
  return row;
}

export const activeText = () => activeRow()?.textContent ?? null;

/** An element's text, with the marked parts in brackets. */
export function markedText(element) {
  const copy = element.cloneNode(true);
  copy.querySelectorAll('mark').forEach((mark) => mark.replaceWith(`[${mark.textContent}]`));
  return copy.textContent;
}

export const numbered = (count, more = () => ({})) =>
  Array.from({ length: count }, (_, id) => ({ id, label: `Item ${id}`, ...more(id) }));

export const fruits = [
  { id: 1, label: 'Apple' },
  { id: 2, label: 'Banana' },
  { id: 3, label: 'Cherry' },
];

/** The option that a test's `onCreate` makes of a text. */
export const make = (text) => ({ id: `new ${text}`, label: text });

/** The field's message about refused text, if it shows one. */
export const alert = () => screen.queryByRole('alert')?.textContent;
