import { virtual } from '@guidepup/virtual-screen-reader';
import Dialog from '@mui/material/Dialog';
import { act, screen, waitFor } from '@testing-library/react';
import { AsyncAutocomplete } from 'mui-autocomplete-kit';
import { afterEach, expect, it } from 'vitest';
import { takeErrorsOf } from '../support/console.js';
import { deferredMock } from '../support/deferred.js';
import { fruits, numbered, renderField } from '../support/field.jsx';

afterEach(() => virtual.stop());

const spoken = async () =>
  (await virtual.spokenPhraseLog())
    .filter((phrase) => /^polite: ./.test(phrase))
    .map((phrase) => phrase.slice(8));
const hears = (...phrases) => waitFor(async () => expect(await spoken()).toEqual(phrases));
const settle = () => act(() => new Promise((resolve) => setTimeout(resolve, 700)));

async function listen(props, more) {
  const view = renderField({ options: fruits, ...props }, more);
  await virtual.start({ container: document.body });
  return view;
}

it('names the listbox of a field that has only an aria-label', async () => {
  const { user } = await listen({ label: undefined, 'aria-label': 'Fruit' });
  await user.click(screen.getByRole('combobox', { name: 'Fruit' }));
  expect(screen.getByRole('listbox', { name: 'Fruit' })).not.toHaveAttribute('aria-labelledby');
});

it('speaks the count once typing settles, from inside a modal', async () => {
  const { field } = await listen(
    {},
    { wrapper: ({ children }) => <Dialog open>{children}</Dialog> },
  );
  expect(screen.getByRole('dialog').querySelector('[aria-live="polite"]')).toBeEmptyDOMElement();
  await field.type('che');
  await hears('1 result');
});

it('says that nothing matches once, whichever of MUI and the kit does it', async () => {
  const { field, user } = await listen();
  await field.type('a');
  await hears('2 results');
  await user.keyboard('zz');
  await settle();
  expect((await spoken()).slice(1)).toEqual([expect.stringMatching(/^(No options|0 results)$/)]);
});

it('tells the selection on focus, and each change of it', async () => {
  const { field, user } = await listen({
    multiple: true,
    defaultValue: [fruits[0]],
    onCreate: (label) => ({ label }),
    open: false,
  });
  await user.tab();
  await hears('Selected: Apple');
  await user.paste('Banana\nCherry');
  await field.remove('Apple');
  await user.keyboard('Kiwi{Enter}');
  await hears('Selected: Apple', 'Added Banana, Cherry', 'Removed Apple', 'Created Kiwi');
});

it('counts values that are too many to read', async () => {
  const { user } = await listen({ multiple: true, defaultValue: numbered(1200) });
  await user.tab();
  await hears('Selected: 1,200 values');
});

it('counts values whose labels have yet to arrive', async () => {
  const { user } = await listen({
    multiple: true,
    getOptionValue: 'id',
    value: [8, 9],
    resolveOptions: deferredMock(),
  });
  await user.tab();
  await hears('Selected: 2 values');
});

it('speaks of loading, more rows and failure', async () => {
  const loadOptions = deferredMock();
  const { user, input } = await listen(
    { options: undefined, loadOptions },
    { Component: AsyncAutocomplete },
  );
  await user.click(input);
  await hears('Loading results');
  await loadOptions.pending[0].resolve({ options: numbered(20), nextCursor: 1, total: 90 });
  await hears('Loading results', '90 results');
  await user.keyboard('{End}');
  await loadOptions.pending[1].resolve({ options: numbered(40).slice(20), nextCursor: 2 });
  await hears('Loading results', '90 results', '20 more results loaded');
  await user.keyboard('{End}');
  await loadOptions.pending[2].reject(new Error());
  await hears('Loading results', '90 results', '20 more results loaded', 'Loading failed');
  expect(takeErrorsOf('loadOptions')).toHaveLength(1);
});

it('is silent while it does not have the focus', async () => {
  const { update } = await listen({ inline: true, multiple: true, value: [] });
  update({ value: [fruits[0]], options: fruits.slice(1) });
  await settle();
  expect(await spoken()).toEqual([]);
});
