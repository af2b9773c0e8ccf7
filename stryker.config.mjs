const testBundle = 'runtime-tests.cjs';

export default {
  plugins: ['./src/dev/mutation/plugin.mjs'],
  testRunner: 'bundle',
  buildCommand: `tsx src/dev/mutation/bundle.mts ${testBundle}`,
  testBundle,
  warnings: { unknownOptions: false },
  mutate: ['src/runtime/**/*.ts', '!src/runtime/**/*.test.ts'],
  ignorePatterns: ['build', 'dist', '.cache', '.docusaurus', 'reports'],
  // Stryker would otherwise put a comment at the top of each example, and shift its lines.
  disableTypeChecks: false,
  concurrency: 2,
  reporters: ['progress-append-only', 'clear-text', 'html', 'json'],
  clearTextReporter: { reportTests: false, reportMutants: false },
  thresholds: { break: 90 },
};
