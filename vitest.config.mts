import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { require as tsxRequire } from 'tsx/cjs/api';
import { defineConfig, type Plugin } from 'vitest/config';

// Loaded through tsx, as Vite wants a configuration's imports to be ones that Node itself can load.
const { lowerTest } = tsxRequire('./src/dev/testing/lower-test', import.meta.url);

const decorators: Plugin = { name: 'decorators', enforce: 'pre', transform: lowerTest };

const TESTS = 'src/**/*.test.{ts,tsx}';

/** A mock must not reach the tests of another file. */
const WITH_MOCKS = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .map((path) => `src/${path.replaceAll('\\', '/')}`)
  .filter((path) => /\.test\.tsx?$/.test(path) && /\bvi\./.test(readFileSync(path, 'utf8')));

export default defineConfig({
  plugins: [decorators],
  resolve: { alias: { 'boot-order': resolve('src/typescript/api/index.ts') } },
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    maxWorkers: '100%',
    projects: [
      { extends: true, test: { name: 'isolated', include: WITH_MOCKS } },
      // Loading the compilers afresh for each file would take longer than most files' tests.
      {
        extends: true,
        test: { name: 'shared', include: [TESTS], exclude: WITH_MOCKS, isolate: false },
      },
    ],
  },
});
