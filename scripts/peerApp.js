// An app with the package, one set of peers, and the tests.
import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { createApp, install, versionsOf } from './apps.js';
import { manifest } from './shell.js';

const FILES = [
  '.storybook/StoryTheme.tsx',
  'docs',
  'scripts',
  'stories/data',
  'test',
  'vitest.config.js',
];

const LEFT_OUT = [
  // They need Storybook and React 19.
  'components/screens.browser.test.jsx',
  'components/stories.browser.test.jsx',
  // No peer takes part in what these test.
  'search',
  'field/largeLists.test.jsx',
  'creating/copiedLists.test.jsx',
  'creating/races.test.jsx',
  'creating/sameText.test.jsx',
  'remote/remoteRaces.test.jsx',
];

// What the behaviour tests and the type specs do without.
const UNUSED =
  /eslint|storybook|^(@arethe|@base-ui|@leeoniya|fuse|globals|minisearch|prettier|publint|react-aria|@tanstack\/react-virtual|@types\/autosuggest|ws$)/;

const TOOLS = Object.keys(manifest.devDependencies).filter((name) => !UNUSED.test(name));

export function createPeerApp(folder, tarball, set) {
  const app = createApp(folder, Object.fromEntries(FILES.map((name) => [name, name])), {
    [manifest.name]: tarball,
    ...versionsOf(Object.keys(manifest.peerDependencies), set),
    ...set,
  });
  LEFT_OUT.forEach((name) => rmSync(path.join(app, 'test', name), { recursive: true }));
  // Only the package's own peers are on trial.
  const tools = Object.entries(versionsOf(TOOLS, set)).map((each) => each.join('@'));
  install(app, '--legacy-peer-deps', '--save-exact', ...tools);
  return app;
}

export const muiVersionIn = (app) =>
  JSON.parse(readFileSync(path.join(app, 'node_modules/@mui/material/package.json'))).version;

/** To the newest release of a major. Vite's cache sees the new lockfile, and starts afresh. */
export function updateMui(app, major) {
  const packages = ['material', 'system', 'utils'].map((name) => `@mui/${name}@^${major}`);
  install(app, '--legacy-peer-deps', '--prefer-online', ...packages);
}
