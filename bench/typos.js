// Seeded typos in names, for the benchmark and the tests.
const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

/** A linear congruential generator of whole numbers below a limit. */
function createRandom(seed) {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

const KINDS = [
  (name, at) => name.slice(0, at) + name[at + 1] + name[at] + name.slice(at + 2),
  (name, at) => name.slice(0, at) + name.slice(at + 1),
  (name, at) => name.slice(0, at + 1) + name.slice(at),
  (name, at, letter) => name.slice(0, at) + letter + name.slice(at + 1),
];

const isLetter = (character = '') => /\p{L}/u.test(character);

/** Names of five letters or more, each with a swapped, missing, doubled or wrong letter anywhere. */
export function seedTypos(names, count, seed = 1) {
  const random = createRandom(seed);
  const tries = [];
  while (tries.length < count) {
    const name = names[random(names.length)];
    const typed = name.toLowerCase();
    const kind = tries.length % KINDS.length;
    const at = random(typed.length);
    const mistyped = KINDS[kind](typed, at, LETTERS[random(LETTERS.length)]);
    const isTypo =
      mistyped !== typed && isLetter(typed[at]) && (kind > 0 || isLetter(typed[at + 1]));
    if (isTypo && [...name].filter(isLetter).length >= 5) {
      tries.push({ name, typed, mistyped });
    }
  }
  return tries;
}

/** How often the name is first and among five, in percent. `search` gives names, best first. */
export function countHits(tries, query, search) {
  const places = tries.map((each) => search(each[query]).slice(0, 5).indexOf(each.name));
  const percent = (test) => (100 * places.filter(test).length) / tries.length;
  return { first: percent((place) => place === 0), five: percent((place) => place !== -1) };
}
