import Autocomplete from '@mui/material/Autocomplete';
import Chip from '@mui/material/Chip';
import TextField from '@mui/material/TextField';
import { major, minor, patch } from '@mui/material/version';
import { screen } from '@testing-library/react';
import { AutocompleteField } from 'mui-autocomplete-kit';
import * as React from 'react';
import { expect, it } from 'vitest';
import { activeText, fruits, numbered, renderField } from '../support/field.jsx';
import { observe, observeBoth } from '../support/twins.jsx';

const [down, enter] = ['{ArrowDown}', '{Enter}'];
const files = ['a', 'b'].map(
  (name) =>
    new (class {
      get name() {
        return name;
      }
    })(),
);
const withFirstRow = (renderFirst) => ({
  renderOption: ({ key, ...props }, option) =>
    option.id === 1 ? (
      renderFirst(props)
    ) : (
      <li key={key} {...props}>
        {option.label}
      </li>
    ),
});
const isEqualInAnyCase = (a, b) => a.toLowerCase() === b.toLowerCase();
const hasRenderValue = 'renderValue' in Autocomplete.propTypes;
const renderValue = (value, getItemProps) => <Chip label={value.label} {...getItemProps()} />;

it.each([
  ['picking by keyboard', {}, [down, down, down, enter, '{Tab}']],
  ['picking by pointer', {}, [down, { click: 'Cherry' }]],
  ['picking the value again', { defaultValue: fruits[1] }, [down, enter]],
  ['typing and leaving', { defaultValue: fruits[0] }, ['{End}', 'x', '{Tab}']],
  ['Enter after erasing', { defaultValue: fruits[2] }, [down, '{Backspace}', enter]],
  [
    'leaving after erasing',
    { defaultValue: fruits[2], autoSelect: true },
    [down, '{Backspace}', '{Tab}'],
  ],
  ['text that the app ignores', { inputValue: '', open: true }, ['1', '1']],
  ['erasing the text', { defaultValue: fruits[0] }, ['{Backspace}']],
  ['a value that the app holds still', { value: fruits[0] }, [down, down, enter, '{Tab}']],
  [
    'clearOnEscape',
    { defaultValue: fruits[0], clearOnEscape: true },
    [down, '{Escape}', '{Escape}'],
  ],
  ['clearOnBlur off', { clearOnBlur: false }, ['b', '{Tab}']],
  ['openOnFocus', { openOnFocus: true }, [down, enter]],
  ['readOnly', { readOnly: true, defaultValue: fruits[0] }, ['x', '{Backspace}']],
  ['many values', { multiple: true }, ['c', down, enter, 'p', down, enter, '{Backspace}']],
  ['deselecting', { multiple: true, defaultValue: [fruits[1]] }, [down, down, '{ArrowUp}', enter]],
  [
    'walking the chips',
    { multiple: true, defaultValue: fruits },
    ['{ArrowLeft}', '{ArrowLeft}', '{Delete}'],
  ],
  [
    'disableCloseOnSelect',
    { multiple: true, disableCloseOnSelect: true },
    [down, down, enter, down, enter],
  ],
  [
    'filterSelectedOptions',
    { multiple: true, filterSelectedOptions: true, defaultValue: [fruits[0]] },
    [down, down, enter],
  ],
  ['Ctrl to stay open', {}, [down, down, '{Control>}{Enter}{/Control}']],
  ['free text', { freeSolo: true }, ['kiwi', enter, '{Tab}']],
  ['many free texts', { freeSolo: true, multiple: true }, ['kiwi', enter, 'kiwi', enter]],
  ['Right in an empty input', { multiple: true, defaultValue: fruits }, ['{ArrowRight}']],
  [
    'Enter on a chip',
    { multiple: true, defaultValue: fruits, openOnFocus: true, filterSelectedOptions: true },
    ['{ArrowLeft}', enter],
  ],
  [
    'closing and opening a list that is loading',
    { options: [], loading: true },
    [down, down, { press: '.MuiAutocomplete-popupIndicator' }, down],
  ],
  ['arrow keys on an empty list', {}, ['z', down, '{PageUp}']],
  [
    'Enter on text that finds a value, but not the first',
    { multiple: true, defaultValue: [fruits[0], fruits[2]] },
    ['cher', enter],
  ],
  [
    'free text that isOptionEqualToValue finds among the values',
    { options: [], multiple: true, freeSolo: true, isOptionEqualToValue: isEqualInAnyCase },
    ['kiwi', enter, 'KIWI', enter],
  ],
  ['a row that renderOption leaves out', withFirstRow(() => null), [down, down, enter]],
  [
    'a row that renderOption disables',
    withFirstRow((props) => <li {...props} key="a" aria-disabled />),
    [down, down, enter],
  ],
  [
    'a heading among the rows',
    { ...withFirstRow(() => <li key="a" />), autoHighlight: true },
    [down, enter],
  ],
  [
    'options that keep their data private',
    { options: files, getOptionLabel: (file) => file.name },
    [down, { click: 'a' }, down, { click: 'b' }],
  ],
  [
    'a comparison that allows repeats',
    { multiple: true, isOptionEqualToValue: () => false },
    [down, down, enter, down, down, enter, '{Backspace}'],
  ],
  [
    'a placeholder id from filterOptions',
    { filterOptions: (_, { inputValue }) => [{ id: -1, label: `New ${inputValue.at(-1)}` }] },
    ['a', { click: 'New a' }, 'b', { click: 'New b' }],
  ],
  [
    'many values with a placeholder id',
    {
      multiple: true,
      filterOptions: (_, { inputValue }) => [{ id: -1, label: `New ${inputValue}` }],
    },
    ['a', { click: 'New a' }, 'b', { click: 'New b' }],
  ],
  ['a value that the app renamed', { value: { id: 1, label: 'Renamed' } }, ['{Tab}']],
  ['Enter after editing the value', { defaultValue: fruits[0] }, ['{End}{Backspace}{Enter}']],
  ['Escape with nothing to clear', { multiple: true, clearOnEscape: true }, ['{Escape}']],
  ...(hasRenderValue ? [['renderValue', { renderValue }, [down, down, enter, '{Backspace}']]] : []),
])('behaves as MUI does: %s', async (_, props, keys) => {
  const { mui, kit } = await observeBoth(props, keys);
  expect(kit).toEqual(mui);
});

it.each([
  [
    'blurOnSelect',
    { blurOnSelect: true, autoSelect: true },
    [down, down, enter],
    fruits[0],
    'selectOption',
  ],
  ['autoSelect', { autoSelect: true }, [down, down, '{Tab}'], fruits[0], 'blur'],
  [
    'autoSelect of free text',
    { autoSelect: true, freeSolo: true },
    ['kiwi', '{Tab}'],
    'kiwi',
    'blur',
  ],
])('%s changes the value once and leaves the field', async (_, props, keys, value, reason) => {
  const seen = await observe(AutocompleteField, props, keys);
  const changes = seen.flatMap(({ calls }) => calls).filter(([name]) => name === 'onChange');
  expect(changes.map((call) => call.slice(2, 4))).toEqual([[value, reason]]);
  expect(seen.at(-1)).toMatchObject({ text: value.label ?? value, isOpen: false, hasFocus: false });
});

it.each([
  ['the value was edited', { defaultValue: 'Apple' }, '{End}{Backspace}'],
  [
    'the value was edited, with freeSolo',
    { defaultValue: 'Apple', freeSolo: true },
    '{End}{Backspace}',
  ],
  ['a chip was typed again', { defaultValue: ['Apple'], multiple: true }, 'Apple'],
])('does not submit on Enter after %s', async (_, props, keys) => {
  const { mui, kit } = await observeBoth({ options: ['Apple', 'Pear'], ...props }, [keys, enter]);
  expect(kit.at(-1).calls).not.toContainEqual(['onSubmit']);
  // MUI 7.3.11 itself submits free text here.
  if (!(props.freeSolo && major === 7 && minor === 3 && patch >= 11)) {
    expect(mui.at(-1).calls).not.toContainEqual(['onSubmit']);
  }
});

const staysOpen = { freeSolo: true, disableCloseOnSelect: true };
const lightsUp = { ...staysOpen, autoHighlight: true };

// Some releases from 7.3 to 9.1 submit any free text.
const holdsFreeText = major < 7 || major > 9 || (major === 9 && minor > 1);

it.runIf(holdsFreeText).each([
  ['free text that finds no row', { freeSolo: true, autoHighlight: true }, ['z']],
  ['free text in the middle of a word', { freeSolo: true, autoHighlight: true }, ['ear']],
  [
    'free text that finds a disabled row',
    { freeSolo: true, autoHighlight: true, getOptionDisabled: () => true },
    ['ear'],
  ],
  ['a list that opened empty', staysOpen, ['z']],
  ['a list that opened empty, with autoHighlight', lightsUp, ['z']],
  ['a list that opened empty, and no free text', { ...lightsUp, freeSolo: false }, ['z']],
  ['a list that became empty', lightsUp, ['a', 'z']],
  ['a list that opened empty after an active row', staysOpen, [down, down, '{Escape}', 'z']],
  ['an arrow key on a list that opened empty', lightsUp, ['z', down]],
  [
    'free text in a read-only field of many',
    { freeSolo: true, multiple: true },
    ['z', { props: { readOnly: true } }],
  ],
])('submits on Enter only if MUI does: %s', async (_, props, steps) => {
  const options = ['Apple', 'Pear'];
  const { mui, kit } = await observeBoth({ options, ...props }, [...steps, enter]);
  const submits = (seen) => seen.at(-1).calls.filter(([name]) => name === 'onSubmit');
  expect(submits(kit)).toEqual(submits(mui));
});

it('only closes on Enter after a touch scroll', async () => {
  const seen = await observe(AutocompleteField, {}, [down, { swipe: 1 }]);
  expect(seen.at(-1)).toMatchObject({ text: '', isOpen: false });
  expect(seen.at(-1).calls).not.toContainEqual(['onSubmit']);
});

it('submits on Enter where nothing is listed', async () => {
  const seen = await observe(AutocompleteField, { defaultValue: fruits[0] }, ['zz', enter]);
  expect(seen.at(-1).calls).toEqual([['onSubmit']]);
});

it('keeps the text of a read-only field on Enter', async () => {
  const steps = ['kiwi', { props: { readOnly: true } }, enter];
  const seen = await observe(AutocompleteField, { freeSolo: true, multiple: true }, steps);
  expect(seen.at(-1)).toMatchObject({ text: 'kiwi', chips: [] });
});

it.each([[['Apple']], [[]]])(
  'compares free text with isOptionEqualToValue, among %j',
  async (options) => {
    const { user, input, values } = renderField({
      options,
      multiple: true,
      freeSolo: true,
      isOptionEqualToValue: isEqualInAnyCase,
    });
    await user.type(input, 'kiwi{Enter}KIWI{Enter}');
    expect(values()).toEqual([['kiwi']]);
  },
);

it('gives ref the root and inputRef the input, and passes other props to the root', () => {
  const [ref, inputRef] = [React.createRef(), React.createRef()];
  const { input } = renderField({
    options: [],
    ref,
    inputRef,
    id: 'mine',
    className: 'extra',
    'data-testid': 'root',
  });
  expect(ref.current).toBe(screen.getByTestId('root'));
  expect(ref.current).toHaveClass('MuiAutocomplete-root', 'MuiAutocompleteField-root', 'extra');
  expect([inputRef.current, input.id]).toEqual([input, 'mine']);
});

it('passes the field props to the text field, also through renderInput', () => {
  const props = {
    options: [],
    helperText: 'Help',
    error: true,
    required: true,
    placeholder: 'Pick',
    autoFocus: true,
  };
  for (const more of [{}, { renderInput: (params) => <TextField {...params} /> }]) {
    const { input, unmount } = renderField({ ...props, ...more });
    expect(input).toHaveAccessibleDescription('Help');
    expect(input).toHaveAttribute('aria-invalid', 'true');
    expect(input).toHaveAttribute('placeholder', 'Pick');
    expect(input).toBeRequired();
    expect(input).toHaveFocus();
    unmount();
  }
});

it('lets onKeyDown keep a key from the list', async () => {
  const onKeyDown = (event) => (event.defaultMuiPrevented = event.key === 'Enter');
  const { field, user, values } = renderField({ options: fruits, onKeyDown });
  await field.open();
  await user.keyboard('{ArrowDown}{Enter}');
  expect([activeText(), values()]).toEqual(['Apple', []]);
});

it('searches for a controlled inputValue', () => {
  const { field } = renderField({ options: fruits, open: true, inputValue: 'err' });
  expect(field.getOptions()).toEqual(['Cherry']);
});

it('is closed when it stops being read-only', async () => {
  const { user, input, update } = renderField({ options: fruits, readOnly: true });
  await user.click(input);
  await user.tab();
  update({ readOnly: false });
  expect(screen.queryByRole('listbox')).toBeNull();
});

it('closes when it is disabled while in use', async () => {
  const { field, input, update } = renderField({ options: fruits, defaultValue: fruits[0] });
  await field.type('b');
  update({ disabled: true });
  expect(screen.queryByRole('listbox')).toBeNull();
  expect(input).toHaveValue('Apple');
});

it('hands a listbox that does its own windowing every row, as renderOption returned it', async () => {
  const Windowed = React.forwardRef(function Windowed({ children, ...props }, ref) {
    return (
      <ul {...props} ref={ref} data-rows={children.length}>
        {children.slice(0, 2).map(([{ key, ...row }, option]) => (
          <li key={key} {...row}>
            {option.label}
          </li>
        ))}
      </ul>
    );
  });
  const { field, values } = renderField({
    options: numbered(300),
    renderOption: (props, option) => [props, option],
    slotProps: { listbox: { component: Windowed } },
  });
  await field.open();
  expect(screen.getByRole('listbox')).toHaveAttribute('data-rows', '300');
  await field.select('Item 1');
  expect(values()).toEqual([{ id: 1, label: 'Item 1' }]);
});
