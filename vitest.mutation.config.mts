import { defineConfig } from 'vitest/config';
import all from './vitest.config.mts';

/** The tests that Stryker runs for each mutant: the runtime's own, and Spring's recorded sample. */
export default defineConfig({
  ...all,
  test: {
    ...all.test,
    projects: undefined,
    include: ['src/runtime/**/*.test.ts', 'src/dev/conformance/generated/replay.test.ts'],
    isolate: false,
  },
});
