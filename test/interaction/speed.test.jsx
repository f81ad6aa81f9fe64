// The same keys give the same value, for a patient user with an instant server and for a hurried one
// with a slow server. For a longer search, set SPEED_RUNS and SPEED_SEED.
import { setTimeout as sleep } from 'node:timers/promises';
import { act, cleanup, getConfig, render } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import fc from 'fast-check';
import { AsyncAutocomplete } from 'mui-autocomplete-kit';
import { useRhfAutocomplete } from 'mui-autocomplete-kit/react-hook-form';
import { useForm } from 'react-hook-form';
import { expect, it } from 'vitest';
import { createServer, describeScript, parseScript, scriptsOf } from '../support/pace.jsx';
import { renderBareInput } from '../support/twins.jsx';

const { SPEED_RUNS = 6, SPEED_SEED = 1 } = process.env;

function BoundField({ onChange, ...props }) {
  const { control } = useForm({ defaultValues: { value: props.multiple ? [] : null } });
  return (
    <AsyncAutocomplete {...useRhfAutocomplete({ control, name: 'value', onChange })} {...props} />
  );
}

async function run(script, { Field = AsyncAutocomplete, creates, ...props }, isPatient) {
  const server = createServer();
  let value = props.multiple ? [] : null;
  render(
    <form onSubmit={(event) => event.preventDefault()}>
      <Field
        loadOptions={server.loadOptions}
        onCreate={creates && server.onCreate}
        debounceMs={0}
        getOptionValue="id"
        renderInput={renderBareInput}
        onChange={(_, next) => (value = next)}
        {...props}
      />
      <textarea />
    </form>,
    { reactStrictMode: false },
  );
  // A Tab that has waited moves the focus, which user-event cannot have inside `act`.
  const step = props.showHint
    ? (action) => getConfig().asyncWrapper(() => (action?.(), sleep(5)))
    : (action) => act(async () => action?.());
  async function settle() {
    // Keys that were kept for the next element are replayed from timers, about two for each.
    const quietSteps = props.showHint && !isPatient ? 2 * script.length + 5 : 2;
    for (let quiet = 0; quiet < quietSteps; quiet = server.isBusy() ? 0 : quiet + 1) {
      await step(server.answer);
    }
  }

  const user = userEvent.setup({ delay: null });
  await user.tab();
  for (const { key, answers } of script) {
    await user.keyboard(key);
    for (const which of isPatient ? [] : answers) {
      await step(() => server.answer(which));
    }
    await (isPatient ? settle() : step());
  }
  await settle();
  const seen = { value, next: document.querySelector('textarea').value };
  cleanup();
  return seen;
}

const WORDS = ['', 'a', 'b', 'ab', 'ba', 'cc', 'x'];
const KEYS = [
  '{ArrowDown}',
  '{ArrowDown}',
  '{ArrowUp}',
  '{Enter}',
  '{Backspace}',
  '{Control>}a{/Control}',
];
const [multiple, autoHighlight, creates, freeSolo, showHint] = Array(5).fill(true);

it.each([
  ['one value', {}],
  ['one value, with autoHighlight', { autoHighlight }],
  ['many values', { multiple }],
  ['many values, with autoHighlight', { multiple, autoHighlight }],
  ['a list that stays open', { multiple, autoHighlight, disableCloseOnSelect: true }],
  ['creating one', { creates, autoHighlight }],
  ['creating many', { creates, multiple, autoHighlight, delimiters: [','] }, [',']],
  ['free text', { freeSolo }],
  ['many free texts', { freeSolo, multiple, autoHighlight }],
  ['the hint', { showHint, multiple }, ['{Tab}', '{Tab}', '{ArrowRight}']],
  ['a native form', { name: 'value' }, ['{Tab}']],
  ['react-hook-form', { Field: BoundField, multiple }, ['{Tab}']],
  ['autoSelect', { autoSelect: true, autoHighlight }, ['{Tab}']],
])('saves the same at any speed: %s', { timeout: 1_800_000 }, async (_, props, moreKeys = []) => {
  const scripts = fc.sample(scriptsOf(WORDS, [...KEYS, ...moreKeys]), {
    seed: +SPEED_SEED,
    numRuns: +SPEED_RUNS,
  });
  const values = new Set();
  for (const script of scripts) {
    const patient = await run(script, props, true);
    expect.soft(await run(script, props, false), describeScript(script)).toEqual(patient);
    values.add(`${patient.value}`);
  }
  expect(values.size).toBeGreaterThan(1);
});

it.each([
  ['a text that is still being added', 'ab<2>{Backspace},{Enter}a<1>b{Backspace}{Enter}{Enter}'],
  ['typing ahead of a key that opens the list', 'ab,{Enter}{ArrowDown}{ArrowUp}{Enter}x,'],
])('saves the same at any speed for %s', async (_, text) => {
  const props = { creates, multiple, autoHighlight, delimiters: [','] };
  const script = parseScript(text);
  expect(await run(script, props, false)).toEqual(await run(script, props, true));
});
