// Installs the packed package beside the oldest of each major of MUI, and runs the tests there.
// Name sets to run only those: `npm run check:peers -- oldest 7`.
import path from 'node:path';
import { loadInNode, pack } from './apps.js';
import { checkTypes } from './checkTypes.js';
import { createPeerApp } from './peerApp.js';
import { PEER_SETS } from './peerSets.js';
import { makeScratchFolder, run } from './shell.js';

// The tests that lean most on what MUI renders and reports.
const CORE = [
  'components/dropIn',
  'components/olderProps',
  'components/realApps',
  'components/serverRendering',
  'many-values/editing',
  'picker/',
  'slots/slots',
];

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PEER_SETS);
const unknown = names.find((name) => !PEER_SETS[name]);
if (unknown) {
  throw new Error(`No set is named ${unknown}. There are ${Object.keys(PEER_SETS).join(', ')}.`);
}

const scratch = makeScratchFolder();
const tarball = pack(scratch);

// The oldest set has the Data Grid 7, and the lockfile 9.
const MORE = { 7: ['data-grid/editing'] };

function check(name) {
  const set = PEER_SETS[name];
  const app = createPeerApp(path.join(scratch, name), tarball, set);
  loadInNode(app);

  const hasOlderProps = parseInt(set['@mui/material']) < 9;
  checkTypes(app, [
    'test/types',
    'test/types/released-2',
    ...(hasOlderProps ? ['test/apps/older-mui'] : []),
  ]);

  const filters = ['--project=jsdom', '--project=browser'];
  run(
    app,
    'npx',
    'vitest',
    'run',
    ...filters,
    ...(name === 'oldest' ? [] : [...CORE, ...(MORE[name] ?? [])]),
  );
}

// One set that fails does not hide what the others would tell.
for (const name of names) {
  try {
    check(name);
  } catch (error) {
    console.error(`The set "${name}" failed: ${error.message}`);
    process.exitCode = 1;
  }
}
