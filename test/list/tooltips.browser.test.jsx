import { screen, waitFor } from '@testing-library/react';
import { AutocompletePicker } from 'mui-autocomplete-kit';
import { expect, it, vi } from 'vitest';
import { cdp } from 'vitest/browser';
import {
  box,
  emulateTouch,
  expectNoViolations,
  frames,
  openByKey,
  scrollTo,
  setViewport,
  toPage,
  user,
} from '../support/browser.jsx';
import { activeText, numbered } from '../support/field.jsx';

const props = {
  options: numbered(1000),
  getOptionDisabled: ({ id }) => id === 1 || id === 2,
  getOptionTooltip: ({ id }) => ({ 1: 'Sold out', 3: <b>New</b> })[id],
};
const row = (id) => screen.getByRole('option', { name: `Item ${id}` });
const tooltip = () => screen.queryByRole('tooltip')?.textContent;

it.each([
  ['default rows', {}, {}],
  [
    'the app’s rows',
    {
      renderOption: ({ key, ...other }, { label }) => (
        <li key={key} {...other}>
          {label}
        </li>
      ),
    },
    {},
  ],
  ['a picker', {}, { Component: AutocompletePicker }],
  ['right to left', { groupBy: () => 'All' }, { direction: 'rtl' }],
])(
  'shows for the keyboard’s row, disabled or not, and describes it: %s',
  async (_, more, options) => {
    const { values } = await openByKey({ ...props, ...more }, options);
    expect(row(1)).toHaveAccessibleDescription('Sold out');
    await user.keyboard('{ArrowDown}');
    expect(tooltip()).toBeUndefined();
    await user.keyboard('{ArrowDown}{Enter}');
    expect([activeText(), tooltip(), values()]).toEqual(['Item 1', 'Sold out', []]);
    await user.keyboard('{ArrowDown}');
    expect([activeText(), tooltip()]).toEqual(['Item 3', 'New']);
    expect(row(3)).toHaveAccessibleDescription('New');
    await expectNoViolations();
  },
);

it('shows on hover, and goes with the pointer', async () => {
  const { input } = await openByKey(props);
  await user.hover(row(1));
  expect(tooltip()).toBe('Sold out');
  expect(Math.abs(box(screen.getByRole('tooltip')).top - box(row(1)).top)).toBeLessThan(20);
  await user.hover(input);
  expect(tooltip()).toBeUndefined();
});

it('shows on a tap, within a phone’s screen', async () => {
  await setViewport(360, 640);
  await emulateTouch();
  const { values } = await openByKey(props);
  const touchPoints = [toPage(box(row(1)).left + 40, box(row(1)).top + 10)];
  await cdp().send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints });
  await cdp().send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await frames(10);
  expect([tooltip(), values()]).toEqual(['Sold out', []]);
  const { left, right } = box(screen.getByRole('tooltip'));
  expect([left >= 0, right <= 360]).toEqual([true, true]);
});

it('hides while its row is scrolled away, and is asked only of mounted rows', async () => {
  const getOptionTooltip = vi.fn(props.getOptionTooltip);
  await openByKey({ ...props, getOptionTooltip });
  await user.keyboard('{ArrowDown}{ArrowDown}');
  expect(tooltip()).toBe('Sold out');
  expect(Math.max(...getOptionTooltip.mock.calls.map(([{ id }]) => id))).toBeLessThan(30);
  await scrollTo(2000);
  await waitFor(() => expect(tooltip()).toBeUndefined());
});

it('opens on top in a native dialog', async () => {
  const wrapper = ({ children }) => (
    <dialog ref={(dialog) => void (dialog?.open || dialog?.showModal())} style={{ width: 300 }}>
      {children}
    </dialog>
  );
  const { input } = await openByKey(props, { wrapper });
  await user.click(input);
  await user.keyboard('item{ArrowDown}{ArrowDown}');
  expect(screen.getByRole('tooltip').closest('dialog [popover]').matches(':popover-open')).toBe(
    true,
  );
});
