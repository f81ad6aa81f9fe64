import path from 'node:path';
import ts from 'typescript';
import { beforeAll, expect, it } from 'vitest';
import { compile } from './compile.js';
import { declarations, mistakes } from './typeMistakes.js';

const source = declarations + mistakes.map(([code]) => `${code};\n`).join('');

let errors;
beforeAll(() => {
  const file = path.resolve('test/package/mistakes.tsx');
  const program = compile([], { [file]: source });
  errors = ts.sortAndDeduplicateDiagnostics(
    program.getSemanticDiagnostics(program.getSourceFile(file)),
  );
}, 180_000);

it('finds no error before the mistakes', () => {
  expect(errors[0].start).toBeGreaterThanOrEqual(declarations.length);
});

it.each(mistakes)('%s blames %s', (code, prop, text) => {
  const lineStart = source.indexOf(`\n${code};\n`) + 1;
  const first = errors.find(({ start }) => start >= lineStart && start < lineStart + code.length);
  expect(first, 'an error').toBeDefined();
  expect(source.slice(first.start, first.start + first.length)).toBe(prop);

  const message = ts.flattenDiagnosticMessageText(first.messageText, '\n');
  expect(message).toContain(text);
  // A list of overloads starts with the errors of one that was never meant.
  expect(message).not.toMatch(/Overload \d of/);
});
