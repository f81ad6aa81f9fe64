import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { env, run } from '../shell.js';
import { inBrowser } from './browser.js';

async function serve(folder, check) {
  const next = '../node_modules/next/dist/bin/next';
  const server = spawn(process.execPath, [next, 'start', '-H', '127.0.0.1', '-p', '0'], {
    cwd: folder,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    for await (const line of createInterface(server.stdout)) {
      const [url] = line.match(/http:\/\/127\.0\.0\.1:\d+/) ?? [];
      if (url) {
        return await check(url);
      }
    }
    throw new Error('`next start` ended before it listened.');
  } finally {
    server.kill();
  }
}

/** Pages come as HTML, and take a click only once React has hydrated them. */
async function openList(page) {
  const input = page.getByRole('combobox');
  await page.waitForFunction(
    (element) => Object.keys(element).some((key) => key.startsWith('__reactProps')),
    await input.elementHandle(),
  );
  await input.click();
  await page.getByRole('listbox').waitFor();
}

function assertThemed(html) {
  assert.match(html, /<label[^>]*>From the theme</);
  assert.match(html, /<button[^>]+title="Unfold"/);
  assert.match(html, /<div class="[^"]*MuiFilledInput-root/);
}

async function checkThemeInBrowser(page) {
  await openList(page);
  await page.getByRole('option', { name: 'Oslo' }).click();
  // The title was "Close" meanwhile, so the browser has written it anew.
  await page.getByRole('button', { name: 'Unfold' }).waitFor();
  assertThemed(await page.content());
}

async function checkServerActions(page) {
  const input = page.getByRole('combobox');
  await page.waitForFunction((element) => element.value === 'Oslo', await input.elementHandle());
  await input.fill('Li');
  // It is on the second page.
  await page.getByRole('option', { name: 'Linz' }).click();
  assert.equal(await page.locator('[name="city"]').inputValue(), '2');
}

/** `bundler` is `--turbopack` or `--webpack`. */
export const checkNext = (bundler) =>
  async function next(app) {
    const folder = path.join(app, 'next');
    run(folder, 'npx', 'next', 'build', bundler);
    await serve(folder, async (url) => {
      const read = async (page) => (await fetch(url + page)).text();
      assert.match(await read('/'), /<input[^>]+value="Lisbon"/);
      assertThemed(await read('/themed'));

      await inBrowser(`${url}/themed`, async (page) => {
        await checkThemeInBrowser(page);
        await page.goto(`${url}/actions`);
        await checkServerActions(page);
      });
    });
  };
