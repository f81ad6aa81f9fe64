import { screen, waitFor } from '@testing-library/react';
import { AutocompletePicker } from 'mui-autocomplete-kit';
import * as React from 'react';
import { expect, it, vi } from 'vitest';
import { frames, renderReal, user } from '../support/browser.jsx';
import { fruits, make } from '../support/field.jsx';

/** What a browser does as its window loses the focus. An automated one never does by itself. */
async function switchWindow(input) {
  const hasFocus = vi.spyOn(window.top.document, 'hasFocus').mockReturnValue(false);
  input.dispatchEvent(new FocusEvent('focusout', { bubbles: true }));
  window.dispatchEvent(new FocusEvent('blur'));
  await frames();
  hasFocus.mockRestore();
  input.dispatchEvent(new FocusEvent('focusin', { bubbles: true }));
  await frames();
}

it.each([
  [{}, []],
  [{ onCreate: make, createOnBlur: true }, [make('Kiwi')]],
  [{ freeSolo: true, name: 'fruit', multiple: true }, [['Kiwi']]],
])('does not take a switch of windows for leaving: %j', async (props, changes) => {
  const { input, values } = renderReal({ options: fruits, ...props });
  await user.keyboard('{Tab}Ki');
  await switchWindow(input);
  await user.keyboard('wi');
  expect([input.value, values()]).toEqual(['Kiwi', []]);
  await user.click(document.body);
  expect(values()).toEqual(changes);
});

it.each([
  ['at once', (set) => set()],
  ['a moment later', (set) => setTimeout(set, 50)],
])('gives a picker its focus back after a pick that suspends %s', async (_, schedule) => {
  let load;
  const Details = React.lazy(() => new Promise((resolve) => (load = resolve)));
  function Page(props) {
    const [value, setValue] = React.useState(null);
    return (
      <React.Suspense fallback="Waiting">
        <AutocompletePicker
          {...props}
          value={value}
          onChange={(_, next) => schedule(() => setValue(next))}
        />
        {value && <Details />}
      </React.Suspense>
    );
  }
  renderReal({ options: fruits }, { Component: Page });
  await user.keyboard('{Tab}{Enter}');
  await user.keyboard('{ArrowDown}{Enter}');
  await screen.findByText('Waiting');
  await frames(5);
  load({ default: () => 'Details' });
  await waitFor(() => expect(screen.getByRole('button', { name: 'Field Apple' })).toHaveFocus());
});
