import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

export const ROOT = path.resolve(import.meta.dirname, '..');
export const manifest = JSON.parse(readFileSync(path.join(ROOT, 'package.json'), 'utf8'));

// Copied now, since Vite sets NODE_ENV when a script starts it.
export const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1' };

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

/** The entries that the command line names, or else all. */
export function chooseByArguments(choices) {
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(choices);
  const unknown = names.find((name) => !Object.hasOwn(choices, name));
  if (unknown) {
    throw new Error(`Expected one of ${Object.keys(choices).join(', ')}, but got ${unknown}.`);
  }
  return names.map((name) => [name, choices[name]]);
}

/** Times a check, and returns whether it passed. A failure fails the script, but hides no later check. */
export async function step(title, check) {
  const start = Date.now();
  let hasPassed = true;
  try {
    await check();
  } catch (error) {
    console.error(error);
    hasPassed = false;
    process.exitCode = 1;
  }
  const seconds = Math.round((Date.now() - start) / 1000);
  console.log(`${hasPassed ? 'Passed' : 'FAILED'} in ${seconds} s: ${title}`);
  return hasPassed;
}
