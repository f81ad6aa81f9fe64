// The entry files of the `node` condition. They have no extension, which Node accepts and Next.js does
// not expect of it, so the Pages Router bundles the kit for its server, as it does MUI. It would leave
// a `.js` file to Node, which loads a second MUI that cannot see the app's theme.
import { mkdirSync, writeFileSync } from 'node:fs';
import { manifest } from './shell.js';

const fromEntry = (file) => `'${file.replace('./dist', '..')}'`;

/** Gives the ES modules, or beside MUI 5 and 6 the CommonJS. */
async function importEntry(name, { import: esm, require: cjs }) {
  const names = Object.keys(await import(`../${esm.default}`));
  const hasForm = name === './react-hook-form';
  return [
    `import { requireInNode } from '../esm/mui/requireInNode.js';`,
    hasForm && `import { shareFormContext } from '../esm/react-hook-form/shareFormContext.js';`,
    `export const { ${names.join(', ')} } = await import(${fromEntry(esm.default)}).catch((error) =>`,
    `  requireInNode(error, ${fromEntry(cjs.default)}, import.meta.url)${hasForm ? '.then(shareFormContext)' : ''},`,
    ');\n',
  ]
    .filter(Boolean)
    .join('\n');
}

export async function writeNodeEntries() {
  mkdirSync('dist/node');
  for (const [name, targets] of Object.entries(manifest.exports)) {
    if (targets.import?.node) {
      writeFileSync(targets.import.node, await importEntry(name, targets));
      writeFileSync(targets.require.node, "module.exports = require('./index.js');\n");
    }
  }
}
