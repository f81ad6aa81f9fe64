import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { compile } from './compile.js';

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const matchAll = (pattern) =>
  pages.flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(pattern)].map((match, index) => [
      page,
      match[1],
      index,
    ]),
  );

it('compiles every code example', { timeout: 180_000 }, () => {
  const examples = matchAll(/^```tsx?\n(.*?)^```/gms).map(([page, code, index]) => [
    path.resolve(`${page}.${index + 1}.tsx`),
    code,
  ]);
  const program = compile(['test/package/exampleGlobals.d.ts'], Object.fromEntries(examples));
  const errors = examples
    .map(([file]) => program.getSourceFile(file))
    .flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ])
    .map(
      ({ file, messageText }) =>
        `${path.basename(file.fileName)}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
  expect(examples.length).toBeGreaterThan(20);
  expect(errors).toEqual([]);
});

it('links only to files that exist', () => {
  const links = matchAll(/\]\((?!https?:)([^)#]+)/g).map(([page, target]) =>
    path.join(path.dirname(page), target),
  );
  expect(links.filter((link) => !existsSync(link))).toEqual([]);
  expect(pages.slice(1).filter((page) => !links.includes(path.normalize(page)))).toEqual([]);
});
