import Popover from '@mui/material/Popover';
import Popper from '@mui/material/Popper';
import { screen, waitFor } from '@testing-library/react';
import { AsyncAutocomplete, AutocompletePicker } from 'mui-autocomplete-kit';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import {
  box,
  frames,
  isInView,
  listbox,
  openByKey,
  renderReal,
  scrollTo,
  setViewport,
  user,
} from '../support/browser.jsx';
import { activeRow, fruits, numbered } from '../support/field.jsx';

const popup = () => document.querySelector('.MuiAutocomplete-popper');

function expectBelowField() {
  const field = box(document.querySelector('.MuiInputBase-root'));
  expect(Math.abs(box(popup()).top - field.bottom)).toBeLessThan(1.5);
  expect(Math.abs(box(popup()).left - field.left)).toBeLessThan(1.5);
}

/** Waits until the page has asked for no frame in a while. */
async function untilAtRest() {
  const request = vi.spyOn(window, 'requestAnimationFrame');
  onTestFinished(() => request.mockRestore());
  await vi.waitFor(
    async () => {
      request.mockClear();
      await new Promise((resolve) => setTimeout(resolve, 300));
      expect(request).not.toHaveBeenCalled();
    },
    { timeout: 20_000 },
  );
}

const inPane = (style) => ({
  wrapper: ({ children }) => (
    <div data-testid="pane" style={style}>
      {children}
      <div style={{ height: 2000 }} />
    </div>
  ),
});

describe.each([
  ['the popup', {}],
  ['a popper of the app’s', { slots: { popper: (props) => <Popper {...props} /> } }],
  ['a popper given as `component`', { slotProps: { popper: { component: Popper } } }],
])('%s', (_, props) => {
  it('follows a field in a Popover that is still growing', async () => {
    const wrapper = ({ children }) => (
      <Popover open anchorEl={document.body} transitionDuration={400}>
        <div style={{ width: 300, padding: 60 }}>{children}</div>
      </Popover>
    );
    renderReal({ options: fruits, autoFocus: true, openOnFocus: true, ...props }, { wrapper });
    await screen.findByRole('listbox');
    await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
    await waitFor(expectBelowField);
  });

  it('comes to rest, and still follows a field that a banner pushes down', async () => {
    await openByKey({ options: fruits, ...props }, inPane());
    await untilAtRest();
    screen.getByTestId('pane').style.paddingTop = '70px';
    await waitFor(expectBelowField);
  });

  it('hides while the field is scrolled out of its pane', async () => {
    const pane = { height: 200, marginTop: 200, overflow: 'auto' };
    await openByKey({ options: fruits, ...props }, inPane(pane));
    screen.getByTestId('pane').scrollTop = 100;
    await waitFor(() => expect(popup()).not.toBeVisible());
    screen.getByTestId('pane').scrollTop = 20;
    await waitFor(() => expect(popup()).toBeVisible());
    expectBelowField();
  });
});

it('moves a picker’s popover with its button', async () => {
  await openByKey({ options: fruits }, { Component: AutocompletePicker, ...inPane() });
  await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
  const { top } = box(screen.getByRole('dialog'));
  screen.getByTestId('pane').style.paddingTop = '70px';
  await waitFor(() => expect(box(screen.getByRole('dialog')).top).toBe(top + 70));
});

it('stays in sight when the page scrolls, or a fixed field is outside a pane', async () => {
  onTestFinished(() => window.scrollTo(0, 0));
  const { update } = await openByKey({ options: fruits }, inPane({ overflow: 'hidden' }));
  window.scrollTo(0, 90);
  await frames(5);
  expect(isInView(screen.getByText('Cherry'))).toBe(true);
  update({ style: { position: 'fixed', top: 100, left: 600, width: 200 } });
  await frames(5);
  expect(isInView(screen.getByText('Cherry'))).toBe(true);
});

it('stays in sight with disablePortal while its pane scrolls it along', async () => {
  const pane = { position: 'relative', height: 200, overflow: 'auto' };
  await openByKey({ options: fruits, disablePortal: true }, inPane(pane));
  screen.getByTestId('pane').scrollTop = 80;
  await frames(5);
  expect(isInView(screen.getByText('Cherry'))).toBe(true);
});

describe('a virtual list as wide as its content', () => {
  const options = numbered(1000, (id) => id > 100 && { label: `A much longer label, ${id}` });
  const props = { options, slotProps: { popper: { style: { width: 'fit-content' } } } };

  it.each([
    ['scrolls', () => scrollTo(9000)],
    ['goes to its end by key', () => user.keyboard('{End}')],
  ])('holds still as it %s, and fits the next query', async (_, move) => {
    await openByKey(props);
    const { width } = box(popup());
    await move();
    expect(listbox()).toHaveTextContent('longer');
    expect(box(popup()).width).toBeCloseTo(width, 1);
    await user.keyboard('long');
    expect(box(popup()).width).toBeGreaterThan(width + 50);
  });
});

it('keeps a scrolled list as wide as a field that changes its width', async () => {
  const { update } = await openByKey({ options: numbered(1000) });
  await scrollTo(9000);
  update({ style: { width: 200 } });
  // Older versions of MUI read the field's width as they render.
  update({ style: { width: 200 } });
  await waitFor(() => expect(listbox().offsetWidth).toBe(200));
});

it.each([
  ['the page', undefined, () => document.scrollingElement],
  ['a pane', { height: 300, overflow: 'auto' }, () => screen.getByTestId('pane')],
])('loads a page of a list with no height as %s shows its end', async (_, style, scroller) => {
  onTestFinished(() => window.scrollTo(0, 0));
  const all = numbered(400);
  const loadOptions = vi.fn(async (_query, { cursor = 0 }) => ({
    options: all.slice(cursor, cursor + 40),
    nextCursor: cursor < 360 ? cursor + 40 : null,
  }));
  renderReal(
    { inline: true, loadOptions, slotProps: { listbox: { style: { maxHeight: 'none' } } } },
    { Component: AsyncAutocomplete, ...inPane(style) },
  );
  for (const pages of [1, 2, 3]) {
    const last = await screen.findByText(`Item ${pages * 40 - 1}`);
    await frames(10);
    expect(new Set(loadOptions.mock.calls.map((call) => call[1].cursor)).size).toBe(pages);
    // With what follows the list in view, which the browser might hold still.
    scroller().scrollTop += box(last).top - 150;
  }
});

describe.each([1000, 360])('in a window of %i by 200 px', (width) => {
  it.each([0, 30, 48, 70, 110])('select-all leaves the row whole, %i px down', async (top) => {
    await setViewport(width, 200);
    const props = { options: [fruits[0]], multiple: true, showSelectAll: true };
    await openByKey({ ...props, style: { position: 'relative', top } });
    expect(isInView(screen.getByRole('option'))).toBe(true);
    expect(isInView(screen.getByText('Select all'))).toBe(true);
  });

  it.each([
    ['field', undefined],
    ['picker', AutocompletePicker],
  ])('a %s shows its active row before and after select-all', async (_, Component) => {
    await setViewport(width, 200);
    const props = { options: numbered(30), multiple: true, showSelectAll: true };
    await openByKey({ ...props, disableCloseOnSelect: true }, { Component });
    await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
    for (const keys of ['{ArrowDown}', '{Shift>}{Enter}{/Shift}', '{ArrowDown}']) {
      await user.keyboard(keys);
      await frames();
      expect(isInView(activeRow()), keys).toBe(true);
    }
  });
});
