// Runs one script of keys at two paces, for the tests that compare what is saved.
import fc from 'fast-check';

/** Short names that share letters, so that the rows of one text differ from those of the next. */
export const NAMES = ['Ab', 'Abc', 'Ba', 'Bab', 'Ca', 'Cc'];
export const OPTIONS = NAMES.map((label, id) => ({ id, label }));

/** A server that answers only when it is told to. */
export function createServer() {
  const calls = [];
  const later = (result) => new Promise((resolve) => calls.push(() => resolve(result)));
  const matches = (query) => (option) => option.label.toLowerCase().includes(query.toLowerCase());
  return {
    loadOptions: (query) => later(OPTIONS.filter(matches(query))),
    onCreate: (text) => later({ id: `new ${text}`, label: text }),
    isBusy: () => calls.length > 0,
    /** Answers one of the calls that wait, which need not be the oldest. */
    answer: (which = 0) => calls.splice(which % calls.length, 1)[0]?.(),
  };
}

/**
 * Words, each followed by some of `keys`. Each key comes with the answers that a slow server gives
 * before the next one: mostly none.
 */
export function scriptsOf(words, keys) {
  const keysOf = (text) => text.match(/\{Control>\}.\{\/Control\}|\{\w+\}|./g) ?? [];
  const turn = fc
    .tuple(fc.constantFrom(...words), fc.array(fc.constantFrom(...keys), { maxLength: 2 }))
    .map(([word, moves]) => keysOf(`${word}${moves.join('')}{Enter}`));
  const answers = fc.oneof(
    { weight: 4, arbitrary: fc.constant([]) },
    fc.array(fc.nat(2), { maxLength: 2 }),
  );
  return fc
    .tuple(
      fc.array(turn, { minLength: 2, maxLength: 3 }),
      fc.array(answers, { minLength: 24, maxLength: 24 }),
    )
    .map(([turns, gaps]) =>
      turns.flat().map((key, index) => ({ key, answers: gaps[index] ?? [] })),
    );
}

export const describeScript = (script) =>
  script.map(({ key, answers }) => key + answers.map((which) => `<${which}>`).join('')).join('');

/** Reads what `describeScript` wrote, so that a script that has failed can become a test. */
export const parseScript = (text) =>
  [...text.matchAll(/(\{Control>\}.\{\/Control\}|\{\w+\}|.)((?:<\d>)*)/g)].map(
    ([, key, answers]) => ({
      key,
      answers: (answers.match(/\d/g) ?? []).map(Number),
    }),
  );
