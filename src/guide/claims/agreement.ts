import { runExampleJava } from '../examples/example-java';
import { runExample } from '../examples/run-example';
import { BOOT_VERSIONS, type BootVersion } from '../../runtime/versions';
import { checkAgainstRecording, type Agreement } from '../../trace/compare';
import type { Example } from '../examples/example';
import { EXAMPLES_DIR, recordingPath, twinHash } from '../examples/load';
import type { RunOptions, Trace } from '../../runtime';
import type { ObservedRun } from '../../trace/recording';

/** Why the example's recording cannot be trusted, or undefined if it can. */
export function recordingFault(
  example: Example,
  boot: BootVersion,
  dir = EXAMPLES_DIR,
): string | undefined {
  const recording = example.recordings[boot];
  const { release } = BOOT_VERSIONS[boot];
  const fault = (text: string) =>
    `${recordingPath(example.id, boot, dir)}:1 ${text}. ` +
    `Run: npm run conformance -- --record --only ${example.id}`;
  if (!recording) return fault('is missing');
  if (recording.hash !== twinHash(example)) return fault('is stale: the Java twin has changed');
  if (recording.release !== release) {
    return fault(`is stale: it comes from Spring Boot ${recording.release}, not ${release}`);
  }
  return undefined;
}

export interface ExampleAgreement extends Agreement {
  /** Why an example that is Java alone does not run. Its recording then stands for it. */
  refusal?: string;
}

async function fileAgreement(
  file: string,
  run: (options: RunOptions) => Promise<Trace>,
  observed: ObservedRun,
  recording: string,
): Promise<ExampleAgreement> {
  try {
    let trace!: Trace;
    const { difference, unorderedSteps } = await checkAgainstRecording(
      async (options) => (trace = await run(options)),
      observed,
    );
    return {
      difference: difference && `${file}:1 differs from ${recording}\n${difference}`,
      unorderedSteps,
      refusal: trace.outcome.kind === 'refused' ? trace.outcome.message : undefined,
    };
  } catch (error) {
    const { message, line = 1 } = error as Error & { line?: number };
    return { difference: `${file}:${line} does not run: ${message}`, unorderedSteps: 0 };
  }
}

/** What a refusal by name says. A compile error or a fault of ours does not. */
const BY_NAME = /(is|are) not (supported here|modelled)/;

/** Runs the example in each of its languages against a run of real Spring Boot. Only one that is Java alone may be refused. */
export async function exampleAgreement(
  example: Example,
  boot: BootVersion,
  observed: ObservedRun,
  dir = EXAMPLES_DIR,
): Promise<ExampleAgreement> {
  const check = (file: string, run: typeof runExample): Promise<ExampleAgreement> =>
    fileAgreement(
      `${dir}/${example.id}/${file}`,
      (options) => run(example, { ...options, boot }),
      observed,
      recordingPath(example.id, boot, dir),
    );
  const java = await check('App.java', runExampleJava);
  if (example.typescript !== undefined)
    return java.difference ? java : check('main.ts', runExample);
  return BY_NAME.test(java.refusal ?? '') ? { unorderedSteps: 0, refusal: java.refusal } : java;
}
