// The source, compiled file by file: ES modules and CommonJS, each with its types and source maps.
import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { buildForNode } from './buildForNode.js';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const compile = (...flags) =>
  execFileSync(process.execPath, [tsc, '--noEmit', 'false', ...flags], { stdio: 'inherit' });

rmSync('dist', { recursive: true, force: true });
compile('--outDir', 'dist/esm');
buildForNode('dist/esm', 'dist/node');
compile('--outDir', 'dist/cjs', '--module', 'CommonJS', '--noCheck');
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
