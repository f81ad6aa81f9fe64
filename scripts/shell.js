import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

export const ROOT = path.resolve(import.meta.dirname, '..');
export const manifest = JSON.parse(readFileSync(path.join(ROOT, 'package.json'), 'utf8'));

// Copied now, since Vite sets NODE_ENV when a script starts it.
const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1' };

/** Runs a command in a folder, and throws if it fails. */
export function run(cwd, command, ...parameters) {
  console.log(`\n$ ${command} ${parameters.join(' ')}`);

  execFileSync(command, parameters, { cwd, env, stdio: 'inherit' });
}

/** A folder outside the checkout, where nothing resolves from its `node_modules`. */
export function makeScratchFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), 'autocomplete-kit-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
