// What needs a real caret, a real input method or real styles.
import { screen, waitFor } from '@testing-library/react';
import { AsyncAutocomplete } from 'mui-autocomplete-kit';
import { expect, it } from 'vitest';
import { slowMock } from '../data-grid/grid.jsx';
import { compose, confirm, expectNoViolations, renderReal, user } from '../support/browser.jsx';
import { alert } from '../support/field.jsx';

it('gives a late refusal back only when a composition has ended', async () => {
  const onCreate = slowMock();
  const props = { options: [], multiple: true, delimiters: [','], onCreate, onCreateError() {} };
  const { input } = renderReal(props);
  await user.keyboard('{Tab}bad,');
  await compose('にほ');
  await onCreate.settle(new Error());
  expect(input).toHaveValue('にほ');
  await compose('にほん');
  await confirm('日本');
  expect([input.value, alert()]).toEqual(['bad, 日本', 'Could not add "bad".']);
});

it('has an early Enter wait for the end of the next composition', async () => {
  const loadOptions = slowMock();
  const props = { loadOptions, debounceMs: 0, multiple: true, autoHighlight: true };
  const { input, values } = renderReal(props, { Component: AsyncAutocomplete });
  await user.keyboard('{Tab}os{Enter}');
  await compose('にほ');
  await loadOptions.settle(['Oslo']);
  await compose('にほん');
  expect(input).toHaveValue('にほん');
  await confirm('日本');
  expect([input.value, values()]).toEqual(['日本', [['Oslo']]]);
});

it('keeps the caret in text that is typed ahead', async () => {
  const loadOptions = slowMock();
  const props = { loadOptions, debounceMs: 0, multiple: true, autoHighlight: true };
  const { input, values } = renderReal(props, { Component: AsyncAutocomplete });
  await user.keyboard('{Tab}os{Enter}begen{ArrowLeft}{ArrowLeft}{ArrowLeft}');
  await loadOptions.settle(['Oslo']);
  await user.keyboard('r');
  expect([input.value, values()]).toEqual(['bergen', [['Oslo']]]);
});

it('places the caret on a click in refused text', async () => {
  const { input } = renderReal({ options: [], onCreate: String, validateCreate: () => 'No' });
  await user.keyboard('{Tab}bad{Enter}{Tab}');
  await user.click(input);
  await user.keyboard('ge');
  expect(input).toHaveValue('badge');
});

it('dims the rows of an earlier text, and keeps them readable', async () => {
  const loadOptions = slowMock();
  const props = { loadOptions, debounceMs: 0, getOptionDescription: () => 'Norway' };
  renderReal(props, { Component: AsyncAutocomplete });
  const opacity = () => Number(getComputedStyle(screen.getByRole('option')).opacity);
  await user.keyboard('{Tab}{ArrowDown}');
  await loadOptions.settle(['Oslo']);
  await waitFor(() => expect(opacity()).toBe(1));
  await user.keyboard('b');
  expect(opacity()).toBeLessThan(1);
  await expectNoViolations();
  await loadOptions.settle(['Bergen']);
  expect(opacity()).toBe(1);
});
