// Apps outside the checkout, into which the package is installed as users install it.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { manifest, ROOT, run } from './shell.js';

const { packages } = JSON.parse(readFileSync(path.join(ROOT, 'package-lock.json'), 'utf8'));

/** These packages at the versions of `set`, or else of the lockfile. */
export const versionsOf = (names, set = {}) =>
  Object.fromEntries(
    names.map((name) => [name, set[name] ?? packages[`node_modules/${name}`].version]),
  );

export const REQUIRED_PEERS = Object.keys(manifest.peerDependencies).filter(
  (name) => !manifest.peerDependenciesMeta[name],
);

/** Packs the last build, and returns what to depend on. */
export function pack(folder) {
  run(ROOT, 'npm', 'pack', '--silent', '--ignore-scripts', '--pack-destination', folder);
  return `file:${path.join(folder, `${manifest.name}-${manifest.version}.tgz`)}`;
}

export const install = (app, ...parameters) =>
  run(
    app,
    'npm',
    'install',
    '--strict-peer-deps',
    '--prefer-offline',
    '--no-audit',
    '--no-fund',
    ...parameters,
  );

/** `files` maps the checkout's paths to the app's. */
export function createApp(app, files, dependencies) {
  mkdirSync(app, { recursive: true });
  for (const [from, to] of Object.entries(files)) {
    cpSync(path.join(ROOT, from), path.join(app, to), { recursive: true });
  }
  const appManifest = { private: true, type: 'module', dependencies };
  writeFileSync(path.join(app, 'package.json'), JSON.stringify(appManifest));
  install(app);
  return app;
}

const ENTRIES = Object.keys(manifest.exports).filter((entry) => !entry.endsWith('.json'));

export function loadInNode(app, entries = ENTRIES) {
  const names = JSON.stringify(entries.map((entry) => path.posix.join(manifest.name, entry)));
  run(app, 'node', '--input-type=module', '--eval', `for (const id of ${names}) await import(id)`);
  run(app, 'node', '--input-type=commonjs', '--eval', `for (const id of ${names}) require(id)`);
}

/** In an app that has the checkout's `test` folder. */
export function renderInNode(app) {
  const file = JSON.stringify('./test/apps/node/render.cjs');
  run(app, 'node', '--eval', `require(${file})((id) => import(id))`);
  run(app, 'node', '--eval', `require(${file})(require)`);
}
