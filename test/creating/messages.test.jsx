import { screen } from '@testing-library/react';
import { AutocompleteField, AutocompletePicker } from 'mui-autocomplete-kit';
import * as React from 'react';
import { expect, it } from 'vitest';
import { deferredMock } from '../support/deferred.js';
import { alert, fruits, make, renderField } from '../support/field.jsx';

it('takes the cap’s message back when there is room again, and keeps the text', async () => {
  const { user, field, input } = renderField({ options: fruits, multiple: true, maxSelected: 1 });
  await user.tab();
  await user.paste('Apple\nCherry');
  expect(alert()).toBe('You can select only 1 option.');
  await field.remove('Apple');
  await user.tab();
  expect([alert(), input.value]).toEqual([undefined, 'Cherry']);
});

it('shows a refusal in an app that rewrites the text, until the text changes', async () => {
  function Shouting({ forced, ...props }) {
    const [text, setText] = React.useState('');
    return (
      <AutocompleteField
        {...props}
        inputValue={forced ?? text}
        onInputChange={(_, next) => setText(next.toUpperCase())}
      />
    );
  }
  const { user, input, update } = renderField(
    { options: fruits, multiple: true },
    { Component: Shouting },
  );
  await user.tab();
  await user.paste('apple\nkiwi');
  await user.tab();
  expect([input.value, alert()]).toEqual(['KIWI', 'No option is named "kiwi".']);
  update({ forced: 'OTHER' });
  expect(alert()).toBeUndefined();
});

it('lists a creation that a newer one replaced', async () => {
  const onCreate = deferredMock();
  const { field, user, values } = renderField({ options: [], onCreate });
  await user.keyboard('{Tab}Kiwi{Enter}{Backspace>4/}Lime{Enter}');
  await onCreate.pending[1].resolve(make('Lime'));
  await onCreate.pending[0].resolve(make('Kiwi'));
  await field.open();
  expect([values(), field.getOptions()]).toEqual([[make('Lime')], ['Lime', 'Kiwi']]);
});

it('lets picking the current value again win over a creation, in a picker', async () => {
  const onCreate = deferredMock();
  const { field, user, values } = renderField(
    { options: fruits, defaultValue: fruits[0], onCreate },
    { Component: AutocompletePicker },
  );
  await field.type('Kiwi');
  await user.keyboard('{Enter}{Backspace>4/}');
  await user.click(screen.getByRole('option', { name: 'Apple' }));
  await onCreate.pending[0].resolve(make('Kiwi'));
  expect([values(), field.getSelection()]).toEqual([[], ['Apple']]);
});
