// Installs the package as users do, into apps outside the checkout. The git URL gives the last commit.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright';
import { preview } from 'vite';
import { createApp, loadInNode, pack, REQUIRED_PEERS, versionsOf } from './apps.js';
import { findChromium } from './chromium.js';
import { makeScratchFolder, manifest, ROOT, run } from './shell.js';

const scratch = makeScratchFolder();
const tarball = pack(scratch);

const NEWEST = {};
const MUI_5 = {
  '@mui/material': '5',
  react: '18',
  'react-dom': '18',
  '@types/react': '18',
  '@types/react-dom': '18',
};

let count = 0;
function createFrom(template, set, tools, source = tarball) {
  count += 1;
  return createApp(
    path.join(scratch, `${template}-${count}`),
    { [`test/apps/${template}`]: '.' },
    { [manifest.name]: source, ...versionsOf(REQUIRED_PEERS, set), ...tools },
  );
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

/** The app has no picker, so MUI's Dialog can be in its bundle only if the whole kit or MUI is. */
function checkTreeShaking(app) {
  const assets = path.join(app, 'dist/assets');
  const code = readdirSync(assets).map((name) => readFileSync(path.join(assets, name), 'utf8'));
  const has = (name) => code.some((text) => text.includes(name));
  assert.deepEqual(['MuiAutocomplete', 'MuiDialog'].map(has), [true, false]);
}

const VITE_TOOLS = ['vite', 'typescript', '@types/react', '@types/react-dom', 'countries-list'];
for (const [set, source] of [
  [NEWEST, `git+${pathToFileURL(ROOT)}`],
  [MUI_5, tarball],
]) {
  const app = createFrom('vite', set, versionsOf(VITE_TOOLS, set), source);
  run(app, 'npx', 'tsc');
  run(app, 'npx', 'vite', 'build', '--logLevel', 'error');
  checkTreeShaking(app);
  await pickInBrowser(app);

  for (const name of [...Object.keys(manifest.peerDependenciesMeta), '@mui/x-data-grid']) {
    assert.ok(!existsSync(path.join(app, 'node_modules', name)), `${name} was installed`);
  }
  loadInNode(app, ['.', './data-grid']);
}

for (const set of [NEWEST, MUI_5]) {
  const app = createFrom('next', set, { next: '16' });
  run(app, 'npx', 'next', 'build');
  const page = readFileSync(path.join(app, '.next/server/app/index.html'), 'utf8');
  assert.match(page, /<input[^>]+value="Lisbon"/);
}

const jest = createFrom('jest', MUI_5, {
  jest: '29',
  'jest-environment-jsdom': '29',
  '@testing-library/dom': '9',
  '@testing-library/react': '14',
  '@testing-library/user-event': '14',
});
run(jest, 'npx', 'jest', '--env=jsdom', '--testMatch=**/*.test.cjs');

console.log('\nThe package installs and works in every app.');
