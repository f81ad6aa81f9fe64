import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { INTERNAL_NAMES } from '../../scripts/internalNames.js';
import { compile } from './compile.js';

const isOwn = (node) => !node.getSourceFile().fileName.includes('node_modules');

/** The names that the source reads from, or gives to, something that it does not declare itself. */
function findOuterNames() {
  const program = compile(ts.sys.readDirectory('src', ['.ts', '.tsx']));
  const checker = program.getTypeChecker();
  const outer = new Map();

  function check(node, name, type) {
    const known = checker.getNonNullableType(checker.getApparentType(type));
    const members = (known.isUnion() ? known.types : [known]).flatMap(
      (each) => checker.getApparentType(each).getProperty(name) ?? [],
    );
    if (members.length === 0 || !members.every((each) => each.declarations?.every(isOwn) ?? true)) {
      outer.set(name, node.getSourceFile().fileName);
    }
  }

  function visit(node) {
    const { parent, name, propertyName } = node;
    if (ts.isPropertyAccessExpression(node)) {
      check(node, name.text, checker.getTypeAtLocation(node.expression));
    } else if (ts.isBindingElement(node) && ts.isObjectBindingPattern(parent)) {
      if (!node.dotDotDotToken && (propertyName ?? name).text) {
        check(node, (propertyName ?? name).text, checker.getTypeAtLocation(parent));
      }
    } else if (name?.text && (ts.isObjectLiteralExpression(parent) || ts.isJsxAttribute(node))) {
      const wanted = checker.getContextualType(parent);
      if (wanted) {
        check(node, name.text, wanted);
      }
    } else if (ts.isElementAccessExpression(node) || node.operatorToken?.getText() === 'in') {
      // A name in a string would not be shortened.
      const key = checker.getTypeAtLocation(node.argumentExpression ?? node.left);
      (key.types ?? [key]).forEach(({ value }) => outer.set(value, node.getText()));
    }
    ts.forEachChild(node, visit);
  }

  program.getSourceFiles().filter(isOwn).forEach(visit);
  return outer;
}

it('shortens no name that the DOM, a peer or a string knows', () => {
  const outer = findOuterNames();
  expect([...outer.keys()]).toEqual(expect.arrayContaining(['scrollTop', 'anchorEl', 'option']));
  expect([...outer].filter(([name]) => INTERNAL_NAMES.includes(name))).toEqual([]);
});

it('shortens no name of the public API', () => {
  const members = readFileSync('test/package/api-report.txt', 'utf8').match(/^ {4}\w+/gm);
  expect(members).toContain('    getOptionLabel');
  expect(members.filter((member) => INTERNAL_NAMES.includes(member.trim()))).toEqual([]);
});
