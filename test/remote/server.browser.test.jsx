import { screen, waitFor } from '@testing-library/react';
import { AsyncAutocomplete } from 'mui-autocomplete-kit';
import { describe, expect, inject, it, vi } from 'vitest';
import { cdp } from 'vitest/browser';
import {
  box,
  emulateTouch,
  frames,
  listbox,
  renderReal,
  scrollTo,
  seenAt,
  toPage,
  user,
} from '../support/browser.jsx';
import { takeErrorsOf } from '../support/console.js';
import { activeRow } from '../support/field.jsx';

/** A field over the real server. `spoil(query, cursor)` may return a `delay` or a `fault`. */
function renderCities({ spoil = () => {}, ignoresSignal, ...props } = {}) {
  const requests = [];
  async function loadOptions(q, { signal, cursor = 0 }) {
    const request = { q, cursor, signal };
    requests.push(request);
    try {
      const url = `${inject('cityServer')}?${new URLSearchParams({ q, cursor, ...spoil(q, cursor) })}`;
      const response = await fetch(url, ignoresSignal ? {} : { signal });
      if (!response.ok) {
        throw new Error(await response.text());
      }
      return await response.json();
    } finally {
      request.isOver = true;
    }
  }
  const view = renderReal(
    { loadOptions, getOptionLabel: 'name', getOptionValue: 'id', debounceMs: 0, ...props },
    { Component: AsyncAutocomplete },
  );
  return { ...view, requests, cursors: () => requests.map(({ cursor }) => cursor) };
}

const loaded = (count) => screen.findByText(`${count} of 171,075`);

it('sends one request for a word typed in one go', async () => {
  const { field, requests, values } = renderCities({ debounceMs: 1000, minQueryLength: 1 });
  await field.select('Kraków');
  expect([requests.map(({ q }) => q), values()]).toEqual([['Kraków'], [expect.any(Number)]]);
});

it.each([false, true])(
  'shows the newest answer when they come out of order (signal ignored: %s)',
  async (ignoresSignal) => {
    const onLoadError = vi.fn();
    const { field, requests } = renderCities({
      spoil: (q) => (q === 'lisbon' ? {} : { delay: 800 }),
      ignoresSignal,
      onLoadError,
    });
    await field.type('lisbon');
    await waitFor(() => expect(requests.every(({ isOver }) => isOver)).toBe(true));
    await frames();
    expect(requests.at(-2).signal.aborted).toBe(true);
    expect(field.getOptions()).toContain('Lisbon');
    expect(field.getOptions().filter((name) => !/lisbon/i.test(name))).toEqual([]);
    expect(onLoadError).not.toHaveBeenCalled();
  },
);

it.each([{ fault: 'status' }, { fault: 'drop' }, { delay: 3000 }])(
  'recovers from %j',
  async (trouble) => {
    let isDown = true;
    const { field, input } = renderCities({
      spoil: () => (isDown ? trouble : {}),
      timeoutMs: 1500,
      onLoadError() {},
    });
    await field.type('oslo');
    expect(screen.getByText('Could not load options.')).toBeVisible();
    expect(document.body).not.toHaveTextContent('SQL');
    isDown = false;
    await user.click(screen.getByRole('button', { name: 'Retry' }));
    await screen.findByRole('option', { name: 'Oslo' });
    expect(input).toHaveFocus();
    expect(input).toHaveValue('oslo');
  },
);

describe('paging', () => {
  const middle = () => toPage(box(listbox()).left + 100, box(listbox()).bottom - 20);

  async function swipe() {
    await emulateTouch();
    const { x, y } = middle();
    for (let round = 0; round < 4; round += 1) {
      await cdp().send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] });
      for (let moved = 20; moved <= 200; moved += 20) {
        await cdp().send('Input.dispatchTouchEvent', {
          type: 'touchMove',
          touchPoints: [{ x, y: y - moved }],
        });
      }
      await cdp().send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    }
  }

  it.each([
    ['wheel', () => user.wheel(listbox(), { delta: { y: 700 } })],
    ['scrollbar', () => scrollTo(1e6)],
    ['touch', swipe],
    ['keyboard', () => user.keyboard('{End}')],
  ])('loads the next page by %s', async (_, move) => {
    const { field, cursors, values } = renderCities();
    await field.open();
    await frames();
    expect(cursors()).toEqual([0]);
    await move();
    await waitFor(() => expect(cursors().slice(0, 2)).toEqual([0, 30]));
    await screen.findByText(/^(60|90) of/);
    expect(values()).toEqual([]);
  });

  it.each([
    ['flat', {}],
    ['plain', { virtualize: false }],
    ['grouped across pages', { groupBy: ({ id }) => (id % 2 ? 'Odd' : 'Even') }],
  ])('moves neither the rows in view nor the active row: %s', async (_, props) => {
    const { field } = renderCities({
      spoil: (_, cursor) => (cursor === 30 ? { delay: 500 } : {}),
      ...props,
    });
    await field.open();
    await user.keyboard('{End}');
    const view = () => [seenAt(150).textContent, activeRow().textContent, box(activeRow()).top];
    const before = view();
    await loaded(60);
    await frames();
    expect(view()).toEqual(before);
  });

  it('loads until a tall popup is filled, and no further', async () => {
    const { field, cursors } = renderCities({
      slotProps: { listbox: { style: { maxHeight: 600 } } },
      rowHeight: 12,
    });
    await field.open();
    await loaded(90);
    await frames(10);
    expect(cursors()).toEqual([0, 30, 60]);
  });

  it('stops at a failed page, and retries that one alone', async () => {
    let isDown = true;
    const { field, cursors } = renderCities({
      spoil: (_, cursor) => (cursor && isDown ? { fault: 'status' } : {}),
    });
    await field.open();
    await scrollTo(1e6);
    await screen.findByRole('button', { name: 'Retry' });
    await scrollTo(0);
    await scrollTo(1e6);
    isDown = false;
    await user.click(screen.getByRole('button', { name: 'Retry' }));
    await loaded(60);
    expect(cursors()).toEqual([0, 30, 30]);
    expect(takeErrorsOf('loadOptions')).toHaveLength(1);
  });
});
