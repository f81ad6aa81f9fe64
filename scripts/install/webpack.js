import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { run } from '../shell.js';
import { openFolder } from './browser.js';

export async function checkWebpack(app) {
  const folder = path.join(app, 'webpack');
  run(folder, 'npx', 'webpack', '--json=stats.json');

  // A second copy would be MUI's CommonJS, in `node/`, or one in another `node_modules`.
  const { modules } = JSON.parse(readFileSync(path.join(folder, 'stats.json'), 'utf8'));
  const copies = modules
    .map((each) => each.nameForCondition)
    .filter((file) => /@mui\/material\/.*styles\/styled\.js$/.test(file));
  assert.equal(new Set(copies).size, 1, `The copies of MUI: ${copies.join(', ')}`);

  await openFolder(folder, async (page) => {
    await page.getByRole('button', { name: 'Unfold' }).waitFor();
    await page.getByRole('combobox', { name: 'City' }).pressSequentially('Os');
    await page.getByRole('option', { name: 'Lisbon' }).waitFor({ state: 'detached' });
    await page.getByRole('option', { name: 'Oslo' }).click();
    await page.getByRole('button', { name: 'Submit' }).click();
    assert.equal(await page.locator('output').textContent(), '2');
  });
}
