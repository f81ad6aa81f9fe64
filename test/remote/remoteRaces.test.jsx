import { cleanup, fireEvent } from '@testing-library/react';
import fc from 'fast-check';
import { AsyncAutocomplete } from 'mui-autocomplete-kit';
import { expect, it } from 'vitest';
import { deferredMock, flush } from '../support/deferred.js';
import { renderField } from '../support/field.jsx';

const step = fc.oneof(
  { weight: 3, arbitrary: fc.tuple(fc.constant('type'), fc.constantFrom('', 'a', 'ab', 'b')) },
  { weight: 5, arbitrary: fc.tuple(fc.constant('answer'), fc.constantFrom(0, 0, 0, 1, 2)) },
  fc.tuple(fc.constant('fail'), fc.nat(1)),
  fc.tuple(fc.constant('key'), fc.constantFrom('Escape', 'ArrowDown', 'End')),
  fc.tuple(fc.constant('source'), fc.nat(1)),
  fc.tuple(fc.constant('pick')),
);

it('shows only rows of the current query and source as current, in any order of events', async () => {
  const seen = { current: 0, laterPages: 0, picks: 0 };
  const property = fc.asyncProperty(
    fc.array(step, { minLength: 12, maxLength: 20 }),
    fc.boolean(),
    async (steps, isCached) => {
      const load = deferredMock();
      let source = 0;
      const sourceProps = (key) => ({
        sourceKey: key,
        loadOptions: (query, { cursor = 0 }) => load(`${key}/${query}/`, cursor),
      });
      const props = {
        onLoadError() {},
        multiple: true,
        debounceMs: 0,
        cache: isCached ? undefined : false,
        ...sourceProps(0),
      };
      const { input, update, onChange } = renderField(props, { Component: AsyncAutocomplete });
      fireEvent.focus(input);
      const rows = () => [...document.querySelectorAll('[role="option"]')];
      let picks = 0;

      for (const [action, argument] of steps) {
        const request = load.pending.at(-1 - argument);
        if (action === 'type') {
          fireEvent.change(input, { target: { value: argument } });
        } else if (action === 'answer' && request) {
          const [prefix, cursor] = request.parameters;
          await request.resolve({
            options: [`${prefix}${cursor}`],
            nextCursor: cursor < 2 ? cursor + 1 : null,
          });
        } else if (action === 'fail') {
          await request?.reject(new Error());
        } else if (action === 'key') {
          fireEvent.keyDown(input, { key: argument });
        } else if (action === 'source') {
          source = argument;
          update(sourceProps(source));
        } else if (action === 'pick' && rows().length > 0) {
          fireEvent.click(rows()[0]);
          picks += 1;
        }
        await flush();

        const labels = rows().map((row) => row.textContent);
        expect(labels.filter((label) => !label.startsWith(`${source}/`))).toEqual([]);
        if (labels.length > 0 && !document.querySelector('[role="listbox"][aria-busy="true"]')) {
          expect(labels).toEqual(labels.map((_, page) => `${source}/${input.value}/${page}`));
          seen.current += 1;
          seen.laterPages += labels.length > 1;
        }
        expect(onChange).toHaveBeenCalledTimes(picks);
      }
      seen.picks += picks;
    },
  );
  await fc.assert(property.afterEach(cleanup), { seed: 4, numRuns: 40 });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(3);
});
