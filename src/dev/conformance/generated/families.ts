import { runExampleJava } from '../../../guide/examples/example-java';
import type { RunOptions, Trace } from '../../../runtime';
import type { ObservedRun } from '../../../trace/recording';
import { generateApplications } from './arbitrary';
import { packageOf } from './classes';
import { REGRESSIONS, SAMPLE } from './corpus';
import { runGenerated } from './definitions';
import { featuresOf } from './features';
import { toJava } from './java-source';
import type { ApplicationSpec } from './spec';
import { generateThreaded } from './threads/arbitrary';
import { threadFeatures } from './threads/features';
import { packageOf as threadsPackageOf, threadsToJava } from './threads/java-source';
import { CLOCK } from './threads/java-support';
import type { ThreadsSpec } from './threads/spec';

export interface Spec {
  beans: unknown[];
  allAutoConfiguration?: boolean;
}

/** One kind of generated application. */
export interface Family<App extends Spec = Spec> {
  generate(count: number, seed: number): App[];
  packageOf(app: App): string;
  toJava(app: App): string;
  /** Each way in which the runtime can run it. All must agree with Spring. */
  runs: Record<string, { run(app: App, options: RunOptions): Promise<Trace> }['run']>;
  featuresOf(app: App, runs: ObservedRun[]): Set<string>;
  /** The part of Boot's auto-configuration that it needs, as Batch.java names it. */
  autoConfiguration: 'few' | 'pools';
  sample: string;
  sampleSize: number;
  regressions: string;
}

export const WITHOUT_THREADS: Family<ApplicationSpec> = {
  generate: generateApplications,
  packageOf,
  toJava,
  runs: {
    definitions: runGenerated,
    Java: (app, options) =>
      runExampleJava({ java: { 'App.java': toJava(app) }, args: '' }, options),
  },
  featuresOf,
  autoConfiguration: 'few',
  sample: SAMPLE,
  sampleSize: 150,
  regressions: REGRESSIONS,
};

export const WITH_THREADS: Family<ThreadsSpec> = {
  generate: generateThreaded,
  packageOf: threadsPackageOf,
  toJava: threadsToJava,
  runs: {
    Java: (app, options) =>
      runExampleJava(
        { java: { 'App.java': threadsToJava(app), 'Clock.java': CLOCK }, args: '' },
        options,
      ),
  },
  featuresOf: threadFeatures,
  autoConfiguration: 'pools',
  sample: 'src/dev/conformance/generated/threads/recordings/sample.jsonl.gz',
  sampleSize: 40,
  regressions: 'src/dev/conformance/generated/threads/recordings/regressions.jsonl',
};

export const FAMILIES: Family[] = [WITHOUT_THREADS, WITH_THREADS];
