import { screen } from '@testing-library/react';
import { AutocompleteField, AutocompletePicker } from 'mui-autocomplete-kit';
import * as React from 'react';
import { describe, expect, it, vi } from 'vitest';
import {
  box,
  clickSlowly,
  emulateTouch,
  isChromium,
  renderReal,
  tap,
  user,
} from '../support/browser.jsx';
import { fruits, make, numbered } from '../support/field.jsx';

const LONG = 'a-text-that-takes-up-a-line';
const many = numbered(8);
const chips = { multiple: true, options: fruits, defaultValue: fruits.slice(0, 2) };

/** Shows an error once it is left, as a form library does. */
const withError = (Component) =>
  function Validated(props) {
    const [isTouched, setTouched] = React.useState(false);
    const helperText = isTouched && 'This field is required';
    return <Component {...props} helperText={helperText} onBlur={() => setTouched(true)} />;
  };

const CASES = [
  ['a created chip', { ...chips, onCreate: make, createOnBlur: true }, 'Kiwifruit'],
  ['limitTags', { multiple: true, options: many, defaultValue: many, limitTags: 1 }, ''],
  ['long text that is dropped', chips, LONG],
  ['a message', { onCreate: make, createOnBlur: true, validateCreate: () => 'Not that' }, 'x'],
  ['a form’s error', {}, '', withError(AutocompleteField)],
  ['a picker’s error', {}, '', withError(AutocompletePicker)],
];

/** A focused field above a button that is lower than any change of the field's height. */
async function renderAboveButton(props, text, Component) {
  const onSend = vi.fn();
  const wrapper = ({ children }) => (
    <div style={{ width: 340 }}>
      {children}
      <button style={{ display: 'block', height: 16, marginLeft: 200 }} onClick={onSend}>
        Send
      </button>
    </div>
  );
  // The popup must not cover the button.
  const slotProps = { popper: { style: { width: 100 }, placement: 'bottom-start' } };
  renderReal({ options: fruits, slotProps, ...props }, { wrapper, Component });
  await user.keyboard(`{Tab}${text}`);
  const send = screen.getByRole('button', { name: 'Send' });
  return { onSend, send, top: box(send).top };
}

describe.each(CASES)('when leaving changes the height by %s', (_, props, text, Component) => {
  it('a click lands, and the field then takes its new height', async () => {
    const { onSend, send, top } = await renderAboveButton(props, text, Component);
    await clickSlowly(send);
    expect(onSend).toHaveBeenCalledOnce();
    expect(box(send).top).not.toBe(top);
  });

  it.runIf(isChromium)('a tap lands', async () => {
    await emulateTouch();
    const { onSend, send, top } = await renderAboveButton(props, text, Component);
    await tap(send);
    expect(onSend).toHaveBeenCalledOnce();
    expect(box(send).top).not.toBe(top);
  });
});

it('takes its new height at once when it is left by key', async () => {
  const { send, top } = await renderAboveButton(...CASES[1].slice(1));
  await user.tab();
  expect(box(send).top).toBeLessThan(top);
});

it.runIf(isChromium)(
  'lets go of its height if the end of the press never reaches the page',
  async () => {
    const { send, top } = await renderAboveButton(...CASES[1].slice(1));
    await clickSlowly(send, async () => {
      expect(box(send).top).toBe(top);
      // As after the menu of a native `select`.
      document.body.dispatchEvent(new PointerEvent('pointermove', { bubbles: true, buttons: 0 }));
      expect(box(send).top).toBeLessThan(top);
    });
  },
);
