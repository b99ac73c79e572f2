import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Imports point one way: hosts -> app -> the middle layer -> domain. The middle folders do not know each other. */
const MIDDLE = ['store', 'exchange', 'sheets', 'travel', 'solver'];
const mayImport = {
  domain: [],
  ...Object.fromEntries(MIDDLE.map((folder) => [folder, ['domain']])),
  app: [...MIDDLE, 'domain'],
  hosts: ['app', ...MIDDLE, 'domain'],
};
const PURE_LIBRARIES = ['zod', 'dequal', 'damerau-levenshtein', '@internationalized/date', 'intl-messageformat'];
const zones = [
  ...Object.entries(mayImport).map(([folder, allowed]) => ({
    target: `./src-main/${folder}`,
    from: './src-main',
    except: [folder, ...allowed].map((name) => `./${name}`),
    message: `${folder} may import ${allowed.join(', ') || 'nothing of the project'}.`,
  })),
  { target: './src-main', from: ['./src-renderer', './test'] },
  { target: './src-renderer', from: './src-main', except: ['./domain', './app'] },
];

const EVALUATORS_OWN = '/^(km|kmInto|minutes|minutesInto|fixedCost|costPer.*)$/';

export default defineConfig(
  globalIgnores(['out', 'release', 'test-results', 'playwright-report']),
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['src-main/**', 'src-renderer/**'].map((folder) => `${folder}/*.{ts,svelte}`),
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createNodeResolver()],
    },
    rules: {
      'import-x/no-restricted-paths': ['error', { zones }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['src-main/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
    },
  },
  {
    files: ['src-main/domain/**/*.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: `^(?!\\.|(?:${PURE_LIBRARIES.join('|')})$)`,
              message: 'The domain runs in every host and in the page: only small pure libraries.',
            },
          ],
        },
      ],
    },
  },
  {
    // Time, load and money have one home. The search asks the evaluator, so that a new rule reaches every move at once.
    files: ['search', 'recombine', 'solution', 'methods', 'editing'].map((part) => `src-main/solver/${part}/**/*.ts`),
    rules: {
      'no-restricted-syntax': [
        'error',
        ...[
          `MemberExpression[property.name=${EVALUATORS_OWN}]`,
          `ObjectPattern > Property[key.name=${EVALUATORS_OWN}]`,
        ].map((selector) => ({
          selector,
          message: 'Travel tables and cost rates are read only in solver/evaluation.',
        })),
      ],
    },
  },
  {
    files: ['src-renderer/**/*.{ts,svelte}'],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          patterns: [{ group: ['**/src-main/app/**'], allowTypeImports: true, message: 'The page takes only types.' }],
        },
      ],
    },
  },
);
