/** Every choice of the names. */
export const everyCombination = (names) =>
  Array.from({ length: 2 ** names.length }, (_, bits) => names.filter((_, i) => bits & (1 << i)));

/** Seven choices, in which any two of up to ten names are both on, both off, and on one at a time. */
export function pairwise(names) {
  // Each name is on in three of five cases. Any two such triples overlap, and neither holds the other.
  const cases = [0, 1, 2, 3, 4];
  const triples = everyCombination(cases).filter((chosen) => chosen.length === 3);
  return [[], ...cases.map((each) => names.filter((_, i) => triples[i].includes(each))), names];
}
