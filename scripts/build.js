// The source, compiled file by file. "The build" in docs/architecture.md says who gets which folder.
import { execFileSync } from 'node:child_process';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { writeNodeEntries } from './nodeEntries.js';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const compile = (...flags) =>
  execFileSync(process.execPath, [tsc, '--noEmit', 'false', ...flags], {
    stdio: 'inherit',
  });

rmSync('dist', { recursive: true, force: true });
compile('--outDir', 'dist/esm', '--declarationMap');

// The declarations are the same, and the new JavaScript replaces the copied one.
cpSync('dist/esm', 'dist/cjs', { recursive: true });
compile('--outDir', 'dist/cjs', '--module', 'CommonJS', '--noCheck', '--declaration', 'false');
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');

// Under "type": "module", webpack refuses the paths of MUI 5 and 6, which are folders.
cpSync('dist/esm', 'dist/bundler', { recursive: true, filter: (file) => !file.includes('.d.ts') });
writeFileSync('dist/bundler/package.json', '{ "sideEffects": false }\n');

await writeNodeEntries();
