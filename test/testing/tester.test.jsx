import Dialog from '@mui/material/Dialog';
import { render } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import {
  AsyncAutocomplete,
  AutocompleteField,
  AutocompletePicker,
  CreatableAutocomplete,
} from 'mui-autocomplete-kit';
import { autocompleteTester } from 'mui-autocomplete-kit/testing';
import * as React from 'react';
import { describe, expect, it } from 'vitest';
import { fruits, numbered, renderField } from '../support/field.jsx';

it.each(['Item 4000', /Item 90$/])('selects %s, a row that is not mounted', async (option) => {
  const { field } = renderField({ options: numbered(5000), required: true });
  await field.select(option);
  expect(field.getSelection()).toEqual([expect.stringMatching(option)]);
});

it('selects a row that is not loaded, even if the server ignores the query', async () => {
  const loadOptions = async (_, { cursor = 0 }) => ({
    options: numbered(cursor + 15).slice(cursor),
    nextCursor: cursor + 15,
  });
  const { field } = renderField({ loadOptions, debounceMs: 20 }, { Component: AsyncAutocomplete });
  await field.select('Item 50');
  expect(field.getSelection()).toEqual(['Item 50']);
});

describe('an option that is not there', () => {
  const failing = {
    loadOptions: () => Promise.reject(new Error()),
    onLoadError() {},
    debounceMs: 0,
  };
  const had = 'Before the search it had: Apple, Banana, Cherry';

  it.each([
    ['a field', { options: fruits }, AutocompleteField, `The list says "No options". ${had}`],
    ['a picker', { options: fruits }, AutocompletePicker, `The list says "No options". ${had}`],
    [
      'free text',
      { options: fruits, freeSolo: true },
      AutocompleteField,
      `No list is shown. ${had}`,
    ],
    ['a failed load', failing, AsyncAutocomplete, 'The list says "Could not load options.'],
  ])('is explained for %s', async (_, props, Component, message) => {
    render(<AutocompleteField label="Other" inline options={[]} noOptionsText="Not this one" />);
    render(<Component label="Field" {...props} />);
    const field = autocompleteTester({ name: 'Field', user: userEvent.setup(), timeout: 20_000 });
    await expect(field.select('phising')).rejects.toThrow(`no option "phising". ${message}`);
  });

  it('names the first twenty rows of a long list', async () => {
    const { field } = renderField({ options: numbered(30) });
    await expect(field.select('phising')).rejects.toThrow(/had: Item 0, .*, Item 19, …$/);
  });
});

describe('commit', () => {
  const free = { options: ['Apple'], freeSolo: true };

  it.each([
    ['one value', {}, AutocompleteField, 'App'],
    ['many', { multiple: true }, AutocompleteField, ['App']],
    ['a highlighted row', { autoHighlight: true }, AutocompleteField, 'App'],
    [
      'many and a highlighted row',
      { multiple: true, autoHighlight: true },
      AutocompleteField,
      ['App'],
    ],
    ['a picker', {}, AutocompletePicker, 'App'],
    [
      'a slow creation',
      {
        freeSolo: false,
        onCreate: (text) => new Promise((resolve) => setTimeout(resolve, 50, text)),
      },
      CreatableAutocomplete,
      'App',
    ],
  ])('takes the text as typed with %s', async (_, props, Component, value) => {
    const { field, values } = renderField({ ...free, ...props }, { Component });
    await field.commit('App');
    expect([values(), field.getSelection()]).toEqual([[value], ['App']]);
  });

  it('does not pick a highlighted row in a list that cannot close', async () => {
    const { field, values } = renderField(
      { ...free, autoHighlight: true },
      { Component: AutocompletePicker },
    );
    await expect(field.commit('App')).rejects.toThrow('Enter would pick the highlighted row');
    expect(values()).toEqual([]);
  });
});

it('types text that looks like key names', async () => {
  const { field, input } = renderField({ options: [], freeSolo: true });
  await field.type('{Enter}[a]');
  expect(input).toHaveValue('{Enter}[a]');
  await field.type('');
  expect(input).toHaveValue('');
});

it('says what it could not do', async () => {
  const { field } = renderField({ options: fruits });
  await expect(field.clear()).rejects.toThrow(/no clear button/);
  await expect(field.select(/Kiwi/)).rejects.toThrow(
    'no option "/Kiwi/" among: Apple, Banana, Cherry',
  );
  await expect(field.create('Kiwi')).rejects.toThrow('no row offers to add "Kiwi"');
});

it('selects a row above the one that the list opens at', async () => {
  const options = numbered(300);
  const { field } = renderField({ options, defaultValue: options[80] });
  await field.select(/^Item 50$/);
  expect(field.getSelection()).toEqual(['Item 50']);
});

it('creates nothing on the way to an option', async () => {
  const options = [...numbered(300), { id: 300, label: 'Doe, Jo' }];
  const { field, values } = renderField({
    options,
    multiple: true,
    delimiters: [','],
    onCreate: (label) => ({ label }),
  });
  await field.select('Doe, Jo');
  await field.type('Kiwi');
  await expect(field.select(/Kiwi/)).rejects.toThrow('no option "/Kiwi/"');
  expect(values()).toEqual([[options[300]]]);
  await field.select(/^Add/);
  expect(field.getSelection()).toEqual(['Doe, Jo', 'Kiwi']);
});

it.each([
  ['Paris', 2],
  [/Ontario/, 3],
])('tells repeated labels apart: %s', async (option, id) => {
  const options = ['France', 'Texas', 'Ontario'].map((place, index) => ({
    id: index + 1,
    label: 'Paris',
    place,
  }));
  const { field, values } = renderField({
    options,
    getOptionValue: 'id',
    getOptionDescription: 'place',
    getOptionDisabled: (each) => each.id === 1,
  });
  await field.select(option);
  expect(values()).toEqual([id]);
});

describe('custom values', () => {
  const many = { options: ['Apple'], multiple: true, defaultValue: ['Apple'] };
  const OwnChip = ({ label, onDelete, ownerState, ...props }) => (
    <span {...props}>
      {label}
      <button onClick={onDelete}>Remove</button>
    </span>
  );

  it.each([
    ['an element', { options: ['Apple'], value: 'Apple', renderValue: (value) => <b>{value}</b> }],
    [
      'no adornment for a value',
      {
        options: ['Apple'],
        value: 'Apple',
        slotProps: { textField: { slotProps: { input: { startAdornment: <span>To:</span> } } } },
      },
    ],
    ['text', { ...many, renderValue: (value) => value.join() }],
    [
      'a list',
      {
        ...many,
        inline: true,
        renderValue: (value) => value.map((each) => <b key={each}>{each}</b>),
      },
    ],
  ])('reads %s', (_, props) => {
    expect(renderField(props).field.getSelection()).toEqual(['Apple']);
  });

  it.each([
    ['an avatar and an icon', { slotProps: { chip: { avatar: <i>A</i>, deleteIcon: <i>×</i> } } }],
    ['a button', { slots: { chip: OwnChip } }],
  ])('reads and removes a chip with %s', async (_, props) => {
    const { field, values } = renderField({ ...many, ...props });
    expect(field.getSelection()).toEqual(['Apple']);
    await field.remove('Apple');
    expect(values()).toEqual([[]]);
  });
});

it('leaves a read-only picker closed', async () => {
  const { field } = renderField(
    { options: fruits, readOnly: true },
    { Component: AutocompletePicker },
  );
  await field.open();
  expect(field.getOptions()).toEqual([]);
});

describe('among dialogs', () => {
  it('ends a creation that the app goes on with in a dialog', async () => {
    function Asking(props) {
      const [open, setOpen] = React.useState(false);
      return (
        <>
          <CreatableAutocomplete {...props} onCreate={() => new Promise(() => setOpen(true))} />
          <Dialog open={open}>Sure?</Dialog>
        </>
      );
    }
    const { field, user } = renderField({ options: [] }, { Component: Asking });
    await field.create('Kiwi');
    expect(field.getSelection()).toEqual(['Kiwi']);
    await expect(autocompleteTester({ name: 'Field', user, timeout: 50 }).open()).rejects.toThrow(
      'behind a dialog',
    );
  });

  it('takes the field that the user can reach', async () => {
    render(<AutocompletePicker label="Field" options={fruits} />);
    const wrapper = ({ children }) => <Dialog open>{children}</Dialog>;
    const { field, values } = renderField({ options: fruits }, { wrapper });
    await field.select('Apple');
    expect(values()).toEqual([fruits[0]]);
  });

  it('says so if no field has the name, or several', () => {
    render(<AutocompleteField label="Field" options={fruits} />);
    const { field, user } = renderField({ options: fruits }, { Component: AutocompletePicker });
    expect(field.getSelection).toThrow('several fields have that name');
    expect(autocompleteTester({ name: 'Other', user }).getSelection).toThrow(
      'autocompleteTester("Other"): no field has that name.',
    );
  });
});
