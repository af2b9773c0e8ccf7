export default {
  testRunner: 'vitest',
  vitest: { configFile: 'vitest.mutation.config.mts', related: false },
  mutate: ['src/runtime/**/*.ts', '!src/runtime/**/*.test.ts'],
  ignorePatterns: ['build', 'dist', '.cache', '.docusaurus', 'reports'],
  // Stryker would otherwise put a comment at the top of each example, and shift its lines.
  disableTypeChecks: false,
  incremental: true,
  concurrency: 2,
  reporters: ['progress-append-only', 'clear-text', 'html', 'json'],
  clearTextReporter: { reportTests: false, reportMutants: false },
  thresholds: { break: 90 },
};
