import { recordingFault } from '../../guide/claims/agreement';
import type { BlockData, Results } from '../../guide/examples/block-data';
import type { Example } from '../../guide/examples/example';
import { EXAMPLES_DIR } from '../../guide/examples/load';
import { compileFiles, runExampleJava } from '../../guide/examples/example-java';
import { splitCommandLine } from '../../live/command-line';
import { compileTypeScript } from '../../guide/examples/run-example';
import type { Programs } from '../../live/engine';
import type { RunOptions } from '../../runtime/boot/simulate';
import type { Trace } from '../../runtime/trace';
import { BOOT_VERSIONS, type BootVersion } from '../../runtime/versions';
import { checkAgainstRecording } from '../../trace/compare';
import type { Recording } from '../../trace/recording';
import { CompileError } from '../../typescript/compile';
import type { Program } from '../../typescript/program';
import { runProgram } from '../../typescript/run-program';

function compileExample(id: string, source: string): Program {
  try {
    return compileTypeScript(source);
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    const place = `${EXAMPLES_DIR}/${id}/main.ts:${error.line}`;
    throw new Error(`${place}: ${error.message}`, { cause: error });
  }
}

const BOOTS = Object.keys(BOOT_VERSIONS) as BootVersion[];

type Model = (options: RunOptions) => Promise<Trace>;

function freshRecording(example: Example, boot: BootVersion): Recording | undefined {
  return recordingFault(example, boot) ? undefined : example.recordings[boot];
}

/** The model's run for each version of Spring Boot. Without a model, the recordings. */
async function resultsOf(example: Example, model?: Model): Promise<Results> {
  const results: Results = { runs: [], verified: {} };
  for (const boot of BOOTS) {
    const recording = freshRecording(example, boot);
    const result = model ? await model({ boot }) : recording;
    if (!result) continue;
    const agreement =
      model &&
      recording &&
      (await checkAgainstRecording((options) => model({ ...options, boot }), recording));
    if (recording && !agreement?.difference) results.verified[boot] = recording.release;

    const run = { steps: result.steps, outcome: result.outcome } as Results['runs'][number]['run'];
    const same = results.runs.find((other) => JSON.stringify(other.run) === JSON.stringify(run));
    if (same) same.boots.push(boot);
    else results.runs.push({ boots: [boot], run });
  }
  return results;
}

export interface BuiltExample {
  data: BlockData;
  programs: Programs;
}

/** Compiles the example in each of its languages, and runs it for each version of Spring Boot. */
export async function buildExample(example: Example): Promise<BuiltExample> {
  const { recordings, ...sources } = example;
  const reports = BOOTS.filter((boot) => freshRecording(example, boot)).map((boot) => [
    boot,
    recordings[boot]!.report,
  ]);
  const java = await resultsOf(example, (options) => runExampleJava(example, options));
  const data: BlockData = { ...sources, results: { java }, reports: Object.fromEntries(reports) };
  const compiled = await compileFiles(example.java);
  const programs: Programs = 'program' in compiled ? { java: compiled.program } : {};

  if (example.typescript !== undefined) {
    const program = (programs.typescript = compileExample(example.id, example.typescript));
    const args = splitCommandLine(example.args);
    data.results.typescript = await resultsOf(example, (options) =>
      runProgram(program, { ...options, args }),
    );
  } else {
    data.refusal = java.runs.map(({ run }) => run.outcome).find((each) => each.kind === 'refused');
    if (data.refusal) data.results.java = await resultsOf(example);
  }
  return { data, programs };
}
