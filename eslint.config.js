import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

// A folder of `src` may import only from those after it.
const LAYERS = [
  'react-hook-form',
  'components',
  'hooks',
  'listbox',
  'slots',
  'loader',
  'search',
  'options',
  'locale',
  'testing',
  'types',
];
const WITHOUT_REACT = ['loader', 'search', 'options'];

const layerRules = LAYERS.map((layer, index) => {
  const above = LAYERS.slice(0, index).map((name) => `../${name}/*`);
  const patterns = [
    { group: [...above, '../index.js'], message: 'Imports point down the layers.' },
    { regex: '^@mui/material$', message: 'Import MUI by path.' },
  ];
  if (WITHOUT_REACT.includes(layer)) {
    patterns.push({ regex: '^(react|@mui/)', message: 'This layer is free of React.' });
  }
  return {
    files: [`src/${layer}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
});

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
  layerRules,
);
