import type { InstrumenterContext, StrykerOptions } from '@stryker-mutator/api/core';
import { commonTokens, declareClassPlugin, PluginKind, tokens } from '@stryker-mutator/api/plugin';
import {
  determineHitLimitReached,
  DryRunStatus,
  TestStatus,
  toMutantRunResult,
  type DryRunResult,
  type MutantRunOptions,
  type MutantRunResult,
  type TestResult,
  type TestRunner,
  type TestRunnerCapabilities,
} from '@stryker-mutator/api/test-runner';
import { testCollector, type CollectedTest } from './collect.mts';

/** What Stryker's instrumented code reads and writes. */
const mutants: InstrumenterContext = {};

async function runTest({ id, name, body }: CollectedTest): Promise<TestResult> {
  const started = performance.now();
  const result = () => ({ id, name, timeSpentMs: performance.now() - started });
  try {
    await body();
    return { ...result(), status: TestStatus.Success };
  } catch (error) {
    return { ...result(), status: TestStatus.Failed, failureMessage: String(error) };
  }
}

/** Runs the tests in one process. Vitest would start a worker for each mutant, and take hours. */
class BundleRunner implements TestRunner {
  static inject = tokens(commonTokens.options);
  readonly #collect: () => CollectedTest[];
  /** How long each test took to pass. The quickest go first, as any failure ends a mutant's run. */
  readonly #millis = new Map<string, number>();

  constructor(options: StrykerOptions) {
    Object.assign(globalThis, { __stryker__: mutants });
    this.#collect = testCollector(options.testBundle as string);
  }

  capabilities(): TestRunnerCapabilities {
    return { reloadEnvironment: true };
  }

  async dryRun(): Promise<DryRunResult> {
    const tests: TestResult[] = [];
    for (const test of this.#collect()) {
      mutants.currentTestId = test.id;
      tests.push(await runTest(test));
    }
    mutants.currentTestId = undefined;
    return { status: DryRunStatus.Complete, tests, mutantCoverage: mutants.mutantCoverage };
  }

  async mutantRun({
    activeMutant,
    hitLimit,
    testFilter,
  }: MutantRunOptions): Promise<MutantRunResult> {
    Object.assign(mutants, { activeMutant: activeMutant.id, hitLimit, hitCount: 0 });
    const tests: TestResult[] = [];
    const millisOf = ({ id }: CollectedTest): number => this.#millis.get(id) ?? 0;
    const covering = this.#collect().filter(({ id }) => testFilter?.includes(id) ?? true);
    for (const test of covering.sort((a, b) => millisOf(a) - millisOf(b))) {
      const result = await runTest(test);
      tests.push(result);
      if (result.status === TestStatus.Failed) break;
      this.#millis.set(test.id, result.timeSpentMs);
    }
    const endless = determineHitLimitReached(mutants.hitCount, hitLimit);
    return toMutantRunResult(endless ?? { status: DryRunStatus.Complete, tests });
  }
}

export const strykerPlugins = [declareClassPlugin(PluginKind.TestRunner, 'bundle', BundleRunner)];
