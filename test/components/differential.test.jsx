// Random props and actions, run on MUI's component and on the kit. For a longer search, set
// DROP_IN_RUNS, and DROP_IN_SEED to one seed or several with commas between them.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { dropInCase } from '../support/dropInCases.js';
import { DIFFERENCES, findDiffering } from '../support/dropInDifferences.js';
import { observeBoth } from '../support/twins.jsx';

const { DROP_IN_RUNS = 25, DROP_IN_SEED = '1,2,3' } = process.env;

describe.each(DROP_IN_SEED.split(','))('seed %s', (seed) => {
  const cases = fc.sample(dropInCase, { seed: +seed, numRuns: +DROP_IN_RUNS });

  it.each(cases)('differs from MUI only as the migration page says: case %#', async (each) => {
    // From a difference on, the two are in other states, and nothing more can be compared.
    const { mui, kit } = await observeBoth(each.props, each.steps, { untilDifferent: true });
    const at = kit.length - 1;
    const steps = each.steps.slice(0, at + 1);
    const facts = {
      props: Object.assign({}, each.props, ...steps.map((step) => step.props)),
      step: steps[at],
      earlier: kit.slice(0, at),
      before: kit[at - 1],
      mui: mui[at],
      kit: kit[at],
    };

    const excused = DIFFERENCES.filter(({ when }) => when(facts)).flatMap(({ only }) => only);
    expect(
      findDiffering(facts).filter((name) => !excused.includes(name)),
      JSON.stringify({ props: each.props, steps, mui: facts.mui, kit: facts.kit }),
    ).toEqual([]);
  });
});

it('has a row of the migration page for each known difference', () => {
  const page = readFileSync('docs/migrating.md', 'utf8');
  expect(DIFFERENCES.map(({ row }) => row).filter((row) => !page.includes(row))).toEqual([]);
});

it('lets a submit differ only where Enter is for a row, in sight or still loading', () => {
  const rows = DIFFERENCES.filter(({ only }) => only.includes('onSubmit')).map(({ row }) => row);
  expect(rows).toEqual([
    'also where MUI would only submit',
    'an Enter on a list that is still loading waits for it',
  ]);
});
