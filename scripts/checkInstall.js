// Installs the package as users do, into apps outside the checkout. The git URL gives the last commit.
import assert from 'node:assert/strict';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright';
import { preview } from 'vite';
import { findChromium } from './chromium.js';
import { makeScratchFolder, manifest, ROOT, run } from './shell.js';

const scratch = makeScratchFolder();
const pinned = (...names) => names.map((name) => `${name}@${manifest.devDependencies[name]}`);
const REQUIRED = pinned('@mui/material', '@emotion/react', '@emotion/styled', 'react', 'react-dom');

function createApp(template, name, ...packages) {
  const app = path.join(scratch, name);
  cpSync(path.join(ROOT, 'test/apps', template), app, { recursive: true });
  writeFileSync(path.join(app, 'package.json'), '{ "private": true, "type": "module" }');
  run(app, 'npm', 'install', ...REQUIRED, ...packages);
  return app;
}

async function pickInBrowser(app) {
  const server = await preview({
    root: app,
    configFile: false,
    preview: { host: '127.0.0.1', port: 0 },
  });
  const browser = await chromium.launch(await findChromium());
  try {
    const page = await browser.newPage();
    await page.goto(server.resolvedUrls.local[0]);
    await page.getByRole('combobox', { name: 'Country' }).fill('osterr');
    await page.getByRole('option', { name: 'Austria' }).click();
    assert.equal(await page.locator('output').textContent(), 'AT');
  } finally {
    await browser.close();
    await server.close();
  }
}

function loadInNode(app, entries) {
  for (const entry of entries) {
    const name = JSON.stringify(path.posix.join(manifest.name, entry));
    run(app, 'node', '--input-type=module', '--eval', `await import(${name})`);
    run(app, 'node', '--input-type=commonjs', '--eval', `require(${name})`);
  }
}

run(ROOT, 'npm', 'pack', '--silent', '--pack-destination', scratch);
const tarball = path.join(scratch, `${manifest.name}-${manifest.version}.tgz`);

for (const [name, source] of [
  ['tarball', tarball],
  ['git', `git+${pathToFileURL(ROOT)}`],
]) {
  const app = createApp(
    'vite',
    name,
    source,
    ...pinned('vite', 'typescript', '@types/react', '@types/react-dom', 'countries-list'),
  );
  run(app, 'npx', 'tsc');
  run(app, 'npx', 'vite', 'build', '--logLevel', 'error');
  await pickInBrowser(app);

  assert.ok(
    !existsSync(path.join(app, 'node_modules/react-hook-form')),
    'an optional peer was installed',
  );
  loadInNode(app, ['.']);
  run(app, 'npm', 'install', ...pinned(...Object.keys(manifest.peerDependenciesMeta)));
  loadInNode(
    app,
    Object.keys(manifest.exports).filter((entry) => !entry.endsWith('.json')),
  );

  // The published types refer to MUI's, which differ between its major versions.
  if (name === 'tarball') {
    run(
      app,
      'npm',
      'install',
      '@mui/material@7',
      'react@18',
      'react-dom@18',
      '@types/react@18',
      '@types/react-dom@18',
    );
    run(app, 'npx', 'tsc');
  }
}

const next = createApp('next', 'next', tarball, 'next@16');
run(next, 'npx', 'next', 'build');
assert.match(
  readFileSync(path.join(next, '.next/server/app/index.html'), 'utf8'),
  /<input[^>]+value="Lisbon"/,
);
console.log('\nThe package installs and works in every app.');
