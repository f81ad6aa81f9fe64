// What apps and their test runners do to a field that a story never does.
import Autocomplete from '@mui/material/Autocomplete';
import DefaultPropsProvider from '@mui/material/DefaultPropsProvider';
import { createTheme, ThemeProvider } from '@mui/material/styles';
import { screen } from '@testing-library/react';
import { AsyncAutocomplete } from 'mui-autocomplete-kit';
import { expect, it, onTestFinished, vi } from 'vitest';
import { takeErrorsOf } from '../support/console.js';
import { activeText, fruits, renderField } from '../support/field.jsx';

it('loads options where signals lack throwIfAborted and reason', async () => {
  for (const name of ['throwIfAborted', 'reason']) {
    const member = Object.getOwnPropertyDescriptor(AbortSignal.prototype, name);
    delete AbortSignal.prototype[name];
    onTestFinished(() => Object.defineProperty(AbortSignal.prototype, name, member));
  }
  const loadOptions = (query) => (query ? new Promise(() => {}) : Promise.resolve(fruits));
  const { field } = renderField(
    { loadOptions, debounceMs: 0, timeoutMs: 20 },
    { Component: AsyncAutocomplete },
  );
  await field.open();
  expect(field.getOptions()).toEqual(['Apple', 'Banana', 'Cherry']);
  await field.type('x');
  expect(screen.getByText('Could not load options.')).toBeVisible();
  expect(takeErrorsOf('loadOptions')).toMatchObject([{ name: 'TimeoutError' }]);
});

it('keeps its own handlers when a wrapper passes them as undefined', async () => {
  const names = 'Blur Click CompositionEnd CompositionStart Focus Input KeyDown MouseDown Paste'
    .split(' ')
    .flatMap((name) => [`on${name}`, `on${name}Capture`]);
  const { user, field } = renderField({
    options: fruits,
    multiple: true,
    showHint: true,
    freeSolo: true,
    createOnBlur: true,
    ...Object.fromEntries(names.map((name) => [name, undefined])),
  });
  await user.keyboard('{Tab}ba{Tab}');
  await user.paste('Apple\n');
  await user.keyboard('Kiwi{Tab}');
  expect(field.getSelection()).toEqual(['Banana', 'Apple', 'Kiwi']);
});

it('moves the automatic highlight to the top when the app swaps in its answer', async () => {
  const { field, update } = renderField({
    options: fruits,
    filterOptions: (all) => all,
    autoHighlight: true,
  });
  await field.type('ch');
  update({ options: [fruits[2], fruits[0]] });
  expect(activeText()).toBe('Cherry');
});

it('gives a listbox slot that is a tag no ownerState', async () => {
  const { field } = renderField({ options: fruits, slots: { listbox: 'div' } });
  await field.open();
  expect(screen.getByRole('listbox').getAttributeNames()).not.toContain('ownerstate');
});

it('takes keyless options with a getter that throws', async () => {
  const options = ['Apple', 'Banana'].map((label) => ({
    get parent() {
      throw new Error('Not loaded');
    },
    label,
  }));
  const { field, values } = renderField({ options });
  await field.select('Banana');
  await field.open();
  expect([values()[0] === options[1], activeText()]).toEqual([true, 'Banana']);
});

it('adds free texts beside a comparison for objects that has no options yet', async () => {
  const { user, input, values } = renderField({
    options: [],
    multiple: true,
    freeSolo: true,
    isOptionEqualToValue: (a, b) => a.id === b.id,
  });
  await user.type(input, 'kiwi{Enter}lime{Enter}');
  expect(values().at(-1)).toEqual(['kiwi', 'lime']);
});

it('calls renderGroup for the group with no name', async () => {
  const { field } = renderField({
    options: fruits,
    groupBy: ({ id }) => (id === 3 ? 'Red' : ''),
    renderGroup: ({ key, group, children }) => (
      <li key={key}>
        <ul aria-label={`Group "${group}"`}>{children}</ul>
      </li>
    ),
  });
  await field.open();
  expect(screen.getByLabelText('Group ""')).toHaveTextContent('AppleBanana');
  expect(screen.getByLabelText('Group "Red"')).toHaveTextContent('Cherry');
});

it.each(['id', 'value'])('tells apart options that share an inferred %s', async (name) => {
  const options = ['Kiwi', 'Lime', 'Plum'].map((label) => ({ [name]: 0, label }));
  const { field, values } = renderField({ options, multiple: true });
  await field.select('Kiwi');
  await field.select('Plum');
  await field.open();
  const selected = screen.getAllByRole('option', { selected: true });
  expect(selected.map((row) => row.textContent)).toEqual(['Kiwi', 'Plum']);
  expect(values().at(-1)).toEqual([options[0], options[2]]);
});

it('gives no details for an id that has no option', async () => {
  const { field, onChange } = renderField({
    options: fruits,
    getOptionValue: 'id',
    multiple: true,
    defaultValue: [1, 9],
  });
  await field.remove('9');
  await field.remove('Apple');
  expect(onChange.mock.calls.map((call) => call[3])).toEqual([undefined, { option: fruits[0] }]);
});

it('lets an Escape with nothing to clear reach the page', async () => {
  const onKeyDown = vi.fn();
  const { user } = renderField(
    { options: fruits, multiple: true, clearOnEscape: true },
    { wrapper: ({ children }) => <div onKeyDown={onKeyDown}>{children}</div> },
  );
  await user.keyboard('{Tab}{Escape}');
  expect(onKeyDown).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ key: 'Escape' }));
});

const themed = (MuiAutocomplete) => {
  const theme = createTheme({ components: { MuiAutocomplete } });
  return { wrapper: ({ children }) => <ThemeProvider theme={theme}>{children}</ThemeProvider> };
};

it('takes a variant that the theme made for MUI’s Autocomplete', () => {
  const { input } = renderField(
    { options: fruits, variant: 'dashed' },
    themed({ variants: [{ props: { variant: 'dashed' }, style: { marginTop: 7 } }] }),
  );
  expect(input.closest('.MuiAutocomplete-root')).toHaveStyle({ marginTop: '7px' });
});

// An older MUI would put it on its root element.
it.runIf(Autocomplete.propTypes.getOptionValue)(
  'holds ids when the theme has a default for getOptionValue',
  async () => {
    const { field, input, values } = renderField(
      { options: fruits, defaultValue: 2 },
      themed({ defaultProps: { getOptionValue: (option) => option.id } }),
    );
    expect(input).toHaveValue('Banana');
    await field.select('Cherry');
    expect([input.value, values()]).toEqual(['Cherry', [3]]);
  },
);

it('follows a DefaultPropsProvider, for its own props and MUI’s', async () => {
  const defaults = {
    MuiAutocomplete: { autoHighlight: true },
    MuiAutocompleteField: { placeholder: 'Pick one' },
  };
  const { field, input } = renderField(
    { options: fruits },
    { wrapper: (props) => <DefaultPropsProvider value={defaults} {...props} /> },
  );
  await field.open();
  expect([input.placeholder, activeText()]).toEqual(['Pick one', 'Apple']);
});
