// The machine in a model of a field, under seeded random orders of events.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createRunner } from '../../src/features/creating/entries/createRunner.ts';
import { keepsText } from '../../src/features/creating/entries/machine.ts';
import { splitItems } from '../../src/features/creating/entries/splitText.ts';

const delimiters = [','];
const tick = () => new Promise((resolve) => setImmediate(resolve));

/** A field of many values, and a user who types each new word without looking. */
function createModel(capacity) {
  const field = {
    text: '',
    isSelected: false,
    value: [],
    entered: [],
    discarded: new Set(),
    calls: [],
    submits: [],
  };
  const runner = createRunner({ publish() {}, flush: (run) => run() });
  const room = () => capacity - field.value.length;
  let [shown, notice, words] = ['', undefined, 0];

  runner.connect(() => ({
    sourceId: '',
    view: {
      text: field.text,
      multiple: true,
      delimiters,
      room: room(),
      keyOf: String,
      overflowOf: (entries) => entries.slice(room()),
    },
    work: (entry) => new Promise((resolve) => field.calls.push({ entry, resolve })),
    run(effect) {
      if (effect.type === 'add') {
        field.value.push(...effect.entries.map(({ text }) => text));
        field.text = effect.ends ? '' : field.text;
      } else if (effect.type === 'write') {
        Object.assign(field, { text: effect.text, isSelected: false });
      } else if (effect.type === 'select') {
        field.isSelected = true;
      }
    },
  }));

  function render() {
    while (shown !== field.text) {
      shown = field.text;
      runner.send({ type: 'show', text: shown });
    }
    if (notice !== runner.getState().notice) {
      notice = runner.getState().notice;
      field.isSelected ||= Boolean(notice?.isSelected);
    }
  }
  const newWord = () => `w${(words += 1)};`;
  const items = () => splitItems(field.text, delimiters);
  const isIdle = () => field.text === '' || field.isSelected || field.text.endsWith(' ');
  const plan = (texts, kind) => texts.map((text) => ({ text, kind, option: text }));
  const outcome = (text, succeeds) =>
    succeeds ? { text, kind: 'option', option: text } : { text, kind: 'refused', reason: 'failed' };

  function enter(origin, entries, more) {
    const again = new Set(entries.map(({ text }) => text));
    field.entered = [...field.entered.filter((text) => !again.has(text)), ...again];
    runner.send({ type: 'enter', cause: {}, origin, entries, ...more });
  }

  const actions = {
    type() {
      // Typing after text that was refused on the spot is mending it, not starting another.
      for (const letter of isIdle() ? newWord() : '') {
        field.text = (field.isSelected ? '' : field.text) + letter;
        field.isSelected = false;
        runner.send({ type: 'edit', text: field.text });
        render();
      }
    },
    enter([kind, selects]) {
      if (runner.getState().batches.some(({ inputText }) => inputText === field.text)) {
        runner.send({
          type: 'enter',
          cause: {},
          origin: 'text',
          entries: plan(items(), 'create'),
          staysInInput: true,
        });
      } else if (items().length > 1) {
        enter('list', plan(items(), 'create'), { rest: '' });
      } else if (items().length === 1) {
        enter('text', plan(items(), kind), { staysInInput: true, selects });
      }
    },
    paste(kind) {
      if (!field.isSelected) {
        enter('list', [...plan([newWord()], 'option'), ...plan([newWord(), newWord()], kind)], {
          rest: field.text,
        });
      }
    },
    settle([which, succeeds]) {
      const [call] = field.calls.splice(which % Math.max(1, field.calls.length), 1);
      call?.resolve(outcome(call.entry.text, succeeds));
    },
    blur() {
      // A message that the user walks away from has been seen.
      runner
        .getState()
        .displaced.forEach(
          ({ entry, returnsWith }) => returnsWith || field.discarded.add(entry.text),
        );
      runner.send({ type: 'leave' });
      if (items().length === 1 && !keepsText(runner.getState(), field.text)) {
        field.discarded.add(items()[0]);
        field.text = '';
      }
    },
    submit() {
      const before = waiting();
      void runner
        .whenDone()
        ?.then((isAllAdded) => isAllAdded && field.submits.push([before, [...field.value]]));
    },
    giveUp: () => runner.send({ type: 'giveUp' }),
    source: () => runner.send({ type: 'changeSource' }),
    reset() {
      runner.send({ type: 'reset' });
      Object.assign(field, { text: '', value: [], entered: [] });
    },
  };

  const waiting = () =>
    runner.getState().batches.flatMap(({ entries }) => entries.map(({ text }) => text));
  const named = () => runner.getState().displaced.map(({ entry }) => entry.text);
  return { field, actions, render, items, waiting, named };
}

const kind = fc.constantFrom('create', 'lookUp', 'option');
const weighted = (weight, name, argument = fc.constant()) => ({
  weight,
  arbitrary: fc.tuple(fc.constant(name), argument),
});
const step = fc.oneof(
  weighted(8, 'type'),
  weighted(8, 'enter', fc.tuple(kind, fc.boolean())),
  weighted(2, 'paste', kind),
  weighted(8, 'settle', fc.tuple(fc.nat(3), fc.constantFrom(true, true, false))),
  weighted(1, 'giveUp'),
  weighted(2, 'submit'),
  ...['blur', 'source', 'reset'].map((name) => weighted(1, name)),
);

it(
  'loses, repeats, reorders and fuses no text, and releases a submit only with its values',
  { timeout: 120_000 },
  async () => {
    const seen = { values: 0, named: 0, submits: 0 };
    const property = fc.asyncProperty(
      fc.array(step, { minLength: 20, maxLength: 50 }),
      fc.constantFrom(Infinity, 4),
      async (steps, capacity) => {
        const { field, actions, render, items, waiting, named } = createModel(capacity);
        for (const [name, argument] of steps) {
          actions[name](argument);
          render();
          await tick();
          render();

          const kept = new Set([
            ...field.value,
            ...items(),
            ...waiting(),
            ...named(),
            ...field.discarded,
          ]);
          expect(field.entered.filter((text) => !kept.has(text))).toEqual([]);
          expect(field.value).toEqual(field.entered.filter((text) => field.value.includes(text)));
          expect(items().filter((text) => !/^w\d+;$/.test(text))).toEqual([]);
          expect(field.value.length).toBeLessThanOrEqual(capacity);
          seen.named += named().length;
        }
        field.submits.forEach(([awaited, sent]) =>
          expect(sent).toEqual(expect.arrayContaining(awaited)),
        );
        seen.values += field.value.length;
        seen.submits += field.submits.length;
      },
    );
    await fc.assert(property, { seed: 13, numRuns: 600 });
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(20);
  },
);
