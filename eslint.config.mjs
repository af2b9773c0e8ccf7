import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** A folder of src/ may import only from the rows above its own. */
const LAYERS = [
  ['runtime'],
  ['trace'],
  ['java', 'typescript'],
  ['explain', 'live'],
  ['guide'],
  ['cli', 'components'],
  ['pages', 'theme', 'plugins', 'css'],
  ['dev'],
];

/** The same holds within src/runtime. */
const RUNTIME_LAYERS = [
  ['versions.ts'],
  ['trace.ts'],
  ['process'],
  ['environment'],
  ['beans'],
  ['context'],
  ['boot'],
  ['index.ts'],
];

const zonesOf = (parent, layers) =>
  layers.slice(0, -1).flatMap((row, index) =>
    row.map((folder) => ({
      target: `${parent}/${folder}`,
      from: layers
        .slice(index)
        .flat()
        .filter((other) => other !== folder)
        .map((other) => `${parent}/${other}`),
      message: 'Imports run one way: see docs/project/architecture.md.',
    })),
  );

const zones = [...zonesOf('src', LAYERS), ...zonesOf('src/runtime', RUNTIME_LAYERS)];

const hostGlobals = Object.keys({ ...globals.node, ...globals.browser });

const resolver = createNodeResolver({
  extensions: ['.ts', '.tsx', '.json'],
  alias: { '@site': [import.meta.dirname] },
});

export default defineConfig(
  globalIgnores(['build', 'dist', '.docusaurus', '.cache', '.stryker-tmp', 'reports', '**/target']),
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: ['**/*.test.*', '**/*.e2e.ts', 'src/dev/e2e/**'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: ['**/*.test.*'],
    plugins: { 'import-x': importX },
    settings: { 'import-x/resolver-next': [resolver] },
    rules: { 'import-x/no-restricted-paths': ['error', { zones }] },
  },
  {
    files: ['src/runtime/**/*.ts'],
    ignores: ['**/*.test.*'],
    languageOptions: { globals: Object.fromEntries(hostGlobals.map((name) => [name, 'off'])) },
    rules: {
      'no-undef': 'error',
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^[^.]', message: 'The runtime has no dependencies.' }] },
      ],
    },
  },
  {
    // An example keeps the parameters of its Java twin: their types say what to inject or hear.
    files: ['examples/**/*.ts'],
    rules: { '@typescript-eslint/no-unused-vars': ['error', { args: 'none' }] },
  },
);
