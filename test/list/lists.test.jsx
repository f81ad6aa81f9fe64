import { fireEvent, screen } from '@testing-library/react';
import { VirtualizedAutocomplete } from 'mui-autocomplete-kit';
import { expect, it } from 'vitest';
import { activeRow, activeText, fruits, numbered, renderField } from '../support/field.jsx';
import { describeListBehaviour } from '../support/listBehaviour.jsx';

describeListBehaviour();

it('turns virtual above 200 options, unless told otherwise', async () => {
  const { field, update } = renderField({ options: numbered(200) });
  const mounted = () => document.querySelectorAll('[role="option"]').length;
  await field.open();
  expect(mounted()).toBe(200);
  update({ options: numbered(201) });
  expect(mounted()).toBeLessThan(30);
  update({ options: numbered(201), virtualize: false });
  expect(mounted()).toBe(201);
});

it('VirtualizedAutocomplete is virtual at any size', async () => {
  const { field } = renderField({ options: numbered(100) }, { Component: VirtualizedAutocomplete });
  await field.open();
  expect(field.getOptions().length).toBeLessThan(30);
});

it('lists 250,000 rows at most, and searches the rest', async () => {
  const options = Array.from({ length: 250_010 }, (_, i) => `n${i}`);
  const { field, user } = renderField({ options });
  await field.open();
  expect(
    screen.getByText('Showing 250,000 of 250,010. Type more letters to narrow the list.'),
  ).toBeVisible();
  await user.keyboard('{End}');
  expect(activeText()).toBe('n249999');
  await field.type('250009');
  expect(field.getOptions()).toEqual(['n250009']);
  expect(screen.queryByText(/Showing/)).toBeNull();
});

it('forgets a row that a scrolling finger touched', async () => {
  const { field } = renderField({ options: fruits });
  await field.open();
  fireEvent.touchStart(screen.getByText('Banana'));
  expect(activeText()).toBe('Banana');
  fireEvent.scroll(screen.getByRole('listbox'));
  expect(activeRow()).toBeNull();
});

it.each([
  ['touch', false],
  ['mouse', true],
])('blurOnSelect="%s" after a tap', async (blurOnSelect, keepsFocus) => {
  const { field, input } = renderField({ options: fruits, blurOnSelect });
  await field.open();
  const row = screen.getByText('Banana');
  [fireEvent.touchStart, fireEvent.mouseMove, fireEvent.click].forEach((fire) => fire(row));
  expect([input.value, document.activeElement === input]).toEqual(['Banana', keepsFocus]);
});
