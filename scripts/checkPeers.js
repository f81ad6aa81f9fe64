// Installs the packed package beside the oldest and then the newest release of each major of MUI, and
// runs the tests there. Name majors to run only those: `npm run check:peers -- 5 7`.
import path from 'node:path';
import { loadInNode, pack, renderInNode } from './apps.js';
import { checkTypes } from './checkTypes.js';
import { createPeerApp, muiVersionIn, updateMui } from './peerApp.js';
import { PEER_SETS } from './peerSets.js';
import { chooseByArguments, makeScratchFolder, ROOT, run, step } from './shell.js';

// The tests that lean most on what MUI renders and reports.
const CORE = [
  'components/combinations',
  'components/dropIn',
  'components/olderProps',
  'components/realApps',
  'components/serverRendering',
  'many-values/editing',
  'picker/',
  'slots/slots',
  'slots/theme',
];

// Beside the oldest of all peers, every test runs. That set has the Data Grid 7, and the lockfile 9.
const TESTS_OF_OLDEST = { 5: [], 7: [...CORE, 'data-grid/editing'] };

async function check(app, tests) {
  const version = muiVersionIn(app);
  await step(`MUI ${version}: Node`, () => {
    loadInNode(app);
    renderInNode(app);
  });
  await step(`MUI ${version}: types`, () =>
    checkTypes(app, [
      'test/types',
      'test/types/released-2',
      ...(parseInt(version) < 9 ? ['test/apps/older-mui'] : []),
    ]),
  );
  await step(`MUI ${version}: tests`, () =>
    run(app, 'npx', 'vitest', 'run', '--project=jsdom', '--project=browser', ...tests),
  );
}

const scratch = makeScratchFolder();
const tarball = pack(scratch);

for (const [major, set] of chooseByArguments(PEER_SETS)) {
  const app = path.join(scratch, major);
  if (await step(`MUI ${major}: install`, () => createPeerApp(app, tarball, set))) {
    await check(app, TESTS_OF_OLDEST[major] ?? CORE);
    const isUpdated = await step(`MUI ${major}: update`, () => updateMui(app, major));
    // `npm test` has run beside the lockfile's.
    if (isUpdated && muiVersionIn(app) !== muiVersionIn(ROOT)) {
      await check(app, CORE);
    }
  }
}
