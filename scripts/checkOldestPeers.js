// Runs the behaviour tests on the versions at which the peer ranges start.
import { cpSync } from 'node:fs';
import path from 'node:path';
import { makeScratchFolder, manifest, ROOT, run } from './shell.js';

const starts = Object.entries(manifest.peerDependencies).map(([name, range]) => [
  name,
  range.match(/[\d.]+/g),
]);

const folder = makeScratchFolder();
for (const name of [
  '.storybook',
  'scripts',
  'src',
  'stories',
  'test',
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'vitest.config.js',
]) {
  cpSync(path.join(ROOT, name), path.join(folder, name), { recursive: true });
}

// MUI 7 with React 18, then MUI 9 with React 19.
for (const [major, projects] of [
  [0, ['jsdom', 'browser']],
  [1, ['jsdom']],
]) {
  const peers = starts.map(([name, versions]) => `${name}@${versions[major] ?? versions[0]}`);
  run(folder, 'npm', 'install', '--no-save', '--ignore-scripts', '--legacy-peer-deps', ...peers);
  // The stories use React 19.
  const filters = [
    ...projects.flatMap((project) => ['--project', project]),
    '--exclude',
    '**/stories.*',
  ];
  run(folder, 'npx', 'vitest', 'run', ...filters);
}
