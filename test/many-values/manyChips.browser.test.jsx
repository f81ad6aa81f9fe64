import { screen, waitFor } from '@testing-library/react';
import { AutocompleteField, AutocompletePicker } from 'mui-autocomplete-kit';
import { describe, expect, it } from 'vitest';
import {
  box,
  frames,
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
  await user.keyboard('{ArrowUp}{Home}');
  await waitFor(() => expect(isInView(chip('Item 250'))).toBe(true));
  expect(screen.queryByRole('listbox')).toBeNull();

  update({ value: options.slice(0, 1) });
  await user.tab();
  expect(input).toHaveFocus();
  expect(screen.queryByRole('group')).toBeNull();
  expect(box(input).top).toBeLessThan(box(chip('Item 0')).bottom);
});

describe('a field that grows with no new value', () => {
  const props = {
    options,
    multiple: true,
    showSelectAll: true,
    getOptionValue: 'id',
    defaultValue: options.slice(0, 24).map(({ id }) => id),
  };
  const area = () => screen.queryByRole('group', { name: '24 values' });

  it('scrolls its chips once it is shown', async () => {
    await setViewport(360, 640);
    const { update } = renderReal({ ...props, style: { display: 'none' } });
    update({ style: {} });
    await waitFor(() => expect(area()).toBeVisible());
  });

  it('scrolls them in a narrower window, and stops in a wider one', async () => {
    renderReal({ ...props, sx: { width: '90vw' } });
    expect(area()).toBeNull();
    await setViewport(360, 640);
    await waitFor(() => expect(area()).toBeVisible());
    await setViewport(1000, 800);
    await waitFor(() => expect(area()).toBeNull());
  });

  it('keeps the last chip in view as labels arrive, and opens on a click beside it', async () => {
    await setViewport(360, 400);
    const { update } = renderReal({ ...props, options: [] });
    update({ options });
    await frames();
    expect(isInView(chip('Item 23'))).toBe(true);
    await user.click(area(), { position: { x: 1, y: 10 } });
    expect(listbox()).toBeVisible();
  });
});

it('brings the input back into view when select-all pushes it out', async () => {
  const { field, input } = renderReal({
    options,
    multiple: true,
    showSelectAll: true,
    sx: { pt: '680px' },
  });
  await field.open();
  await user.click(screen.getByRole('checkbox'));
  expect(isInView(input)).toBe(true);
});
