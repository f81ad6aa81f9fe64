// Compiles the type specs in an app, with its TypeScript, and checks the package's declarations too.
// That is `skipLibCheck: false`, less the errors in the declarations of other packages.
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

export function checkTypes(app, folders) {
  const ts = createRequire(path.join(app, 'package.json'))('typescript');
  const specs = folders.flatMap((folder) =>
    readdirSync(path.join(app, folder))
      .filter((name) => name.endsWith('.tsx'))
      .map((name) => path.join(app, folder, name)),
  );
  const program = ts.createProgram(specs, {
    strict: true,
    noEmit: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    jsx: ts.JsxEmit.ReactJSX,
  });
  const errors = program
    .getSourceFiles()
    .filter(({ fileName }) => !/node_modules\/(?!mui-autocomplete-kit\/)/.test(fileName))
    .flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ]);
  if (errors.length > 0) {
    const text = ts.formatDiagnostics(errors, ts.createCompilerHost({}));
    throw new Error(`The types fail with TypeScript ${ts.version}:\n${text}`);
  }
}
