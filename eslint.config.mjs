import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { boundaries } from './server/lint/boundaries.mjs';
import { noCycles } from './server/lint/no-cycles.mjs';
import { ownTables } from './server/lint/own-tables.mjs';

const TESTS = [
  '**/*.test.{ts,tsx}',
  '{server,client}/test/**',
  'server/sandbox/testing/**',
  'e2e/{every-page,journeys,lifecycle,support}/**',
  'e2e/*.ts',
];

const WORDS_IN_MARKUP = [
  'JSXText[value=/[A-Za-z]{2}/]',
  'JSXAttribute[name.name=/^(alt|aria-label|description|hint|label|placeholder|text|title)$/] > Literal[value=/^(?!https:).*[A-Za-z]{2}/]',
];

export default defineConfig(
  globalIgnores(['**/dist', '**/.next', '**/.data*', '**/next-env.d.ts', '**/test-results']),
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  { files: ['**/*.{ts,tsx}'], extends: [tseslint.configs.recommended] },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-non-null-assertion': 'error',
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    rules: {
      '@typescript-eslint/no-unused-vars': [
        'error',
        { ignoreRestSiblings: true, argsIgnorePattern: '^_' },
      ],
    },
  },
  { files: ['client/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ['{client,server}/**/*.tsx'],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...WORDS_IN_MARKUP.map((selector) => ({ selector, message: 'Text goes in messages/.' })),
      ],
    },
  },
  {
    files: ['{client,server,shared}/**/*.{ts,tsx}'],
    ignores: TESTS,
    plugins: {
      markethall: { rules: { boundaries, 'no-cycles': noCycles, 'own-tables': ownTables } },
    },
    rules: { 'markethall/boundaries': 'error', 'markethall/no-cycles': 'error' },
  },
  { files: ['server/src/**/*.ts'], ignores: TESTS, rules: { 'markethall/own-tables': 'error' } },
);
