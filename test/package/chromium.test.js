import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { findChromium } from '../../scripts/chromium.js';

it('prefers CHROME_PATH, then an installed browser', async () => {
  const folder = mkdtempSync(path.join(tmpdir(), 'browsers-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [installed, chosen] = ['chromium', 'chosen'].map((name) => path.join(folder, name));
  [installed, chosen].forEach((file) => writeFileSync(file, '', { mode: 0o755 }));
  const find = async (env) => (await findChromium({ env, platform: 'linux' })).executablePath;

  expect(await find({ PATH: folder, CHROME_PATH: chosen })).toBe(chosen);
  expect(await find({ PATH: folder })).toBe(installed);
});

it('says what to do when there is no browser', async () => {
  await expect(findChromium({ env: {}, platform: 'win32' })).rejects.toThrow(
    /Install Google Chrome/,
  );
  await expect(findChromium({ env: { CHROME_PATH: 'missing' } })).rejects.toThrow(/CHROME_PATH/);
});
