import { act, screen } from '@testing-library/react';
import { AutocompleteField } from 'mui-autocomplete-kit';
import * as React from 'react';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { deferredMock } from '../support/deferred.js';
import { fruits, make, renderField } from '../support/field.jsx';
import { lagging } from '../support/lagging.jsx';

function renderLagging(props) {
  const { Component, ...app } = lagging();
  return {
    ...renderField({ options: fruits, getOptionValue: 'id', ...props }, { Component }),
    ...app,
  };
}

describe.each([null, 1])('a named freeSolo field whose value is still %j', (defaultValue) => {
  it.each(['{Tab}', '{Enter}'])('does not take the label of a pick as text on %s', async (key) => {
    const { field, user, input, values, echo } = renderLagging({
      freeSolo: true,
      name: 'fruit',
      defaultValue,
    });
    await field.select('Cherry');
    await user.keyboard(key);
    echo();
    expect([values(), input.value]).toEqual([[3], 'Cherry']);
  });
});

describe.each([false, true])('with a controlled text (multiple: %s)', (multiple) => {
  it.each([
    ['rewritten', (text) => text.toUpperCase()],
    ['late', (text, reason, old) => (reason === 'input' ? text : old)],
  ])('that is %s, takes no free text after a pick', async (_, follow) => {
    function Component(props) {
      const [text, setText] = React.useState('');
      return (
        <AutocompleteField
          {...props}
          inputValue={text}
          onInputChange={(_, next, reason) => setText(follow(next, reason, text))}
        />
      );
    }
    const { field, user, values } = renderField(
      { options: fruits, getOptionValue: 'id', freeSolo: true, name: 'fruit', multiple },
      { Component },
    );
    await field.type('ch');
    await user.click(screen.getByRole('option'));
    await user.tab();
    expect(values()).toEqual([multiple ? [3] : 3]);
  });
});

it('does not wipe what was typed after a pick when that arrives', async () => {
  const { field, input, echo } = renderLagging();
  await field.select('Cherry');
  await field.type('ban');
  echo();
  expect(input).toHaveValue('ban');
});

it('does not take the echo of a pick for a newer wish than a creation', async () => {
  const onCreate = deferredMock();
  const { field, user, values, echo } = renderLagging({ onCreate });
  await field.select('Cherry');
  await field.type('Kiwi');
  await user.keyboard('{Enter}');
  echo();
  await onCreate.pending[0].resolve(make('Kiwi'));
  expect(values()).toEqual([3, 'new Kiwi']);
});

it('never brings back a change that the app ignored', async () => {
  const { field, values } = renderLagging({ multiple: true });
  await field.select('Apple');
  await field.select('Cherry');
  expect([values(), field.getSelection()]).toEqual([[[1], [3]], []]);
});

describe('optimistic', () => {
  const props = { multiple: true, optimistic: true, freeSolo: true, delimiters: [','] };

  it('builds on each change through the echoes of earlier ones', async () => {
    const { user, input, field, values, echo } = renderLagging(props);
    await user.type(input, 'x,y,');
    echo();
    expect(field.getSelection()).toEqual(['x', 'y']);
    await user.keyboard('z,{Backspace}{Backspace}');
    for (let i = 0; i < 4; i += 1) {
      echo();
      expect(field.getSelection()).toEqual(['x']);
    }
    expect(values().map(String)).toEqual(['x', 'x,y', 'x,y,z', 'x,y', 'x']);
  });

  it('takes sorted values for an echo', async () => {
    const { user, input, field, set } = renderLagging(props);
    await user.type(input, 'z,y,x,');
    set(['y', 'z']);
    expect(field.getSelection()).toEqual(['z', 'y', 'x']);
    set(['x', 'y', 'z']);
    expect(field.getSelection()).toEqual(['x', 'y', 'z']);
  });

  it('returns to what the app sets', async () => {
    const { user, input, field, set, values } = renderLagging(props);
    await user.type(input, 'x,y,');
    set([2]);
    await user.keyboard('z,');
    expect([field.getSelection(), values().at(-1)]).toEqual([
      ['Banana', 'z'],
      [2, 'z'],
    ]);
  });

  it.each([true, false])(
    'returns to the value after five seconds (multiple: %s)',
    async (multiple) => {
      vi.useFakeTimers({ shouldAdvanceTime: true, toFake: ['setTimeout', 'clearTimeout'] });
      onTestFinished(() => vi.useRealTimers());
      const { field } = renderLagging({
        optimistic: true,
        multiple,
        defaultValue: multiple ? [1] : 1,
      });
      await field.select('Cherry');
      act(() => vi.advanceTimersByTime(2000));
      expect(field.getSelection().at(-1)).toBe('Cherry');
      act(() => vi.advanceTimersByTime(3000));
      expect(field.getSelection()).toEqual(['Apple']);
    },
  );
});
