// Minified and gzipped size of what an app gets, without the peers and with the dependencies.
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { manifest } from './shell.js';

const peers = Object.keys(manifest.peerDependencies);
const from = (file) => JSON.stringify(path.resolve('dist/esm', file));

async function bundle(code) {
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === 'entry' ? id : null),
        load: (id) => (id === 'entry' ? code : null),
      },
    ],
    build: {
      write: false,
      rolldownOptions: {
        input: 'entry',
        preserveEntrySignatures: 'strict',
        external: (id) => peers.some((peer) => id === peer || id.startsWith(`${peer}/`)),
      },
    },
  });
  return output[0].code;
}

const LIMITS = [
  ['AutocompleteField', `export { AutocompleteField } from ${from('index.js')};`, 45_000],
  ['The main entry', `export * from ${from('index.js')};`, 50_000],
  ['One language', `export { deDE } from ${from('locale/index.js')};`, 1_500],
];

// For comparison: what a field needs of each. Base UI gives its parts as one object.
const PEERS = [
  ['Base UI’s Combobox', `export { Combobox } from '@base-ui/react/combobox';`],
  [
    'React Aria’s ComboBox',
    `export { Button, ComboBox, Input, Label, ListBox, ListBoxItem, Popover } from 'react-aria-components';`,
  ],
];

const measure = async (code) => gzipSync(await bundle(code), { level: 9 }).length;

for (const [name, code] of PEERS) {
  console.log(`${name}: ${((await measure(code)) / 1000).toFixed(1)} kB`);
}
for (const [name, code, limit] of LIMITS) {
  const size = await measure(code);
  console.log(`${name}: ${(size / 1000).toFixed(1)} kB (limit ${limit / 1000} kB)`);
  if (size > limit) {
    process.exitCode = 1;
  }
}
