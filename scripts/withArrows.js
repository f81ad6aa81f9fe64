import ts from 'typescript';

const { factory } = ts;

const toArrow = ({ modifiers, parameters, body }) =>
  factory.createArrowFunction(modifiers, undefined, parameters, undefined, undefined, body);

function toConstant(node) {
  const declaration = factory.createVariableDeclaration(
    node.name,
    undefined,
    undefined,
    toArrow(node),
  );
  const list = factory.createVariableDeclarationList([declaration], ts.NodeFlags.Const);
  return factory.createVariableStatement(undefined, list);
}

const toArrows = (context) =>
  function visit(given) {
    const node = ts.visitEachChild(given, visit, context);
    if (ts.isFunctionDeclaration(node) && ts.isSourceFile(given.parent)) {
      return toConstant(node);
    }
    return ts.isFunctionExpression(node) && !node.name ? toArrow(node) : node;
  };

/**
 * Makes arrows, which are shorter, of a module's own functions and its nameless ones. The source has
 * no `this`, and a function that is used before its place would fail as soon as the module loads.
 */
export const withArrows = (code) =>
  ts.transpileModule(code, {
    compilerOptions: { target: 'ES2022', module: 'ESNext' },
    transformers: { before: [toArrows] },
  }).outputText;
