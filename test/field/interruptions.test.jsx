// Entered text that is still on its way into the value when something else happens.
import { act, render, screen, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { AsyncAutocomplete, AutocompleteField } from 'mui-autocomplete-kit';
import * as React from 'react';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { deferredMock, flush } from '../support/deferred.js';
import { fruits, renderField } from '../support/field.jsx';

const make = (text) => ({ id: `new ${text}`, label: text });
const alert = () => screen.queryByRole('alert')?.textContent;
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

  it.runIf(React.Activity)('goes back into the input of a field that was hidden', async () => {
    const Hideable = ({ mode, ...props }) => (
      <React.Activity mode={mode}>
        <AutocompleteField {...props} />
      </React.Activity>
    );
    const { input, update } = await paste('kiwi,lime', { onCreate: deferredMock() }, Hideable);
    update({ mode: 'hidden' });
    update({ mode: 'visible' });
    await flush();
    expect(input).toHaveValue('kiwi, lime');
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

it('keeps what is unmended of a refused list when the user leaves', async () => {
  const { user, input, save, onSubmit, values } = await paste('Applee,Cherryy');
  await user.keyboard('{Backspace}');
  await save();
  expect([values(), input.value, onSubmit.mock.calls.length]).toEqual([[[3]], 'Applee', 0]);
  expect(alert()).toMatch(/Applee/);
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

  it('do not ask a new source to resolve free text', async () => {
    const resolveOptions = vi.fn(async () => []);
    const { update } = await paste('kiwi,', { freeSolo: true, resolveOptions });
    update({ sourceKey: 'other' });
    await flush();
    expect(screen.getByRole('button', { name: 'kiwi' })).toBeVisible();
    expect(resolveOptions).not.toHaveBeenCalled();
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
