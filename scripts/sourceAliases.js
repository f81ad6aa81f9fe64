import { fileURLToPath } from 'node:url';

const src = fileURLToPath(new URL('../src/', import.meta.url));

/** Lets tests and stories import the package by its name, straight from the source. */
export const sourceAliases = [
  { find: /^mui-autocomplete-kit$/, replacement: `${src}index.ts` },
  { find: /^mui-autocomplete-kit\/(.+)$/, replacement: `${src}$1` },
];
