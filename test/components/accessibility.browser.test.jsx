import Dialog from '@mui/material/Dialog';
import { screen } from '@testing-library/react';
import { AutocompletePicker } from 'mui-autocomplete-kit';
import { describe, expect, it } from 'vitest';
import {
  box,
  emulateMedia,
  emulateTouch,
  expectNoViolations,
  frames,
  isInView,
  renderReal,
  setViewport,
  user,
} from '../support/browser.jsx';
import { activeRow, fruits, numbered } from '../support/field.jsx';

const many = { multiple: true, defaultValue: [fruits[0]] };
const everything = {
  ...many,
  showSelectAll: true,
  showCheckboxes: true,
  selectableGroups: true,
  groupBy: ({ id }) => `G${id >> 3}`,
  showGroupCounts: true,
};
const failed = { loadError: true, onRetry: () => {} };

describe.each(['light', 'dark'])('axe finds nothing in %s mode', (mode) => {
  it.each([
    [
      'open',
      { getOptionDescription: () => 'More', getOptionDisabled: ({ id }) => id === 3, ...many },
      'a{ArrowDown}',
    ],
    ['named by aria-label', { label: undefined, 'aria-label': 'Field' }],
    ['grouped', everything, '{End}'],
    ['virtual', { ...everything, options: numbered(5000) }, '{End}'],
    ['loading', { options: [], loading: true }],
    ['loading over rows', { loading: true, hasMore: true, totalCount: 9, onLoadMore: () => {} }],
    ['failed', { options: [], ...failed }],
    ['failed under rows', failed],
    ['empty', {}, 'zz'],
    ['invalid', { error: true, required: true, helperText: 'Wrong' }],
    ['refused', { onCreate: () => null, validateCreate: () => 'No' }, 'zz{Enter}'],
    ['creating', { onCreate: () => new Promise(() => {}) }, 'zz{Enter}'],
    ['full', { ...many, maxSelected: 1, maxVisibleTags: 0 }],
    ['hinting', { showHint: true }, 'ba'],
    ['inline', { ...everything, inline: true, options: numbered(300) }],
    ['a popover', { ...everything, presentation: 'popover', required: true, error: true }],
    [
      'a sheet',
      {
        presentation: 'sheet',
        label: undefined,
        'aria-label': 'Field',
        options: numbered(300),
        defaultValue: fruits[0],
      },
    ],
  ])('%s', async (_, props, keys) => {
    const { user } = renderReal(
      { options: fruits, ...props },
      { mode, Component: props.presentation && AutocompletePicker },
    );
    await expectNoViolations();
    await user.keyboard(`{Tab}{ArrowDown}${keys ?? ''}`);
    expect(document.querySelector('.MuiAutocomplete-paper')).not.toBeNull();
    await expectNoViolations();
  });
});

it('keeps the active row, the selection and the marks visible in forced colours', async () => {
  await emulateMedia('forced-colors', 'active');
  renderReal({
    options: fruits,
    ...many,
    autoHighlight: true,
    getOptionLabel: ({ label }) => `${label} pie`,
  });
  await user.keyboard('{Tab}pie{ArrowDown}');
  const [selected, active, plain] = screen
    .getAllByRole('option')
    .map((row) => getComputedStyle(row));
  expect([active.outlineStyle, plain.outlineStyle]).toEqual(['solid', 'none']);
  expect(selected.backgroundColor).toMatch(/^rgb/);
  expect(selected.backgroundColor).not.toBe(plain.backgroundColor);
  expect(selected.color).not.toBe(plain.color);
  const mark = getComputedStyle(activeRow().querySelector('mark'));
  expect(mark.backgroundColor).toMatch(/^rgb\(/);
  expect([mark.color, active.backgroundColor]).not.toContain(mark.backgroundColor);
});

it.each(['reduce', 'no-preference'])('respects prefers-reduced-motion: %s', async (preference) => {
  await emulateMedia('prefers-reduced-motion', preference);
  const { update } = renderReal({ options: fruits, onCreate: () => new Promise(() => {}) });
  await user.keyboard('{Tab}a{Enter}');
  update({ loading: true });
  const moving = screen
    .getAllByRole('progressbar')
    .map((bar) => bar.getAnimations({ subtree: true }).length > 0);
  expect(moving).toEqual(Array(2).fill(preference !== 'reduce'));
});

it.each([
  ['a phone', 375, { size: 'small' }],
  ['a tablet', 900, { variant: 'standard' }],
  ['a phone’s sheet', 375, { size: 'small', presentation: 'sheet' }],
])('has 44 px targets on %s', async (_, width, props) => {
  await setViewport(width, 800);
  await emulateTouch();
  const { field } = renderReal(
    { options: fruits, ...everything, ...failed, ...props },
    { Component: props.presentation && AutocompletePicker },
  );
  await field.open();
  const targets = document.querySelectorAll(
    'button, [role="option"], [role="checkbox"], .MuiChip-deleteIcon, .MuiAutocomplete-inputRoot, .MuiAutocomplete-groupLabel',
  );
  expect(targets.length).toBeGreaterThan(9);
  const small = [...targets].filter(
    (target) => Math.min(box(target).width, box(target).height) < 44,
  );
  expect(
    small.map((target) => [
      target.className.baseVal ?? target.className,
      box(target).width,
      box(target).height,
    ]),
  ).toEqual([]);
});

// 320 by 256 is what WCAG's reflow rule leaves of a desktop at 400% zoom, and 640 by 400 at 200%.
describe.each([
  [320, 256],
  [640, 400],
])('in a viewport of %i by %i', (width, height) => {
  it.each([
    ['on the page', {}],
    [
      'in a dialog',
      {
        wrapper: ({ children }) => (
          <Dialog open fullWidth>
            {children}
          </Dialog>
        ),
      },
    ],
    ['in a picker', { Component: AutocompletePicker }],
  ])('the popup stays whole %s', async (_, more) => {
    await setViewport(width, height);
    const { field } = renderReal(
      { options: numbered(500), slotProps: { footer: { children: 'Footer' } } },
      more,
    );
    await field.open();
    await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
    await user.keyboard('{End}');
    await frames();
    const { top, left, bottom, right } = box(document.querySelector('.MuiAutocomplete-paper'));
    expect(Math.min(top, left, height - bottom, width - right)).toBeGreaterThanOrEqual(0);
    expect([activeRow(), screen.getByText('Footer'), field.getInput()].map(isInView)).toEqual([
      true,
      true,
      true,
    ]);
  });
});

it.each(['outlined', 'filled', 'standard'])('has a 44 px picker button: %s', async (variant) => {
  await emulateTouch();
  renderReal({ options: fruits, size: 'small', variant }, { Component: AutocompletePicker });
  expect(box(screen.getByRole('button')).height).toBeGreaterThanOrEqual(44);
});

it.each([
  ['field', undefined],
  ['picker', AutocompletePicker],
])('lets no heading cover the active row of a %s in a short window', async (_, Component) => {
  await setViewport(320, 256);
  const { field } = renderReal(
    { options: numbered(99), ...everything, defaultValue: numbered(8), sx: { mt: 4 } },
    { Component },
  );
  await field.open();
  for (const key of ['Home', 'ArrowDown', 'PageDown', 'PageDown', 'ArrowUp', 'Home']) {
    await user.keyboard(`{${key}}`);
    expect(isInView(activeRow()), `${key} to ${activeRow().textContent}`).toBe(true);
  }
});

it('keeps a list under chips that fill the screen', async () => {
  await setViewport(360, 300);
  const options = numbered(60);
  const { field } = renderReal({ options, multiple: true, defaultValue: options.slice(0, 27) });
  await field.open();
  expect(box(screen.getByRole('listbox').parentElement).height).toBeGreaterThan(100);
});

it('scrolls what is around an inline list to its active row', async () => {
  const wrapper = ({ children }) => <div style={{ height: 160, overflow: 'auto' }}>{children}</div>;
  renderReal({ options: numbered(99), inline: true }, { wrapper });
  await user.tab();
  await user.keyboard('{PageDown}{PageDown}');
  expect(isInView(activeRow())).toBe(true);
});

it('does not tint the headings of an inline list in a dark dialog', async () => {
  const wrapper = ({ children }) => <Dialog open>{children}</Dialog>;
  renderReal({ options: fruits, inline: true, groupBy: () => 'Fruit' }, { wrapper, mode: 'dark' });
  const tintOf = (element) => getComputedStyle(element).backgroundImage;
  expect(tintOf(await screen.findByRole('dialog'))).not.toBe('none');
  expect(tintOf((await screen.findByText('Fruit')).parentElement)).toBe('none');
});
