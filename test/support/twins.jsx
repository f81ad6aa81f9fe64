// Drives MUI's Autocomplete and the kit's field alike, and records all that an app could observe.
import { isDeepStrictEqual as isEqual } from 'node:util';
import Autocomplete from '@mui/material/Autocomplete';
import { cleanup, fireEvent, render } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { AutocompleteField } from 'mui-autocomplete-kit';
import { takeLogs } from './console.js';
import { fruits } from './field.jsx';

/** A bare input, since a TextField would take most of the time. */
export function renderBareInput(params) {
  const { ref, startAdornment, endAdornment } = params.slotProps?.input ?? params.InputProps;
  return (
    <div ref={ref}>
      {startAdornment}
      <input {...(params.slotProps?.htmlInput ?? params.inputProps)} />
      {endAdornment}
    </div>
  );
}

const rows = () => [...document.querySelectorAll('[role="option"]')];

const CALLBACKS = ['onChange', 'onInputChange', 'onOpen', 'onClose', 'onHighlightChange'];

/** Leaves out the calls that only MUI makes, and that tell an app nothing. */
function withoutNoise(calls) {
  const isRepeat = (index) => JSON.stringify(calls[index]) === JSON.stringify(calls[index - 1]);
  const isIdle = ([name, , , reason]) =>
    name === 'onHighlightChange' &&
    (reason === 'auto' || (rows().length === 0 && reason === 'keyboard'));
  return calls.filter((call, index) => !isRepeat(index) && !isIdle(call));
}

const textOf = (element) => element?.textContent ?? null;

/**
 * Returns what was seen after each step. A step is keys to press, `{ props }`, `{ press }` with a
 * selector, or `{ click }`, `{ hover }` or `{ swipe }` (a touch scroll, then Enter) with a row's
 * index or text. With `expected`, it stops after the first step that differs from that.
 */
export async function observe(Component, firstProps, steps, expected) {
  let calls = [];
  const recorders = CALLBACKS.map((name) => [
    name,
    (event, ...rest) => calls.push([name, event?.type ?? null, ...rest]),
  ]);
  function onSubmit(event) {
    event.preventDefault();
    calls.push(['onSubmit']);
  }
  let props = {
    options: fruits,
    renderInput: renderBareInput,
    ...Object.fromEntries(recorders),
    ...firstProps,
  };
  const page = () => (
    <form onSubmit={onSubmit}>
      <Component {...props} />
      <button />
    </form>
  );
  const view = render(page(), { reactStrictMode: false });
  const input = document.querySelector('input');
  const user = userEvent.setup({ delay: null, pointerEventsCheck: 0, skipHover: true });

  async function take(step) {
    const target = step.click ?? step.hover ?? step.swipe;
    const row = rows().find((each, index) => target === index || target === textOf(each));
    const pressed = step.press && document.querySelector(step.press);
    if (typeof step === 'string') {
      await user.keyboard(step);
    } else if (step.props) {
      props = { ...props, ...step.props };
      view.rerender(page());
    } else if (pressed) {
      await user.click(pressed);
    } else if (row && 'swipe' in step) {
      fireEvent.touchStart(row);
      fireEvent.scroll(row.closest('[role="listbox"]'));
      await user.keyboard('{Enter}');
    } else if (row && row.getAttribute('aria-disabled') !== 'true') {
      await ('click' in step ? user.click(row) : user.hover(row));
    }
  }

  await user.tab();
  const seen = [];
  calls = [];
  for (const step of steps) {
    await take(step);
    seen.push({
      step,
      calls: Component === Autocomplete ? withoutNoise(calls) : calls,
      text: input.value,
      isOpen: document.querySelector('.Mui-expanded') !== null,
      hasFocus: input === document.activeElement,
      chips: [...document.querySelectorAll('.MuiChip-root')].map(textOf),
      rows: rows().map(textOf),
      selected: rows()
        .filter((row) => row.getAttribute('aria-selected') === 'true')
        .map(textOf),
      active: textOf(document.querySelector('[role="option"].Mui-focused')),
    });
    calls = [];
    if (expected && !isEqual(seen.at(-1), expected[seen.length - 1])) {
      break;
    }
  }
  cleanup();
  return seen;
}

/** What each component did. Only MUI's may warn, as older versions do of a value with no option. */
export async function observeBoth(props, steps, { untilDifferent } = {}) {
  const mui = await observe(Autocomplete, props, steps);
  takeLogs();
  return { mui, kit: await observe(AutocompleteField, props, steps, untilDifferent && mui) };
}
