import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { run } from '../shell.js';
import { openFolder } from './browser.js';

function build(folder) {
  run(folder, 'npx', 'vite', 'build', '--logLevel', 'error');
  return path.join(folder, 'dist');
}

export async function checkVite(app) {
  const folder = path.join(app, 'vite');
  run(folder, 'npx', 'tsc');
  const dist = build(folder);

  // The app has no picker, so MUI's Dialog can be in its bundle only if the whole kit or MUI is.
  const assets = path.join(dist, 'assets');
  const code = readdirSync(assets).map((name) => readFileSync(path.join(assets, name), 'utf8'));
  const has = (name) => code.some((text) => text.includes(name));
  assert.deepEqual(['MuiAutocomplete', 'MuiDialog'].map(has), [true, false]);

  await openFolder(dist, async (page) => {
    await page.getByRole('combobox', { name: 'Country' }).fill('osterr');
    await page.getByRole('option', { name: 'Austria' }).click();
    assert.equal(await page.locator('output').textContent(), 'AT');
  });
}

/** In a minified bundle, where a closure can hold on to more than its source shows. */
export async function checkMemory(app) {
  await openFolder(build(path.join(app, 'memory')), async (page) => {
    for (let search = 0; search < 40; search += 1) {
      await page.getByRole('combobox').fill(`q${search}`);
      await page.getByText(`q${search} row 0`, { exact: true }).waitFor();
    }
    await page.requestGC();
    const alive = await page.evaluate(() => window.answers.filter((each) => each.deref()).length);
    // The cache holds five, and React's last renders may hold a few more.
    assert.ok(alive >= 5 && alive <= 15, `${alive} of 40 answers are still in memory`);
  });
}
