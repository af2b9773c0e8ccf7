import { splitCommandLine } from '../../live/command-line';
import type { RunOptions, Trace } from '../../runtime';
import { compile } from '../../typescript/compile';
import type { Program } from '../../typescript/program';
import { runProgram } from '../../typescript/run-program';
import type { Example } from './example';
import { runExampleJava } from './example-java';

/** By source. An example is run many times: for each version, claim and comparison. */
const compiled = new Map<string, Program>();

export function compileTypeScript(source: string): Program {
  if (!compiled.has(source)) compiled.set(source, compile(source));
  return compiled.get(source)!;
}

/** Runs an example's TypeScript, or its Java if it is Java alone. */
export async function runExample(
  example: Pick<Example, 'java' | 'typescript' | 'args'>,
  options: RunOptions = {},
): Promise<Trace> {
  if (example.typescript === undefined) return runExampleJava(example, options);
  const args = splitCommandLine(example.args);
  return runProgram(compileTypeScript(example.typescript), { args, ...options });
}

/** The same, but undefined for Java alone that the model refuses. Its recording stands for it. */
export async function runIfLive(
  example: Pick<Example, 'java' | 'typescript' | 'args'>,
  options: RunOptions = {},
): Promise<Trace | undefined> {
  const trace = await runExample(example, options);
  return example.typescript === undefined && trace.outcome.kind === 'refused' ? undefined : trace;
}
