import { screen } from '@testing-library/react';
import axe from 'axe-core';
import { beforeEach, expect, onTestFinished } from 'vitest';
import { cdp, page, server, userEvent } from 'vitest/browser';
import { StoryTheme } from '../../.storybook/StoryTheme.tsx';
import { renderField } from './field.jsx';
import { movePointer, toPage, webDriverInput } from './webDriverInput.js';

export { toPage };

/** Only Chromium can be told to compose text, to emulate touch or to change a media feature. */
export const isChromium = server.browser === 'chromium';

// Or the pointer would hover whatever lands where the last test left it.
beforeEach(() =>
  isChromium
    ? cdp().send('Input.dispatchMouseEvent', { type: 'mouseMoved', x: 0, y: 0 })
    : movePointer({ x: 0, y: 0 }),
);

/** Lets scroll events, observers and the renders that they cause run. */
export async function frames(count = 3) {
  for (let frame = 0; frame < count; frame += 1) {
    await new Promise(requestAnimationFrame);
  }
}

/** Real input through the browser, with time for the page to answer. */
export const user = Object.fromEntries(
  ['click', 'hover', 'keyboard', 'tab', 'wheel', 'copy', 'paste'].map((action) => [
    action,
    async (...parameters) => {
      await (isChromium ? userEvent : webDriverInput)[action](...parameters);
      await frames(2);
    },
  ]),
);

export function renderReal(props, { Component, wrapper: Inner, ...theme } = {}) {
  const wrapper = ({ children }) => (
    <StoryTheme {...theme}>{Inner ? <Inner>{children}</Inner> : children}</StoryTheme>
  );
  return renderField(props, { Component, wrapper, user });
}

/** Renders a field, tabs to it and opens its list. */
export async function openByKey(props, more) {
  const view = renderReal(props, more);
  await user.tab();
  await user.keyboard('{ArrowDown}');
  return view;
}

export const listbox = () => screen.getByRole('listbox');
export const box = (element) => element.getBoundingClientRect();

export async function scrollTo(top) {
  listbox().scrollTop = top;
  await frames();
}

/** The element that the user sees at a point of the listbox, `y` pixels from its top. */
export const seenAt = (y) =>
  document.elementFromPoint(box(listbox()).left + 40, box(listbox()).top + y);

/** Whether all of an element's height can be seen: not scrolled out, and not covered. */
export function isInView(element) {
  const { left, width, top, bottom } = box(element);
  return [top + 2, bottom - 2].every((y) =>
    element.contains(document.elementFromPoint(left + width / 2, y)),
  );
}

/** Expects rows or headings, and no gap, all the way down the listbox. */
export function expectFilled() {
  for (let y = 10; y < listbox().clientHeight - 10; y += 10) {
    expect(
      seenAt(y).closest('[role="option"], .MuiAutocomplete-groupLabel'),
      `at ${y}px`,
    ).not.toBeNull();
  }
}

export async function setViewport(width, height) {
  await page.viewport(width, height);
  onTestFinished(() => page.viewport(1000, 800));
}

export async function emulateMedia(name, value) {
  await cdp().send('Emulation.setEmulatedMedia', { features: [{ name, value }] });
  onTestFinished(() => cdp().send('Emulation.setEmulatedMedia', { features: [] }));
}

export async function emulateTouch() {
  await cdp().send('Emulation.setTouchEmulationEnabled', { enabled: true });
  onTestFinished(() => cdp().send('Emulation.setTouchEmulationEnabled', { enabled: false }));
}

export async function expectNoViolations() {
  await Promise.allSettled(
    document
      .getAnimations()
      .filter((each) => each instanceof CSSTransition)
      .map(({ finished }) => finished),
  );
  // Landmarks and a first heading are the page's business, not a field's.
  const rules = { region: { enabled: false }, 'target-size': { enabled: true } };
  const { violations } = await axe.run(document.body, { rules });
  expect(
    violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html.slice(0, 200)} ${node.failureSummary}`),
    ),
  ).toEqual([]);
}

/** Text that an input method is still composing. */
export async function compose(text) {
  await cdp().send('Input.imeSetComposition', {
    text,
    selectionStart: text.length,
    selectionEnd: text.length,
  });
  await frames();
}

export async function confirm(text) {
  await cdp().send('Input.insertText', { text });
  await frames();
}

function middleOf(element) {
  const { left, top, width, height } = box(element);
  const { x, y } = toPage(left + width / 2, top + height / 2);
  return { x: Math.round(x), y: Math.round(y) };
}

/**
 * A click at a person's pace: the page renders between down and up, and the mouse stays put.
 * `whileDown` is for Chromium, since the other drivers let go at the end of each call.
 */
export async function clickSlowly(element, whileDown) {
  const point = middleOf(element);
  if (isChromium) {
    const send = (type) =>
      cdp().send('Input.dispatchMouseEvent', { type, ...point, button: 'left', clickCount: 1 });
    await send('mousePressed');
    await frames(5)
      .then(whileDown)
      .finally(() => send('mouseReleased'));
  } else {
    const [down, up] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
    await movePointer(point, down, { type: 'pause', duration: 200 }, up);
  }
  await frames();
}

/** Needs `emulateTouch`. */
export async function tap(element) {
  const touchPoints = [middleOf(element)];
  await cdp().send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints });
  await cdp().send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await frames(5);
}
