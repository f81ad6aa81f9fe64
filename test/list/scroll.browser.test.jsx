import Grow from '@mui/material/Grow';
import Popper from '@mui/material/Popper';
import { createTheme, ThemeProvider } from '@mui/material/styles';
import { major, minor } from '@mui/material/version';
import { screen } from '@testing-library/react';
import { AsyncAutocomplete } from 'mui-autocomplete-kit';
import * as React from 'react';
import { describe, expect, it, vi } from 'vitest';
import {
  box,
  expectFilled,
  frames,
  isInView,
  listbox,
  openByKey,
  renderReal,
  scrollTo,
  seenAt,
  setViewport,
  user,
} from '../support/browser.jsx';
import { activeRow, numbered } from '../support/field.jsx';
import { LIST_KINDS } from '../support/listBehaviour.jsx';

const wordy = (id) => ({ label: `Item ${id} ${'with more words '.repeat((id % 4) * 3)}`.trim() });
const KINDS = [
  ...LIST_KINDS,
  { kind: 'wrapping', count: 5000, props: { options: numbered(5000, wordy) } },
  {
    kind: 'wrapping grouped',
    count: 5000,
    props: { options: numbered(5000, wordy), groupBy: ({ id }) => `G${id >> 3}` },
  },
  { kind: 'longest', count: 250_000, props: { groupBy: ({ id }) => `G${id >> 10}` } },
];

const rowInView = () => [100, 160].map((y) => seenAt(y).closest('[role="option"]')).find(Boolean);
const placeOf = (row) => [row.textContent, Math.round(box(row).top - box(listbox()).top)];

describe.each(KINDS)('a $kind list', ({ count, props: kindProps }) => {
  const props = {
    options: kindProps.options ?? numbered(count),
    getOptionValue: 'id',
    ...kindProps,
  };

  it('shows the active row after each key, clear of the heading', async () => {
    await openByKey(props);
    for (const key of [
      'End',
      'PageUp',
      'PageUp',
      ...Array(8).fill('ArrowUp'),
      'Home',
      'ArrowUp',
      'ArrowDown',
      'PageDown',
      'PageDown',
    ]) {
      await user.keyboard(`{${key}}`);
      expect(isInView(activeRow()), `${key} to ${activeRow().textContent}`).toBe(true);
      expectFilled();
    }
  });

  it('opens with the selected option in view', async () => {
    await openByKey({ ...props, defaultValue: count - 15 });
    expect(isInView(screen.getByRole('option', { selected: true }))).toBe(true);
    expectFilled();
  });

  it('keeps the active row mounted when it is scrolled away', async () => {
    await openByKey(props);
    await user.keyboard('{ArrowDown}');
    await scrollTo(listbox().scrollHeight / 2);
    expectFilled();
    expect(activeRow()).toHaveAttribute('aria-posinset', '1');
    expect(screen.getAllByRole('option').length).toBeLessThan(count > 200 ? 60 : Infinity);
    await user.keyboard('{ArrowDown}');
    expect(isInView(activeRow())).toBe(true);
  });

  it('stays put through renders and picks, and returns to the top on a new query', async () => {
    const { update } = await openByKey({ ...props, multiple: true, keepQueryOnSelect: true });
    await scrollTo(1000);
    const place = placeOf(rowInView());
    update({ options: structuredClone(props.options), getOptionLabel: (option) => option.label });
    await user.click(rowInView());
    expect(rowInView()).toHaveAttribute('aria-selected', 'true');
    expect(placeOf(rowInView())).toEqual(place);
    await user.keyboard('i');
    expect(listbox().scrollTop).toBe(0);
    expectFilled();
  });

  it('moves by what is scrolled, also up through rows that it has not measured', async () => {
    await openByKey(props);
    await scrollTo(listbox().scrollHeight / 2);
    for (let step = 0; step < 8; step += 1) {
      const row = rowInView();
      const top = box(row).top;
      await scrollTo(listbox().scrollTop - 70);
      expect(Math.abs(box(row).top - top - 70)).toBeLessThanOrEqual(2);
    }
  });
});

describe('a virtual list looks like the plain one', () => {
  const theme = createTheme({
    components: {
      MuiAutocomplete: {
        styleOverrides: { option: { margin: 4, fontSize: 22 }, groupLabel: { lineHeight: '30px' } },
      },
    },
  });
  const tall = ({ key, ...props }, { label }) => (
    <li key={key} {...props}>
      <div style={{ height: 90 }}>{label}</div>
    </li>
  );

  it.each([
    ['by default', {}],
    ['on a phone', {}, { viewport: [375, 700] }],
    ['with descriptions', { getOptionDescription: ({ id }) => (id % 3 ? 'More' : null) }],
    ['with renderOption', { renderOption: tall }],
    ['with rowHeight', { rowHeight: 28, options: numbered(150, wordy) }],
    ['with groups', { groupBy: ({ id }) => (id > 1 ? `G${id >> 2}` : null) }],
    [
      'with theme overrides',
      { groupBy: ({ id }) => `G${id >> 2}` },
      { wrapper: ({ children }) => <ThemeProvider theme={theme}>{children}</ThemeProvider> },
    ],
    ['right to left', { groupBy: ({ id }) => `G${id >> 2}` }, { direction: 'rtl' }],
    ['with few rows', { options: numbered(2) }],
  ])('%s', async (_, props, { viewport, ...more } = {}) => {
    if (viewport) {
      await setViewport(...viewport);
    }
    const looks = [];
    for (const virtualize of [false, true]) {
      const { unmount } = await openByKey({ options: numbered(150), virtualize, ...props }, more);
      const rows = screen.getAllByRole('option');
      expect(rows.filter((row) => row.scrollHeight > row.clientHeight + 1)).toEqual([]);
      looks.push([listbox(), ...rows.filter(isInView)].map((element) => box(element).toJSON()));
      unmount();
    }
    expect(looks[0].length).toBeGreaterThan(2);
    expect(looks[1]).toEqual(looks[0]);
  });
});

it('has MUI’s taller rows on a phone, all the way down', async () => {
  await setViewport(375, 700);
  await openByKey({ options: numbered(1000) });
  expect(listbox().scrollHeight).toBe(1000 * 48 + 16);
});

it('shrinks to few rows and grows back', async () => {
  await openByKey({ options: numbered(1000) });
  await user.keyboard('999');
  expect(listbox().offsetHeight).toBe(36 + 16);
  await user.keyboard('{Backspace}{Backspace}');
  expect(listbox().offsetHeight).toBe(320);
  expectFilled();
});

it.each([false, true])(
  'keeps the heading of the rows in view at the top (virtual: %s)',
  async (virtualize) => {
    await openByKey({
      options: numbered(400),
      groupBy: ({ id }) => (id < 200 ? 'First' : 'Second'),
      virtualize,
    });
    await scrollTo(3000);
    expect(seenAt(2)).toHaveTextContent(/^First$/);
    await scrollTo(12_000);
    expect(seenAt(2)).toHaveTextContent(/^Second$/);
  },
);

it('works in a popper that grows and fades', async () => {
  const GrowingPopper = React.forwardRef(function GrowingPopper({ children, ...props }, ref) {
    return (
      <Popper {...props} ref={ref} transition>
        {({ TransitionProps }) => (
          <Grow {...TransitionProps} timeout={{ enter: 400, exit: 60_000 }}>
            <div>{children}</div>
          </Grow>
        )}
      </Popper>
    );
  });
  await openByKey({
    options: numbered(5000),
    getOptionValue: 'id',
    defaultValue: 4000,
    slots: { popper: GrowingPopper },
  });
  await Promise.all(document.getAnimations().map(({ finished }) => finished));
  await frames();
  expect(isInView(activeRow())).toBe(true);
  await user.keyboard('{Escape}');
  // Older versions of MUI drop their listbox as soon as the popup starts to close.
  if (major >= 9 && minor >= 6) {
    expect(document.querySelector('[aria-selected="true"]')).toHaveTextContent('Item 4000');
  }
  expect(screen.getByRole('combobox')).not.toHaveAttribute('aria-activedescendant');
});

it.each([false, true])(
  'lays rows out from the right in a right-to-left theme (virtual: %s)',
  async (virtualize) => {
    await openByKey(
      { options: numbered(99), getOptionIcon: () => '•', virtualize },
      { direction: 'rtl' },
    );
    await user.keyboard('{End}');
    expect(box(listbox()).right - box(activeRow().firstElementChild).right).toBe(16);
  },
);

it.each([150, 3000])(
  'shows the selected one of %i rows once a hidden inline list is shown',
  async (count) => {
    const options = numbered(count);
    const { update } = renderReal({
      options,
      inline: true,
      value: options[100],
      style: { display: 'none' },
    });
    await frames();
    update({ style: {} });
    await frames(6);
    expect([activeRow().textContent, isInView(activeRow())]).toEqual(['Item 100', true]);
  },
);

it('keeps the row of the keyboard still when rows arrive just above it', async () => {
  const options = numbered(500);
  const { field, update } = renderReal({ options });
  await field.open();
  await user.keyboard('{End}');
  const { top } = box(activeRow());
  update({ options: options.toSpliced(497, 0, ...numbered(510).slice(500)) });
  await frames();
  expect([activeRow().textContent, box(activeRow()).top]).toEqual(['Item 499', top]);
});

it('loads one page, not all, while the keyboard is on the Add row', async () => {
  const loadOptions = vi.fn(async (_, { cursor = 0 }) => {
    await frames();
    return { options: numbered(cursor + 25).slice(cursor), nextCursor: cursor + 25 };
  });
  const { field } = renderReal(
    { loadOptions, debounceMs: 0, onCreate: () => null },
    { Component: AsyncAutocomplete },
  );
  await field.type('It');
  await screen.findAllByText('It', { selector: 'mark' });
  await frames();
  loadOptions.mockClear();
  await user.keyboard('{End}');
  await frames(20);
  expect([loadOptions.mock.calls.length, activeRow().textContent]).toEqual([1, 'Add "It"']);
});

it('keeps wrapping rows still when a page merges into the groups above', async () => {
  const options = numbered(400, wordy);
  const { update } = await openByKey({
    options: options.slice(0, 90),
    virtualize: true,
    groupBy: ({ id }) => `G${id % 3}`,
  });
  for (let count = 100; count < 250; count += 10) {
    await scrollTo(listbox().scrollHeight - 700 - (count % 70));
    const place = placeOf(rowInView());
    update({ options: options.slice(0, count + 3) });
    await frames();
    expect(placeOf(rowInView()), `at ${count} options`).toEqual(place);
  }
});
