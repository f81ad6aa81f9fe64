// Entered text that is still on its way into the value when something else happens.
import { act, render, screen, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { AsyncAutocomplete, AutocompleteField } from 'mui-autocomplete-kit';
import * as React from 'react';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { deferredMock, flush } from '../support/deferred.js';
import { alert, fruits, make, renderField } from '../support/field.jsx';

const refuseBad = (text) => (text === 'bad' ? 'Not that' : undefined);

/** Pastes into a field of many ids, in a form. */
async function paste(text, props, Component) {
  const onSubmit = vi.fn((event) => event.preventDefault());
  const wrapper = ({ children }) => (
    <form onSubmit={onSubmit}>
      {children}
      <button>Save</button>
    </form>
  );
  const view = renderField(
    { options: fruits, getOptionValue: 'id', multiple: true, delimiters: [','], ...props },
    { wrapper, Component },
  );
  await view.user.tab();
  await view.user.paste(text);
  await flush();
  return { ...view, onSubmit, save: () => view.user.click(screen.getByText('Save')) };
}

describe('a paste that waits for onCreate', () => {
  it('goes back into the input when the source changes', async () => {
    const onCreate = deferredMock();
    const { input, update, values } = await paste('Apple,kiwi,lime', { onCreate });
    update({ sourceKey: 'other' });
    await onCreate.pending[0].resolve(make('kiwi'));
    expect([input.value, values()]).toEqual(['Apple, kiwi, lime', []]);
    expect(alert()).toMatch(/Apple, kiwi, lime/);
  });

  it.runIf(React.Activity)('goes on while the field is hidden', async () => {
    const Hideable = ({ mode, ...props }) => (
      <React.Activity mode={mode}>
        <AutocompleteField {...props} />
      </React.Activity>
    );
    const onCreate = deferredMock();
    const { input, update, values } = await paste('Apple,kiwi,lime', { onCreate }, Hideable);
    await onCreate.pending[0].resolve(make('kiwi'));
    update({ mode: 'hidden' });
    await onCreate.pending[1].resolve(make('lime'));
    expect(values()).toEqual([[1, 'new kiwi', 'new lime']]);
    update({ mode: 'visible' });
    await flush();
    expect([input.value, alert(), values().length]).toEqual(['', undefined, 1]);
  });

  it('forgets a refusal that was mended meanwhile, and lets the submit go on', async () => {
    const onCreate = deferredMock();
    const props = { onCreate, validateCreate: refuseBad };
    const { user, save, onSubmit } = await paste('good,bad', props);
    await user.keyboard('{Backspace>3/}');
    await save();
    await onCreate.pending[0].resolve(make('good'));
    expect([onSubmit.mock.calls.length, alert()]).toEqual([1, undefined]);
  });

  it('does not pin a refusal on the mended text', async () => {
    const onCreate = deferredMock();
    const { user, input } = await paste('good,bad', { onCreate, validateCreate: refuseBad });
    await user.keyboard('ge');
    await onCreate.pending[0].resolve(make('good'));
    expect([input.value, alert()]).toEqual(['badge', undefined]);
  });

  it('stops the submit at a refusal that still stands', async () => {
    const onCreate = deferredMock();
    const { save, onSubmit } = await paste('good,bad', { onCreate, validateCreate: refuseBad });
    await save();
    await onCreate.pending[0].resolve(make('good'));
    expect([onSubmit.mock.calls.length, alert()]).toEqual([0, 'Not that']);
  });
});

describe('a list that is left in the input', () => {
  it('outlasts an edit and a blur, and stops a submit while some of it is refused', async () => {
    const { user, input, save, onSubmit, values } = await paste('Applee,Cherryy');
    await user.keyboard('{Backspace}');
    await save();
    expect([values(), input.value, onSubmit.mock.calls.length]).toEqual([[], 'Applee, Cherry', 0]);
    expect(alert()).toBe('No option is named "Applee".');
  });

  it('is not created by leaving the field', async () => {
    const onCreate = vi.fn(() => null);
    const { user, input } = await paste('kiwi,lime', { onCreate });
    await user.tab();
    expect([onCreate.mock.calls.length, input.value]).toEqual([2, 'kiwi, lime']);
  });
});

describe('a field that turns read-only', () => {
  it('lets a submit pass text that can no longer be mended', async () => {
    const { update, save, onSubmit } = await paste('kiwi,');
    update({ readOnly: true });
    await save();
    expect(onSubmit).toHaveBeenCalledOnce();
  });

  it('commits nothing on blur', async () => {
    const { update, save, values } = await paste('kiwi', { onCreate: make, createOnBlur: true });
    update({ readOnly: true });
    await save();
    expect(values()).toEqual([]);
  });
});

describe('remote options', () => {
  it('abort a look-up on unmount, and do not retry it', async () => {
    const loadOptions = deferredMock();
    const props = { options: undefined, loadOptions, retries: 2 };
    const { unmount } = await paste('kiwi,lime', props, AsyncAutocomplete);
    const [query, { signal }] = loadOptions.pending[0].parameters;
    unmount();
    await flush();
    expect([query, signal.aborted, loadOptions.mock.calls.length]).toEqual(['kiwi', true, 1]);
  });

  it('do not take a created option for the answer', async () => {
    const { user, update, field } = await paste('kiwi,', { options: [], onCreate: make });
    update({ loading: true });
    await user.keyboard('Apple');
    expect(screen.queryByText('Add "Apple"')).toBeNull();
    update({ options: fruits });
    expect(field.getOptions()).toEqual(['Apple']);
  });

  it('go on with a look-up while a Suspense fallback shows', async () => {
    const never = React.lazy(() => new Promise(() => {}));
    const Suspending = ({ suspends, ...props }) => (
      <React.Suspense fallback={null}>
        <AsyncAutocomplete {...props} />
        {suspends && React.createElement(never)}
      </React.Suspense>
    );
    const loadOptions = deferredMock();
    const { update, values } = await paste(
      'Apple,',
      { options: undefined, loadOptions },
      Suspending,
    );
    update({ suspends: true });
    await flush();
    update({ suspends: false });
    await loadOptions.pending[0].resolve(fruits);
    expect(values()).toEqual([[1]]);
  });
});

it('holds a submit and follows a reset inside a shadow root', async () => {
  const host = document.body.appendChild(document.createElement('div'));
  onTestFinished(() => host.remove());
  const container = host.attachShadow({ mode: 'open' }).appendChild(document.createElement('div'));
  const [onCreate, onSubmit] = [deferredMock(), vi.fn((event) => event.preventDefault())];
  render(
    <form onSubmit={onSubmit}>
      <AutocompleteField label="Field" options={fruits} onCreate={onCreate} />
    </form>,
    { container },
  );
  const input = within(container).getByRole('combobox');
  await userEvent.type(input, 'kiwi{Enter}', { delay: null });
  act(() => input.form.requestSubmit());
  expect(onSubmit).not.toHaveBeenCalled();
  await onCreate.pending[0].resolve(make('kiwi'));
  expect(onSubmit).toHaveBeenCalledOnce();
  act(() => input.form.reset());
  expect(input).toHaveValue('');
});
