export const [FEW, SMALL, WHOLE, MILLION] = [252, 10_000, 171_075, 1_000_000];
export const SIZES = [SMALL, WHOLE, MILLION];
export const PEERS = ['muiWindowed', 'baseUi'];

// In options, but for `pasteTags` and `pasteBullets` in lines, and for `pasteText` in characters.
export const BULK_SIZES = {
  pasteLabels: [5000, 50_000],
  pasteTags: [1000, 10_000],
  selectAllNamed: [4000, 40_000],
  // Both are over the limit for a paste.
  pasteBullets: [11_000, 110_000],
  pasteText: [200_000, 2_000_000],
};

const judge = ([name, measured, sign, target]) => ({
  name,
  measured: Number(measured.toFixed(2)),
  target: `${sign} ${target}`,
  holds: sign === '<=' ? measured <= target : measured >= target,
});

/** Each target with what was measured. `figure(name, size, key)` reads a result. */
export function compareWithTargets(figure, hitRates) {
  const key = (name, size) => figure(name, size, 'key');
  const short = (name, size) => figure(name, size, 'shortKey');
  const lead = (size) => Math.min(...PEERS.map((name) => short(name, size))) / short('kit', size);
  const worst = (name) => Math.max(...SIZES.map((size) => figure('kit', size, name)));
  const perOption = (name, what, size) => figure(name, size, what) / size;
  const page = (size, what) => figure('kitPage', size, what) / figure('muiPage', size, what);
  const floor = key('floor', WHOLE);

  return [
    ['Short words at 171,075: times faster than the fastest peer', lead(WHOLE), '>=', 3],
    ['Keystroke at 171,075: times the floor', key('kit', WHOLE) / floor, '<=', 1.3],
    ['Keystroke at a million: times the floor', key('kit', MILLION) / floor, '<=', 1.7],
    ['Short words at a million: times faster than the fastest peer', lead(MILLION), '>=', 10],
    ['Short words at 10,000: times faster than the fastest peer', lead(SMALL), '>=', 1],
    [
      'Keystroke with groups: times the ungrouped one',
      key('kitGrouped', WHOLE) / key('kit', WHOLE),
      '<=',
      1.5,
    ],
    [
      'Keystroke with 10,000 selected: times one with none',
      key('kitManySelected', WHOLE) / key('kitNoneSelected', WHOLE),
      '<=',
      1.5,
    ],
    ...[
      ['key', 'Keystroke'],
      ['typoKey', 'Keystroke in a word with a typo'],
    ].map(([what, name]) => [
      `${name}, with typoTolerance: times one without`,
      figure('kitTypos', WHOLE, what) / figure('kit', WHOLE, what),
      '<=',
      1.5,
    ]),
    ['A name with a typo is first, in percent', hitRates.typoFirst, '>=', 90],
    ['A name with a typo is among five, in percent', hitRates.typoInFive, '>=', 96],
    ['A correct name is first, in percent', hitRates.correctFirst, '>=', 99],
    ['Arrow, worst size: times the floor’s keystroke', worst('arrow') / floor, '<=', 2],
    ['End, worst size: times the floor’s keystroke', worst('end') / floor, '<=', 2],
    [
      'Mounting at a million: times the floor',
      figure('kit', MILLION, 'mount') / figure('floor', MILLION, 'mount'),
      '<=',
      1.2,
    ],
    ['Memory added at a million, in MB', figure('kit', MILLION, 'megabytes'), '<=', 100],
    [
      'Memory per option: a million over 171,075',
      perOption('kit', 'megabytes', MILLION) / perOption('kit', 'megabytes', WHOLE),
      '<=',
      1.5,
    ],
    [
      'Select-all per option: 171,075 over 10,000',
      perOption('kitSelectAll', 'selectAll', WHOLE) / perOption('kitSelectAll', 'selectAll', SMALL),
      '<=',
      1.5,
    ],
    ...[FEW, WHOLE].flatMap((size) => [
      [`Mounting 100 fields of ${size}: times MUI’s`, page(size, 'mount'), '<=', 1.5],
      [`Rendering them again: times MUI’s`, page(size, 'render'), '<=', 1.5],
    ]),
    [
      'Memory of ten fields: times that of one',
      figure('kitTen', WHOLE, 'megabytes') / figure('kitOne', WHOLE, 'megabytes'),
      '<=',
      1.5,
    ],
    [
      'A key 30 ms after focus at a million: times a warm one',
      figure('kitOne', MILLION, 'earlyKey') / figure('kitOne', MILLION, 'warmKey'),
      '<=',
      2,
    ],
    ['Rows in the DOM', Math.max(worst('rows'), figure('kitGrouped', WHOLE, 'rows')), '<=', 59],
  ].map(judge);
}

/** The target of a case in `BULK_SIZES`: its cost grows no faster than its size, give or take. */
export function compareBulk(figure, name) {
  const [small, large] = BULK_SIZES[name].map((size) => figure(name, size, 'bulk'));
  return judge([`${name}: the cost of ten times the size`, large / small, '<=', 12]);
}
