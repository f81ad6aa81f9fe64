import assert from 'node:assert/strict';
import path from 'node:path';
import { chromium } from 'playwright';
import { preview } from 'vite';
import { findChromium } from '../chromium.js';

/** Gives `check` a page at `url`. An error that the page throws, as in hydration, fails the check. */
export async function inBrowser(url, check) {
  const browser = await chromium.launch(await findChromium());
  try {
    const page = await browser.newPage();
    // This only ends a hang.
    page.setDefaultTimeout(120_000);
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    await page.goto(url);
    await check(page);
    assert.deepEqual(errors, []);
  } finally {
    await browser.close();
  }
}

/** The same, for the `index.html` of a folder. */
export async function openFolder(folder, check) {
  const server = await preview({
    root: path.dirname(folder),
    configFile: false,
    build: { outDir: folder },
    preview: { host: '127.0.0.1', port: 0 },
  });
  try {
    await inBrowser(server.resolvedUrls.local[0], check);
  } finally {
    await server.close();
  }
}
