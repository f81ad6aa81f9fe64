import { act } from '@testing-library/react';
import { AsyncAutocomplete, AutocompleteField, AutocompletePicker } from 'mui-autocomplete-kit';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, it } from 'vitest';
import { takeLogs } from '../support/console.js';
import { fruits } from '../support/field.jsx';

const byId = { options: fruits, getOptionValue: 'id', name: 'fruit', label: 'Fruit' };

it.each([
  ['a field', <AutocompleteField {...byId} defaultValue={2} />, 'value="Banana"'],
  ['chips', <AutocompleteField {...byId} multiple defaultValue={[2]} />, '>Banana<'],
  [
    'an inline list',
    <AutocompleteField {...byId} inline virtualize defaultValue={2} />,
    'value="Banana"',
  ],
  ['a picker', <AutocompletePicker {...byId} defaultValue={2} />, '>Banana<'],
  [
    'a remote field',
    <AsyncAutocomplete name="fruit" loadOptions={expect.fail} defaultValue={fruits[1]} />,
    'value="Banana"',
  ],
])(
  '%s has its label and value in the server’s HTML, and hydrates quietly',
  async (_, element, label) => {
    const container = document.body.appendChild(document.createElement('form'));
    container.innerHTML = renderToString(element);
    // React 18 complains of layout effects, which MUI skips on a real server, where there is no `window`.
    expect(takeLogs().filter((log) => !log.includes('useLayoutEffect does nothing'))).toEqual([]);
    expect(container.innerHTML).toContain(label);
    expect(new FormData(container).getAll('fruit')).toEqual(['2']);

    const root = await act(async () =>
      hydrateRoot(container, element, { onRecoverableError: console.error }),
    );
    expect(takeLogs()).toEqual([]);
    act(() => root.unmount());
    container.remove();
  },
);
