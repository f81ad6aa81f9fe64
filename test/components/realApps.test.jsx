// What apps and their test runners do to a field that a story never does.
import { screen } from '@testing-library/react';
import { AsyncAutocomplete } from 'mui-autocomplete-kit';
import { expect, it, onTestFinished } from 'vitest';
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
});

it('keeps its own handlers when a wrapper passes them as undefined', async () => {
  const names = ['onFocus', 'onBlur', 'onBlurCapture', 'onKeyDown', 'onKeyDownCapture', 'onPaste'];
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
