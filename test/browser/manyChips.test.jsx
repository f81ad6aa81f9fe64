import { screen, waitFor } from '@testing-library/react';
import { AutocompleteField, AutocompletePicker } from 'mui-autocomplete-kit';
import { describe, expect, it } from 'vitest';
import {
  box,
  expectNoViolations,
  isInView,
  listbox,
  renderReal,
  setViewport,
  user,
} from '../support/browser.jsx';
import { numbered } from '../support/field.jsx';

const options = numbered(300);
const chip = (name) => screen.getByRole('button', { name });

describe.each([
  ['a field', AutocompleteField],
  ['a picker', AutocompletePicker],
])('%s on a phone', (_, Component) => {
  it('keeps the input, the newest chip and the list in view after select-all', async () => {
    await setViewport(360, 640);
    const { field } = renderReal({ options, multiple: true, showSelectAll: true }, { Component });
    await field.open();
    await user.keyboard('{Shift>}{Enter}{/Shift}');
    await waitFor(() => expect(isInView(field.getInput())).toBe(true));
    expect([chip('Item 299'), screen.getByText('+250')].map(isInView)).toEqual([true, true]);
    expect(box(listbox()).height).toBeGreaterThan(200);
    await expectNoViolations();
  });
});

it('lets the keyboard scroll the chips, and takes no room or Tab stop for a few', async () => {
  await setViewport(360, 640);
  const { input, update } = renderReal({
    options,
    multiple: true,
    showSelectAll: true,
    value: options,
  });
  await user.tab();
  expect(screen.getByRole('group', { name: '300 values' })).toHaveFocus();
  await user.keyboard('{Home}{ArrowUp}');
  await waitFor(() => expect(isInView(chip('Item 250'))).toBe(true));
  expect(screen.queryByRole('listbox')).toBeNull();

  update({ value: options.slice(0, 1) });
  expect(screen.queryByRole('group')).toBeNull();
  expect(box(input).top).toBeLessThan(box(chip('Item 0')).bottom);
});
