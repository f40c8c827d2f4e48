const js = require('@eslint/js');
const { defineConfig } = require('eslint/config');
const { importX, createNodeResolver } = require('eslint-plugin-import-x');
const ts = require('typescript-eslint');

/** The folders of lib/, from the bottom up. Each may import only those before it. */
const LAYERS =
  'base paths report charset text syntax indentation guard io git settings origin rules fix select changes run advice formats api cli'.split(
    ' ',
  );
const ARROWS_UPWARD = LAYERS.map((layer, index) => ({
  target: `lib/${layer}`,
  from: 'lib',
  except: LAYERS.slice(0, index + 1),
  message: 'This import points up the flow. See "Layout" in docs/contributing.md.',
}));

module.exports = defineConfig(
  { ignores: ['dist', 'coverage'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    files: ['lib/**'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.json'] })],
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': [
        'error',
        { disallowTypeAnnotations: false, fixStyle: 'inline-type-imports' },
      ],
      '@typescript-eslint/no-import-type-side-effects': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ImportDeclaration[source.value=/^node:/][importKind=value] > :not(ImportSpecifier, Literal)',
          message: 'Write "import fs = require(…)". The bundle would copy the whole module for each other import.',
        },
      ],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': [
        'error',
        {
          basePath: __dirname,
          zones: [
            ...ARROWS_UPWARD,
            { target: 'lib/*.{ts,mts}', from: 'lib/cli/**', message: 'The library loads nothing of the command.' },
          ],
        },
      ],
    },
  },
  {
    files: ['lib/**'],
    ignores: ['lib/cli/**'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...['argv', 'stdout', 'stderr', 'exit', 'exitCode'].map((property) => ({
          object: 'process',
          property,
          message: 'Only cli/ may touch it.',
        })),
      ],
    },
  },
  // After the presets, which would turn these on again.
  {
    rules: {
      // The scripts are CommonJS, and the library loads heavy modules on first use.
      '@typescript-eslint/no-require-imports': 'off',
      // Control characters are this project's subject.
      'no-control-regex': 'off',
    },
  },
  {
    files: ['**/*.js'],
    languageOptions: {
      sourceType: 'commonjs',
      globals: {
        Buffer: 'readonly',
        __dirname: 'readonly',
        __filename: 'readonly',
        console: 'readonly',
        process: 'readonly',
      },
    },
  },
);
