import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

// A layer may import only from those after it. Folders that share a layer do not import each other.
const LAYERS = [
  ['react-hook-form', 'data-grid'],
  ['components'],
  readdirSync(new URL('src/features', import.meta.url)).map((name) => `features/${name}`),
  ['field'],
  ['list'],
  ['slots'],
  ['search'],
  ['options'],
  ['mui'],
  ['utils', 'locale', 'testing'],
];

const zones = LAYERS.flatMap((layer, depth) =>
  layer.flatMap((folder) =>
    LAYERS.slice(0, depth + 1)
      .flat()
      .filter((other) => other !== folder)
      .map((other) => ({
        target: `src/${folder}`,
        from: `src/${other}`,
        message: 'Imports point down the layers, and no feature imports another.',
      })),
  ),
);

zones.push({
  target: 'src',
  from: 'src/index.ts',
  message: 'The entry point is above all layers.',
});

const forbidImports = (regex, message) => ({
  'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
});

const importRules = [
  {
    files: ['src/**'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/resolver-next': [
        createNodeResolver({ extensionAlias: { '.js': ['.ts', '.tsx', '.js'] } }),
      ],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { basePath: import.meta.dirname, zones }],
      ...forbidImports('^@mui/material$', 'Import MUI by path.'),
    },
  },
  {
    files: ['src/{search,options,utils}/**', 'src/features/{remote/loader,creating/entries}/**'],
    ignores: ['src/utils/use*'],
    rules: forbidImports('^(react|@mui/)', 'This layer is free of React.'),
  },
];

export default defineConfig(
  { ignores: ['dist', 'storybook-static'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    files: ['**/*.{js,jsx,ts,tsx}'],
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': ['error', { additionalHooks: 'useEnhancedEffect' }],
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
      curly: 'error',
      eqeqeq: ['error', 'always', { null: 'ignore' }],
    },
  },
  {
    files: ['test/apps/**/*.cjs'],
    languageOptions: { globals: { ...globals.node, ...globals.jest } },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  importRules,
);
