import Dialog from '@mui/material/Dialog';
import { render } from '@testing-library/react';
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
