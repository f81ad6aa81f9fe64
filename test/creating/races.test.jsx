import { act, cleanup, fireEvent, screen } from '@testing-library/react';
import fc from 'fast-check';
import { AsyncAutocomplete } from 'mui-autocomplete-kit';
import { expect, it } from 'vitest';
import { deferredMock, flush } from '../support/deferred.js';
import { alert, renderField } from '../support/field.jsx';
import { lagging } from '../support/lagging.jsx';

const weighted = (weight, name, argument = fc.constant()) => ({
  weight,
  arbitrary: fc.tuple(fc.constant(name), argument),
});
const step = fc.oneof(
  weighted(5, 'scan'),
  weighted(1, 'paste'),
  weighted(8, 'answer', fc.constantFrom('found', 'found', 'none', 'fail')),
  weighted(3, 'create', fc.constantFrom(true, true, false)),
  weighted(2, 'echo'),
  weighted(2, 'submit'),
  weighted(1, 'blur'),
);

it(
  'keeps entered texts, in order, through a slow server and a late value',
  { timeout: 120_000 },
  async () => {
    const seen = { values: 0, messages: 0, submits: 0 };
    const property = fc.asyncProperty(
      fc.array(step, { minLength: 12, maxLength: 18 }),
      async (steps) => {
        const [loadOptions, onCreate] = [deferredMock(), deferredMock()];
        const { Component, echo } = lagging(AsyncAutocomplete);
        const submits = [];
        function onSubmit(event) {
          event.preventDefault();
          submits.push([new FormData(event.target).getAll('codes'), field.getSelection()]);
        }
        const { field, input } = renderField(
          {
            loadOptions,
            onLoadError() {},
            onCreate,
            onCreateError() {},
            name: 'codes',
            multiple: true,
            optimistic: true,
            autoHighlight: true,
            debounceMs: 0,
          },
          { Component, wrapper: ({ children }) => <form onSubmit={onSubmit}>{children}</form> },
        );
        const entered = [];
        const everNamed = new Set();
        const newWord = () => entered[entered.push(`<${entered.length}>`) - 1];
        const isReady = () =>
          input.selectionStart === 0 && input.selectionEnd === input.value.length;
        const next = (mock) =>
          mock.pending.find(
            (call) => !call.isDone && !call.parameters[1]?.signal.aborted && (call.isDone = true),
          );

        const actions = {
          scan() {
            act(() => input.focus());
            if (isReady()) {
              const word = newWord();
              fireEvent.change(input, { target: { value: word[0] } });
              fireEvent.change(input, { target: { value: word } });
              fireEvent.keyDown(input, { key: 'Enter' });
            }
          },
          paste: () =>
            input.value === '' &&
            fireEvent.paste(input, {
              clipboardData: { getData: () => `${newWord()}\n${newWord()}` },
            }),
          answer(how) {
            const call = next(loadOptions);
            return how === 'fail'
              ? call?.reject(new Error())
              : call?.resolve(how === 'found' ? [call.parameters[0]].filter(Boolean) : []);
          },
          create(succeeds) {
            const call = next(onCreate);
            return succeeds ? call?.resolve(call.parameters[0]) : call?.reject(new Error());
          },
          echo,
          submit: () => act(() => input.form.requestSubmit()),
          blur: () => act(() => input.blur()),
        };
        async function run([name, argument]) {
          await actions[name](argument);
          await flush();
          entered
            .filter((word) => `${input.value} ${alert()}`.includes(word) && alert())
            .forEach((word) => everNamed.add(word));
          expect(input.value).not.toContain('><');
          const value = field.getSelection();
          expect(value).toEqual(entered.filter((word) => value.includes(word)));
        }

        for (const each of steps) {
          await run(each);
        }
        for (let round = 0; round < 30 && input.getAttribute('aria-busy'); round += 1) {
          await run(['answer', 'found']);
          await run(['create', true]);
        }

        const value = field.getSelection();
        expect(screen.queryByRole('progressbar')).toBeNull();
        expect(entered.filter((word) => !value.includes(word) && !everNamed.has(word))).toEqual([]);
        submits.forEach(([sent, shown]) => expect(sent).toEqual(shown));
        seen.values += value.length;
        seen.messages += everNamed.size;
        seen.submits += submits.length;
      },
    );
    await fc.assert(property.afterEach(cleanup), {
      seed: 13,
      numRuns: 25,
    });
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(3);
  },
);
