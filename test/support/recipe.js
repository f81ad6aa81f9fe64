import { readFileSync } from 'node:fs';
import * as kit from 'mui-autocomplete-kit';
import ts from 'typescript';

/** Runs the example of a docs page that exports `name`, and gives that export. `app` has the names that it takes for granted. */
export async function loadRecipe(page, name, app = {}) {
  const [, source] = [...readFileSync(page, 'utf8').matchAll(/^```tsx\n(.*?)^```/gms)].find(
    ([, code]) => code.includes(`export function ${name}(`),
  );
  const { outputText } = ts.transpileModule(source, {
    fileName: 'recipe.tsx',
    compilerOptions: { module: 'CommonJS', target: 'ES2022', jsx: 'react-jsx' },
  });
  const modules = {};
  for (const [, id] of outputText.matchAll(/require\("(.+?)"\)/g)) {
    modules[id] = await import(/* @vite-ignore */ id);
  }
  const scope = { ...kit, ...app, exports: {}, require: (id) => modules[id] };
  new Function(...Object.keys(scope), outputText)(...Object.values(scope));
  return scope.exports[name];
}
