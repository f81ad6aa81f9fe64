import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

// In each list, a folder may import only from those after it.
const LAYERS = {
  src: [
    'react-hook-form',
    'components',
    'hooks',
    'listbox',
    'slots',
    'loader',
    'entries',
    'search',
    'options',
    'utils',
    'locale',
    'testing',
    'types',
  ],
  'src/hooks': [
    'remote',
    'mui',
    'picker',
    'announcements',
    'form',
    'list',
    'entry',
    'picking',
    'keys',
    'field',
  ],
  'src/slots': ['picker', 'popup', 'rows', 'field'],
};

const zones = Object.entries(LAYERS).flatMap(([parent, layers]) =>
  layers.slice(1).map((layer, index) => ({
    target: `${parent}/${layer}`,
    from: layers.slice(0, index + 1).map((above) => `${parent}/${above}`),
    message: 'Imports point down the layers.',
  })),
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
    files: ['src/{loader,entries,search,options,utils}/**'],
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
  importRules,
);
