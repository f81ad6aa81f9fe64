// What the kit adds to an app that Vite builds, minified and gzipped. The limits only guard against
// accidents: keep them about a tenth above what is measured.
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { manifest } from './shell.js';

const PEERS = Object.keys(manifest.peerDependencies);
const REACT = ['react', 'react-dom'];

/** The size of a bundle of `code` and all that it imports, but for the packages in `external`. */
async function measure(code, external) {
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
        external: (id) => external.some((name) => id === name || id.startsWith(`${name}/`)),
      },
    },
  });
  return gzipSync(output[0].code, { level: 9 }).length;
}

const inKilobytes = (size) => `${(size / 1000).toFixed(1)} kB`;
const from = (file) => JSON.stringify(path.resolve('dist/bundler', file));
const FIELD = `export { AutocompleteField } from ${from('index.js')};`;

const LIMITS = [
  ['AutocompleteField', FIELD, 73_000],
  ['The main entry', `export * from ${from('index.js')};`, 78_000],
  ['One language', `export { deDE } from ${from('locale/index.js')};`, 1_200],
];

// What an app has of MUI before it takes the field.
const APPS = [
  ['MUI’s Autocomplete', ['ThemeProvider', 'Button', 'TextField', 'Autocomplete']],
  ['a theme, Button and TextField', ['ThemeProvider', 'Button', 'TextField']],
  ['nothing of MUI', []],
];

// For comparison: what a field needs of each. Base UI gives its parts as one object.
const OTHERS = [
  ['Base UI’s Combobox', `export { Combobox } from '@base-ui/react/combobox';`],
  [
    'React Aria’s ComboBox',
    `export { Button, ComboBox, Input, Label, ListBox, ListBoxItem, Popover } from 'react-aria-components';`,
  ],
];

console.log('With its dependencies, and without React, MUI and Emotion:');
for (const [name, code, limit] of LIMITS) {
  const size = await measure(code, PEERS);
  console.log(`  ${name}: ${inKilobytes(size)} (limit ${inKilobytes(limit)})`);
  if (size > limit) {
    process.exitCode = 1;
  }
}
for (const [name, code] of OTHERS) {
  console.log(`  ${name}: ${inKilobytes(await measure(code, PEERS))}`);
}

console.log(
  'AutocompleteField with the parts of MUI and Emotion that come along, in an app that has:',
);
for (const [name, parts] of APPS) {
  const app = `export { ${parts} } from '@mui/material';`;
  const added = (await measure(app + FIELD, REACT)) - (await measure(app, REACT));
  console.log(`  ${name}: ${inKilobytes(added)}`);
}
