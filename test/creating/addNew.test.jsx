import { screen } from '@testing-library/react';
import { CreatableAutocomplete } from 'mui-autocomplete-kit';
import { expect, it, vi } from 'vitest';
import { takeErrorsOf } from '../support/console.js';
import { deferredMock } from '../support/deferred.js';
import { activeText, alert, fruits, make, renderField } from '../support/field.jsx';

async function open(props) {
  const onCreate = deferredMock();
  const view = renderField({ options: fruits, showCreateOption: 'always', onCreate, ...props });
  await view.field.open();
  return { ...view, onCreate, add: () => view.user.click(screen.getByText('Add new…')) };
}

it.each([
  ['one value', { defaultValue: fruits[0] }, make('Kiwi')],
  ['many', { multiple: true, groupBy: 'label' }, [make('Kiwi')]],
])('is last, and creates from no text, unvalidated: %s', async (_, props, value) => {
  const { field, onCreate, add, onChange } = await open({ ...props, validateCreate: () => 'No' });
  expect(field.getOptions()).toEqual(['Apple', 'Banana', 'Cherry', 'Add new…']);
  await add();
  await add();
  expect(onCreate.mock.calls).toEqual([['']]);
  await onCreate.pending[0].resolve(make('Kiwi'));
  expect(onChange.mock.calls.map((call) => call.slice(1, 3))).toEqual([[value, 'createOption']]);
  expect(field.getSelection()).toEqual(['Kiwi']);
});

it('takes the typed text', async () => {
  const { field } = await open();
  await field.type('ch');
  expect(field.getOptions()).toEqual(['Cherry', 'Add "ch"']);
});

it.each([{ options: [] }, { minQueryLength: 2 }])(
  'does not light up by itself with %o',
  async (props) => {
    const { field, user, onCreate } = await open({ ...props, autoHighlight: true });
    expect([field.getOptions(), activeText()]).toEqual([['Add new…'], null]);
    await user.keyboard('{ArrowDown}{Enter}');
    expect(onCreate.mock.calls).toEqual([['']]);
  },
);

it('leaves the value when it is cancelled or fails, and stops no submit', async () => {
  const onSubmit = vi.fn((event) => event.preventDefault());
  const onCreate = deferredMock();
  const { field, user, input, values } = renderField(
    { options: fruits, defaultValue: fruits[0], showCreateOption: 'always', onCreate },
    {
      wrapper: ({ children }) => (
        <form onSubmit={onSubmit}>
          {children}
          <button>Save</button>
        </form>
      ),
    },
  );
  await field.open();
  await user.click(screen.getByText('Add new…'));
  await onCreate.pending[0].resolve(null);
  expect(alert()).toBeUndefined();
  await user.click(screen.getByText('Add new…'));
  await onCreate.pending[1].reject(new Error());
  takeErrorsOf('onCreate');
  expect([alert(), input.value, values()]).toEqual(['Could not add the option.', 'Apple', []]);
  await user.click(screen.getByText('Save'));
  expect(onSubmit).toHaveBeenCalledOnce();
});

it('makes no empty option where strings need no onCreate', async () => {
  const { field, user, values } = renderField(
    { options: ['a'], showCreateOption: 'always' },
    { Component: CreatableAutocomplete },
  );
  await field.open();
  await user.click(screen.getByText('Add new…'));
  expect(values()).toEqual([]);
});
