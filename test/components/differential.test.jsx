// Random props and actions, run on MUI's component and on the kit. For a longer search, set
// DROP_IN_RUNS and DROP_IN_SEED.
import { readFileSync } from 'node:fs';
import { isDeepStrictEqual as isEqual } from 'node:util';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { dropInCase } from '../support/dropInCases.js';
import { DIFFERENCES } from '../support/dropInDifferences.js';
import { observeBoth } from '../support/twins.jsx';

const { DROP_IN_RUNS = 60, DROP_IN_SEED = 1 } = process.env;
const cases = fc.sample(dropInCase, { seed: +DROP_IN_SEED, numRuns: +DROP_IN_RUNS });

it.each(cases)('differs from MUI only as the migration page says: case %#', async (each) => {
  const { mui, kit } = await observeBoth(each.props, each.steps);
  const at = mui.findIndex((seen, index) => !isEqual(seen, kit[index]));
  const steps = at === -1 ? each.steps : each.steps.slice(0, at + 1);
  const props = Object.assign({}, each.props, ...steps.map((step) => step.props));
  const earlier = kit.slice(0, at);
  const facts = {
    props,
    step: steps.at(-1),
    earlier,
    before: earlier.at(-1),
    mui: mui[at],
    kit: kit[at],
  };

  // From a difference on, the two are in other states, and nothing more can be compared.
  const isKnown =
    at !== -1 &&
    DIFFERENCES.some(
      ({ only, when }) =>
        (!only ||
          Object.keys(kit[at]).every(
            (name) => only.includes(name) || isEqual(kit[at][name], mui[at][name]),
          )) &&
        when(facts),
    );
  const end = isKnown ? at : steps.length;
  expect(kit.slice(0, end), JSON.stringify({ ...each, steps })).toEqual(mui.slice(0, end));
});

it('has a row of the migration page for each known difference', () => {
  const page = readFileSync('docs/migrating.md', 'utf8');
  expect(DIFFERENCES.map(({ row }) => row).filter((row) => !page.includes(row))).toEqual([]);
});
