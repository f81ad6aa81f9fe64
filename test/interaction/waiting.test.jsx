// Keys that come before the rows for their text.
import { act, configure, fireEvent, getConfig, screen } from '@testing-library/react';
import {
  AsyncAutocomplete,
  AutocompleteField,
  AutocompletePicker,
  useAsyncOptions,
} from 'mui-autocomplete-kit';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { takeErrorsOf } from '../support/console.js';
import { deferredMock, flush } from '../support/deferred.js';
import { activeText, alert, make, renderField, renderInForm } from '../support/field.jsx';

/** A remote field whose open list shows Vila and Oslo. */
async function openRemote(props) {
  const loadOptions = deferredMock();
  const view = renderInForm({ loadOptions, debounceMs: 0, ...props }, AsyncAutocomplete);
  const requestFor = (query) =>
    loadOptions.pending.findLast(({ parameters }) => parameters[0] === query);
  await view.user.keyboard('{Tab}{ArrowDown}');
  await requestFor('').resolve(['Vila', 'Oslo']);
  return {
    ...view,
    answer: (query, options) => requestFor(query).resolve(options),
    async fail(query) {
      await requestFor(query).reject(new Error());
      takeErrorsOf('loadOptions');
    },
  };
}

describe('over old rows', () => {
  it('Down and Enter act on the answer', async () => {
    const { user, answer, input, values } = await openRemote();
    await user.keyboard('hel{ArrowDown}{ArrowDown}{Enter}');
    expect([activeText(), values()]).toEqual([null, []]);
    await answer('hel', ['Helena', 'Helsinki']);
    expect([values(), input.value]).toEqual([['Helsinki'], 'Helsinki']);
  });

  it('more typing drops the moves before it', async () => {
    const { user, answer } = await openRemote();
    await user.keyboard('he{ArrowDown}l');
    await answer('hel', ['Helena', 'Helsinki']);
    expect(activeText()).toBeNull();
  });

  it('a click still picks, in place of the keys', async () => {
    const { user, answer, values } = await openRemote();
    await user.keyboard('hel{ArrowDown}{Enter}');
    await user.click(screen.getByRole('option', { name: 'Oslo' }));
    await answer('hel', ['Helsinki']);
    expect(values()).toEqual(['Oslo']);
  });

  it('a click adds to many values, and the keys go on', async () => {
    const { user, answer, values } = await openRemote({ multiple: true });
    await user.keyboard('hel{ArrowDown}{Enter}');
    await user.click(screen.getByRole('option', { name: 'Oslo' }));
    await answer('hel', ['Helsinki']);
    expect(values().at(-1)).toEqual(['Oslo', 'Helsinki']);
  });

  it('a pointer that brushes a row has no say', async () => {
    const { user, answer, values } = await openRemote({ multiple: true, autoHighlight: true });
    await user.keyboard('bergen{Enter}');
    await user.hover(screen.getByRole('option', { name: 'Oslo' }));
    await user.keyboard('york{Enter}');
    await answer('bergen', ['Bergen']);
    await answer('york', ['New York']);
    expect(values().at(-1)).toEqual(['Bergen', 'New York']);
  });

  it('a failure drops the keys and keeps the text', async () => {
    const { user, fail, answer, input, values, submitted } = await openRemote();
    await user.keyboard('hel{ArrowDown}{Enter}');
    await fail('hel');
    expect([input.value, values(), submitted()]).toEqual(['hel', [], []]);
    await user.click(screen.getByRole('button', { name: 'Retry' }));
    await answer('hel', ['Helsinki']);
    expect([activeText(), values()]).toEqual([null, []]);
  });

  it('Shift+Enter selects all of the answer', async () => {
    const { user, answer, values } = await openRemote({ multiple: true, showSelectAll: true });
    await user.keyboard('hel{Shift>}{Enter}{/Shift}');
    await answer('hel', ['Helena', 'Helsinki']);
    expect(values()).toEqual([['Helena', 'Helsinki']]);
  });

  it('a pasted list keeps its place among the keys', async () => {
    const { user, answer, values } = await openRemote({ multiple: true, autoHighlight: true });
    await user.keyboard('hel{Enter}');
    await user.paste('Rome\nBern');
    await answer('hel', ['Helsinki']);
    await answer('Rome', ['Rome']);
    await answer('Bern', ['Bern']);
    expect(values().at(-1)).toEqual(['Helsinki', 'Rome', 'Bern']);
  });

  it('Backspace removes the chip of the Enter before it', async () => {
    const props = { multiple: true, autoHighlight: true, defaultValue: ['Oslo'] };
    const { user, answer, field } = await openRemote(props);
    await user.keyboard('hel{Enter}{Backspace}');
    await answer('hel', ['Helsinki']);
    expect(field.getSelection()).toEqual(['Oslo']);
  });

  it('keys go on after the user has left, and open no list', async () => {
    const { user, answer, input, values } = await openRemote({ multiple: true });
    await user.keyboard('hel{ArrowDown}{Enter}ber{ArrowUp}{Enter}x{Tab}');
    await answer('hel', ['Helsinki']);
    expect(screen.queryByRole('listbox')).toBeNull();
    await answer('ber', ['Bergen', 'Bern']);
    expect([values().at(-1), input.value]).toEqual([['Helsinki', 'Bern'], '']);
    expect(screen.getByRole('textbox', { name: 'Next' })).toHaveFocus();
  });

  it('a long run of cached answers is no endless loop to React', async () => {
    const { user, answer, input, values } = await openRemote({ autoHighlight: true });
    await user.keyboard('a');
    await answer('a', ['Aa']);
    await user.keyboard('{Enter}b{Enter}');
    for (let turn = 0; turn < 30; turn += 1) {
      fireEvent.change(input, { target: { value: turn % 2 ? 'b' : 'a' } });
      fireEvent.keyDown(input, { key: 'Enter' });
    }
    await answer('b', ['Bb']);
    expect(values()).toEqual(Array(16).fill(['Aa', 'Bb']).flat());
  });
});

it('keeps the active row while a page loads, if the app rewrites the query', async () => {
  const loadOptions = deferredMock();
  function Field(props) {
    const remote = useAsyncOptions({ loadOptions, debounceMs: 0 });
    const onQueryChange = (query) => remote.onQueryChange(query.toUpperCase());
    return <AutocompleteField {...props} {...remote} onQueryChange={onQueryChange} />;
  }
  const { user } = renderField({}, { Component: Field });
  await user.keyboard('{Tab}o');
  await loadOptions.pending[0].resolve({ options: ['Oslo'], nextCursor: 2 });
  await user.keyboard('{ArrowDown}');
  expect([loadOptions.pending.length, activeText()]).toEqual([2, 'Oslo']);
});

it('keeps a value that is scanned again, at any speed', async () => {
  const { user, answer, field, input } = await openRemote({ multiple: true, autoHighlight: true });
  for (const [code, name] of [
    ['49', 'Germany'],
    ['351', 'Portugal'],
    ['49', 'Germany'],
  ]) {
    await user.keyboard(code);
    await answer(code, [name]);
    await user.keyboard('{Enter}');
  }
  expect([field.getSelection(), input.value]).toEqual([['Germany', 'Portugal'], '']);
});

describe('Tab before its hint', () => {
  it('takes the hint, and the next keys follow', async () => {
    const { user, answer, input, values } = await openRemote({ multiple: true, showHint: true });
    await user.keyboard('hel{Tab}be');
    await answer('hel', ['Helsinki']);
    await screen.findByDisplayValue('be');
    expect(values()).toEqual([['Helsinki']]);
    expect(input).toHaveFocus();
  });

  it('goes on to the next field with those keys, if there is none', async () => {
    // Not answered inside `act`, where user-event cannot have the focus moved.
    let answer;
    const loadOptions = () => new Promise((resolve) => (answer = resolve));
    const props = { loadOptions, debounceMs: 0, showHint: true };
    const { user, values } = renderInForm(props, AsyncAutocomplete);
    await user.keyboard('{Tab}xyz{Tab}be');
    // user-event would start an `act` for that move inside React's commit, which React 18 warns of.
    const { eventWrapper } = getConfig();
    configure({ eventWrapper: (dispatch) => dispatch() });
    onTestFinished(() => configure({ eventWrapper }));
    answer([]);
    expect(await screen.findByDisplayValue('be')).toHaveAccessibleName('Next');
    expect(values()).toEqual([]);
  });
});

describe('a named field', () => {
  it.each([
    ['Helsinki', ['Helsinki']],
    ['Hel', ['Oslo']],
  ])('has a click on Save wait for the search for "%s"', async (text, sent) => {
    const { user, answer, save, submitted } = await openRemote({
      name: 'city',
      defaultValue: 'Oslo',
    });
    await user.keyboard(`{Control>}a{/Control}${text}`);
    await save();
    expect(submitted()).toEqual([]);
    await answer(text, ['Helsinki']);
    expect(submitted()).toEqual([sent]);
  });

  it('asks the server about a label that was typed into a closed list', async () => {
    const { user, answer, values } = await openRemote({ name: 'city' });
    await user.keyboard('Helsinki{Escape}{Enter}');
    await answer('Helsinki', ['Helsinki']);
    expect(values()).toEqual(['Helsinki']);
  });
});

describe('a creation that never ends', () => {
  async function paste(props) {
    const onCreate = deferredMock();
    const view = renderInForm({
      name: 'city',
      multiple: true,
      options: ['Oslo'],
      defaultValue: ['Oslo'],
      createOnBlur: true,
      onCreate,
      ...props,
    });
    await view.user.click(view.input);
    await view.user.paste('a\nb\nc');
    return { ...view, onCreate };
  }

  it.each([
    ['Clear', ({ field }) => field.clear(), []],
    ['Escape with the list closed', ({ user }) => user.keyboard('{Escape}{Escape}'), ['Oslo']],
    [
      'Escape in an inline list',
      ({ user }) => user.keyboard('{Escape}'),
      ['Oslo'],
      { inline: true },
    ],
  ])('is given up by %s', async (_, getOut, value, props) => {
    const view = await paste(props);
    const { onCreate, field, save, submitted } = view;
    await getOut(view);
    await save();
    expect(submitted()).toEqual([value]);

    await onCreate.pending[0].resolve('a');
    expect([field.getSelection(), onCreate.mock.calls.length]).toEqual([value, 1]);
    await view.user.clear(view.input);
    await field.open();
    expect(field.getOptions()).toEqual(['Oslo', 'a']);
  });

  it('outlasts the Escape that closes the list', async () => {
    const { user, onCreate } = await paste();
    await user.keyboard('{Escape}');
    await onCreate.pending[0].resolve('a');
    expect(onCreate).toHaveBeenCalledTimes(2);
  });

  it('is given up by Escape on the button of a picker', async () => {
    const onCreate = deferredMock();
    const { user, field, values } = renderInForm({ options: [], onCreate }, AutocompletePicker);
    await field.type('Kiwi');
    await user.keyboard('{Enter}{Escape}{Escape}');
    await onCreate.pending[0].resolve(make('Kiwi'));
    expect(values()).toEqual([]);
  });
});

it('fails a paste after one time-out of a dead server', async () => {
  const loadOptions = vi.fn(() => new Promise(() => {}));
  const props = { multiple: true, loadOptions, timeoutMs: 1, onLoadError() {} };
  const { input } = renderField(props, { Component: AsyncAutocomplete });
  const labels = Array.from({ length: 20 }, (_, index) => `City ${index}`);
  act(() => input.focus());
  fireEvent.paste(input, { clipboardData: { getData: () => labels.join('\n') } });
  await screen.findByRole('alert');
  await flush();
  expect([loadOptions.mock.calls.length, input.value]).toEqual([1, labels.join('\t')]);
  expect(alert()).toMatch(/^Could not add "City 0/);
});
