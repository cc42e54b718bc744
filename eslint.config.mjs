import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import tseslint from 'typescript-eslint';

/** Lowest first. A folder may import from its own layer and those before it. */
const LAYERS = [
  ['core'],
  ['profile'],
  ['pitfalls'],
  ['lang'],
  ['util'],
  ['text'],
  ['sql', 'icu', 'time'],
  ['diagnostics'],
  ['golden'],
  ['eslint'],
  ['cli'],
];
const NODE_ONLY = ['golden', 'eslint', 'cli'];
const TESTS = [
  '**/*.test.ts',
  'compat-tests/**',
  'package-tests/**',
  'browser-tests/**',
  'robustness-tests/**',
];

/** Forbids relative imports that climb out of `folder` into a higher layer, at each depth. */
function layerRules(folder, above) {
  return [1, 2, 3, 4].map((depth) => ({
    files: [`src/${folder}/${'*/'.repeat(depth - 1)}*.ts`],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: `^(\\.\\./){${depth}}(${above.join('|')})(/|$)`,
              allowTypeImports: folder !== 'core',
              message: 'Imports point down toward core.',
            },
            ...(NODE_ONLY.includes(folder)
              ? []
              : [{ regex: '^node:', message: 'This code also runs in browsers.' }]),
          ],
        },
      ],
    },
  }));
}

export default tseslint.config(
  { ignores: ['dist', 'data', 'coverage', '.cache', 'docs/api'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.js', '.json'] })],
    },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: TESTS,
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // Java's nested classes (Calendar.Builder) need a namespace to be types as well as values.
      '@typescript-eslint/no-namespace': ['error', { allowDeclarations: true }],
    },
  },
  LAYERS.flatMap((folders, index) => {
    const above = [...LAYERS.slice(index + 1).flat(), ...(index < 6 ? ['index', 'providers'] : [])];
    return above.length > 0 ? folders.flatMap((folder) => layerRules(folder, above)) : [];
  }),
  {
    // These load on first use, which only require can do synchronously.
    files: ['**/*.node.ts', '**/*.cjs', '**/*.js', ...TESTS],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['**/*.cjs', '**/*.js', '**/*.mjs'],
    languageOptions: {
      globals: {
        require: false,
        module: false,
        exports: false,
        process: false,
        console: false,
        __dirname: false,
      },
    },
  },
);
