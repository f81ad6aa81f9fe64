import Dialog from '@mui/material/Dialog';
import { screen, waitFor } from '@testing-library/react';
import { AutocompletePicker, useAsyncOptions } from 'mui-autocomplete-kit';
import { describe, expect, it, vi } from 'vitest';
import { takeErrorsOf } from '../support/console.js';
import { deferredMock } from '../support/deferred.js';
import { activeText, fruits, renderField } from '../support/field.jsx';

function inDialog(onClose) {
  return ({ children }) => (
    <Dialog open onClose={onClose}>
      {children}
    </Dialog>
  );
}

describe('opening and closing', () => {
  it('Alt+Down only opens, and Alt+Up only closes', async () => {
    const { user } = renderField({ options: fruits });
    await user.keyboard('{Tab}{Alt>}{ArrowUp}');
    expect(screen.queryByRole('listbox')).toBeNull();
    await user.keyboard('{ArrowDown}{ArrowDown}');
    expect([screen.getAllByRole('option').length, activeText()]).toEqual([3, null]);
    await user.keyboard('{ArrowUp}{/Alt}');
    expect(screen.queryByRole('listbox')).toBeNull();
  });

  it.each([
    ['popup', {}, undefined, [0, 1]],
    ['picker', {}, AutocompletePicker, [0, 1]],
    ['inline list', { inline: true }, undefined, [1, 2]],
  ])('Escape closes one layer at a time: %s in a dialog', async (_, props, Component, closes) => {
    const onClose = vi.fn();
    const { field, user } = renderField(
      { options: fruits, ...props },
      { Component, wrapper: inDialog(onClose) },
    );
    await field.open();
    for (const count of closes) {
      await user.keyboard('{Escape}');
      expect(onClose).toHaveBeenCalledTimes(count);
    }
  });
});

it('inline shows its list inside the root at all times', async () => {
  const { field, user, values } = renderField({
    options: fruits,
    inline: true,
    'data-testid': 'root',
  });
  expect(screen.getByTestId('root')).toContainElement(screen.getByRole('listbox'));
  await user.click(screen.getByText('Banana'));
  await field.type('ch');
  expect(field.getOptions()).toEqual(['Cherry']);
  await user.keyboard('{ArrowDown}{Enter}{Tab}');
  expect([values(), field.getOptions().length]).toEqual([[fruits[1], fruits[2]], 3]);
});

describe.each(['popover', 'sheet'])('a picker as a %s', (presentation) => {
  const renderPicker = (props, Component = AutocompletePicker) =>
    renderField(
      { options: fruits, getOptionValue: 'id', placeholder: 'Choose', presentation, ...props },
      { Component },
    );

  it('takes the focus to the search box and back', async () => {
    const { user, values } = renderPicker();
    await user.keyboard('{Tab}');
    expect(screen.getByRole('button', { name: 'Field Choose', expanded: false })).toHaveFocus();
    await user.keyboard('{Enter}');
    expect(screen.getByRole('dialog', { name: 'Field' })).toContainElement(
      screen.getByRole('listbox', { name: 'Field' }),
    );
    expect(screen.getByRole('combobox', { name: 'Field' })).toHaveFocus();
    await user.keyboard('ban{ArrowDown}{Enter}');
    expect(values()).toEqual([2]);
    expect(screen.getByRole('button', { name: 'Field Banana' })).toHaveFocus();
    await waitFor(() => expect(screen.queryByRole('dialog')).toBeNull());
  });

  it('opens with an empty search box, and can be cleared', async () => {
    const { field, values } = renderPicker({ defaultValue: 2 });
    await field.type('x');
    await field.close();
    await field.open();
    expect([field.getInput().value, activeText(), values()]).toEqual(['', 'Banana', []]);
    await field.clear();
    expect(values()).toEqual([null]);
  });

  it('stays open for many values, and keeps what it created', async () => {
    const { field } = renderPicker({
      multiple: true,
      groupBy: () => 'G',
      onCreate: (label) => ({ id: 9, label }),
    });
    await field.select('Apple');
    await field.create('Kiwi');
    await field.close();
    await waitFor(() => expect(screen.queryByRole('dialog')).toBeNull());
    expect(field.getSelection()).toEqual(['Apple', 'Kiwi']);
    await field.open();
    expect(field.getOptions()).toContain('Kiwi');
  });

  it('loads only once it opens, and resolves a saved id before that', async () => {
    const loadOptions = vi.fn(async () => fruits);
    const Remote = (props) => (
      <AutocompletePicker {...props} {...useAsyncOptions({ loadOptions })} />
    );
    const { field } = renderPicker(
      { defaultValue: 3, resolveOptions: async () => [fruits[2]] },
      Remote,
    );
    await screen.findByRole('button', { name: 'Field Cherry' });
    expect(loadOptions).not.toHaveBeenCalled();
    await field.select('Apple');
    expect([field.getSelection(), loadOptions.mock.calls.length]).toEqual([['Apple'], 1]);
  });

  it('shows on its button a creation that outlasts it, and why that failed', async () => {
    const onCreate = deferredMock();
    const { field, user } = renderPicker({ onCreate, defaultValue: 2 });
    await field.type('Kiwi');
    await user.keyboard('{Enter}{Escape}');
    await waitFor(() => expect(screen.queryByRole('dialog')).toBeNull());
    expect(screen.getByRole('progressbar', { name: 'Adding "Kiwi"…' })).toBeVisible();
    await onCreate.pending[0].reject(new Error());
    takeErrorsOf('onCreate');
    expect(screen.queryByRole('progressbar')).toBeNull();
    expect(screen.getByRole('button', { name: 'Field Banana' })).toHaveAccessibleDescription(
      'Could not add "Kiwi".',
    );
  });

  it('closes when it is disabled, and stays closed when it is enabled again', async () => {
    const { field, update } = renderPicker();
    await field.open();
    update({ disabled: true });
    update({ disabled: false });
    await waitFor(() => expect(screen.queryByRole('dialog')).toBeNull());
  });

  it.each(['disabled', 'readOnly'])('does not open when %s', async (prop) => {
    const { user } = renderPicker({ [prop]: true, label: undefined, 'aria-label': 'Unseen' });
    await user.click(screen.getByRole('button', { name: 'Unseen Choose' }));
    expect(screen.queryByRole('dialog')).toBeNull();
  });
});

it('selects nothing in bulk in a disabled inline list', async () => {
  const { user, values } = renderField({
    options: fruits,
    groupBy: () => 'Fruit',
    inline: true,
    disabled: true,
    multiple: true,
    showSelectAll: true,
    selectableGroups: true,
  });
  await user.click(screen.getByRole('checkbox'));
  await user.click(screen.getByText('Fruit'));
  expect(values()).toEqual([]);
});
