import Paper from '@mui/material/Paper';
import TextField from '@mui/material/TextField';
import { screen, within } from '@testing-library/react';
import { autocompleteFieldClasses as classes } from 'mui-autocomplete-kit';
import * as React from 'react';
import { expect, it, vi } from 'vitest';
import { fruits, renderField } from '../support/field.jsx';

const marked = (Element, name) =>
  React.forwardRef(function Marked({ ownerState, ...props }, ref) {
    return <Element {...props} ref={ref} data-testid={name} data-query={ownerState?.query} />;
  });

it('renders each slot through the user’s component', async () => {
  const elements = {
    textField: TextField,
    paper: Paper,
    listbox: 'ul',
    option: 'li',
    groupHeader: 'div',
    header: 'div',
    footer: 'div',
    noOptions: 'div',
    loading: 'div',
  };
  const slots = Object.fromEntries(
    Object.entries(elements).map(([name, Element]) => [name, marked(Element, name)]),
  );
  const { field, update, values } = renderField({ options: fruits, groupBy: () => 'Fruit', slots });
  await field.type('ban');
  for (const name of ['textField', 'listbox', 'option', 'groupHeader', 'header', 'footer']) {
    expect(screen.getByTestId(name)).toHaveAttribute('data-query', 'ban');
  }
  expect(screen.getByTestId('paper')).toContainElement(screen.getByTestId('footer'));
  expect(screen.getByRole('listbox')).not.toContainElement(screen.getByTestId('footer'));
  await field.select('Banana');
  expect(values()).toEqual([fruits[1]]);
  await field.type('zz');
  expect(screen.getByTestId('noOptions')).toHaveTextContent('No options');
  update({ loading: true });
  expect(screen.getByTestId('loading')).toHaveTextContent('Loading…');
});

it('merges slotProps, as objects or callbacks, with the kit’s', async () => {
  const [onClick, listboxRef] = [vi.fn(), React.createRef()];
  const { field, values } = renderField({
    options: fruits,
    classes: { option: 'from-classes', paper: 'mui-key', match: 'mark-key' },
    slotProps: {
      option: ({ option, selected }) => ({
        className: `fruit-${option.id}`,
        title: String(selected),
        sx: { order: 3 },
        onClick,
      }),
      listbox: (ownerState) => ({ ref: listboxRef, 'data-options': ownerState.options.length }),
      paper: { elevation: 7 },
    },
  });
  await field.type('ban');
  const row = screen.getByRole('option');
  expect(row).toHaveClass('MuiAutocomplete-option', classes.option, 'from-classes', 'fruit-2');
  expect(row).toHaveStyle({ order: 3 });
  expect(row).toHaveAttribute('title', 'false');
  expect(row.querySelector('mark')).toHaveClass(classes.match, 'mark-key');
  expect(listboxRef.current).toHaveAttribute('data-options', '3');
  expect(listboxRef.current.parentElement).toHaveClass('MuiPaper-elevation7', 'mui-key');
  await field.select('Banana');
  expect([onClick.mock.calls.length, values()]).toEqual([1, [fruits[1]]]);
});

it.each([
  ['textField', (props) => ({ textField: { ...props, ref: undefined, inputRef: props.ref } })],
  ['htmlInput', (props) => ({ textField: { slotProps: { htmlInput: props } } })],
  [
    'htmlInput callback',
    (props) => ({ textField: () => ({ slotProps: { htmlInput: () => props } }) }),
  ],
  ['input', (props) => ({ textField: { slotProps: { input: props } } })],
  ['input.inputProps', (props) => ({ textField: { slotProps: { input: { inputProps: props } } } })],
  [
    'input.slotProps',
    (props) => ({ textField: { slotProps: { input: { slotProps: { input: props } } } } }),
  ],
  ['inputProps', (props) => ({ textField: { inputProps: props } })],
  ['root', ({ onChange, ...props }) => ({ root: { ...props, onInput: onChange } })],
])('keeps the input working under %s', async (_, toSlotProps) => {
  const spies = {
    ref: vi.fn(),
    onChange: vi.fn(),
    onKeyDown: vi.fn(),
    onFocus: vi.fn(),
    onBlur: vi.fn(),
  };
  const { field, user, values } = renderField({ options: fruits, slotProps: toSlotProps(spies) });
  await field.type('ch');
  await user.keyboard('{ArrowDown}{Enter}{Tab}');
  expect(values()).toEqual([fruits[2]]);
  Object.values(spies).forEach((spy) => expect(spy).toHaveBeenCalled());
});

// React 18 has no cleanups for refs.
it.runIf(parseInt(React.version) >= 19).each([
  ...`root textField chip clearIndicator popupIndicator popper paper listbox option groupHeader
    header footer`
    .split(/\s+/)
    .map((slot) => [slot, (ref) => ({ slotProps: { [slot]: { ref } } })]),
  ...['input', 'htmlInput'].map((part) => [
    part,
    (ref) => ({ slotProps: { textField: { slotProps: { [part]: { ref } } } } }),
  ]),
  ['inputRef', (inputRef) => ({ inputRef })],
  ['the field', (ref) => ({ ref })],
])('runs the cleanup of a ref on %s, and does not call the ref with null', async (_, toProps) => {
  const attached = new Set();
  const ref = vi.fn((node) => {
    attached.add(node);
    return () => void attached.delete(node);
  });
  const { field, unmount } = renderField({
    options: fruits,
    multiple: true,
    defaultValue: fruits.slice(0, 2),
    groupBy: () => 'Fruit',
    slots: { header: 'header', footer: 'footer' },
    ...toProps(ref),
  });
  await field.type('a');
  expect(attached.size).toBeGreaterThan(0);
  unmount();
  expect(ref).not.toHaveBeenCalledWith(null);
  expect(attached.size).toBe(0);
});

it('calls a ref with no cleanup with null', async () => {
  const ref = vi.fn();
  const { field, unmount } = renderField({ options: fruits, slotProps: { listbox: { ref } } });
  await field.open();
  expect(ref).toHaveBeenLastCalledWith(screen.getByRole('listbox'));
  unmount();
  expect(ref).toHaveBeenLastCalledWith(null);
});

it('is not disconnected by empty refs and handlers, and keeps chips beside an adornment', async () => {
  const htmlInput = { ref: null, onChange: undefined, onBlur: null, value: 'stuck' };
  const input = { ref: undefined, startAdornment: <i>start</i>, endAdornment: <i>end</i> };
  const { field } = renderField({
    options: fruits,
    multiple: true,
    slotProps: { textField: { slotProps: { htmlInput, input } } },
  });
  await field.type('ch');
  expect(field.getOptions()).toEqual(['Cherry']);
  await field.select('Cherry');
  expect(field.getInput().parentElement).toHaveTextContent('startCherryend');
  expect(screen.getByRole('button', { name: 'Open' })).toBeVisible();
});

it.each([false, true])(
  'lets a button in the header or footer be clicked (freeSolo: %s)',
  async (freeSolo) => {
    const onClick = vi.fn();
    const slot = (text) => ({ children: <button onClick={onClick}>{text}</button> });
    const { field, user, input } = renderField({
      options: fruits,
      freeSolo,
      slotProps: { header: slot('Top'), footer: slot('Bottom') },
    });
    await field.type('nothing');
    await user.click(screen.getByRole('button', { name: 'Top' }));
    await user.click(screen.getByRole('button', { name: 'Bottom' }));
    expect(onClick).toHaveBeenCalledTimes(2);
    expect(input).toHaveFocus();
    expect(input).toHaveValue('nothing');
  },
);

it('gives renderOption what MUI gives it', async () => {
  const { field } = renderField({
    options: fruits,
    getOptionValue: 'id',
    value: 2,
    renderOption: ({ key, ...props }, option, state, ownerState) => (
      <li key={key} {...props} className="own">
        {[
          ownerState.getOptionLabel(option),
          state.index,
          state.selected,
          state.inputValue,
          ownerState.size,
        ].join()}
      </li>
    ),
  });
  await field.open();
  const row = within(screen.getByRole('listbox')).getByText('Banana,1,true,Banana,medium');
  expect(row).toHaveClass('own', 'Mui-focused');
});
