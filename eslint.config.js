import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const forbidImports = (message, ...group) => ({
  'no-restricted-imports': ['error', { patterns: [{ group, message }] }],
});
const REACT = ['react', 'react-dom', '@xstate/react', '**/react', '**/react/**'];

export default defineConfig(
  { ignores: ['**/dist', '.cache'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/react/**', '**/*.tsx'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    files: ['src/machines/**'],
    rules: {
      ...forbidImports('Imports run react → adapters → machines.', '**/adapters/**', '../index', ...REACT),
      'no-restricted-globals': [
        'error',
        ...['Date', 'performance', 'setTimeout', 'setInterval', 'requestAnimationFrame'].map((name) => ({
          name,
          message: 'Time enters the chart only through events.',
        })),
      ],
      'no-restricted-syntax': [
        'error',
        {
          selector: "Property[key.name='after']:not(Property[key.name='states'] > * > Property)",
          message: 'A delayed transition is a timer. Time enters the chart only through events.',
        },
        {
          selector: "MemberExpression[property.name='random']",
          message: 'Replay needs a deterministic chart.',
        },
      ],
    },
  },
  {
    files: ['src/adapters/**'],
    rules: forbidImports('Imports run react → adapters → machines.', ...REACT),
  },
  ...[
    ['src/adapters/inspector/*', '^\\.\\./(?!\\.\\./index$)'],
    ['src/adapters/inspector/*/*', '^\\.\\./\\.\\./(?!\\.\\./index$)'],
  ].map(([files, regex]) => ({
    files: [`${files}.ts`],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          paths: ['react'],
          patterns: [{ regex, message: 'Import from src/index, or the core is bundled twice.' }],
        },
      ],
    },
  })),
  {
    files: ['src/react/**'],
    rules: forbidImports(
      "Import from '../index', or the core is bundled twice.",
      '../adapters/**',
      '../machines/**',
    ),
  },
  {
    files: ['inspector-demo/**'],
    rules: forbidImports('The demo uses the public API only.', '**/src/adapters/**', '**/src/machines/**'),
  },
);
