import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { loadInNode } from '../apps.js';
import { manifest } from '../shell.js';

/** What the package's pages link to, and what its source maps lead to, is in `node_modules` too. */
export function checkContents(app) {
  const root = path.join(app, 'node_modules', manifest.name);
  const files = readdirSync(root, { recursive: true }).filter((file) => !/node_modules/.test(file));
  const targetsOf = (pattern, find) =>
    files
      .filter((file) => pattern.test(file))
      .flatMap((file) =>
        find(readFileSync(path.join(root, file), 'utf8')).map((target) =>
          path.join(path.dirname(file), target),
        ),
      );

  const links = targetsOf(
    /\.md$/,
    (text) => text.match(/(?<=\]\(|src=")(?!https?:)[^)#"]+/g) ?? [],
  );
  const maps = targetsOf(/\.js$/, (text) => [text.match(/sourceMappingURL=(.+)/)[1]]);
  const sources = targetsOf(/\.map$/, (text) => JSON.parse(text).sources);
  assert.ok(links.includes('docs/remote.md') && sources.includes('src/index.ts'));
  assert.deepEqual(
    [...links, ...maps, ...sources].filter((file) => !existsSync(path.join(root, file))),
    [],
  );
}

export function checkWithoutOptionalPeers(app) {
  for (const name of [...Object.keys(manifest.peerDependenciesMeta), '@mui/x-data-grid']) {
    assert.ok(!existsSync(path.join(app, 'node_modules', name)), `${name} was installed`);
  }
  loadInNode(app, ['.', './data-grid']);
}
