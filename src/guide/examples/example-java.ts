import { compileJava } from '../../java/compile';
import { loadParser } from '../../java/node-parser';
import { runJava } from '../../java/run-program';
import { splitCommandLine } from '../../live/command-line';
import { once } from '../../live/once';
import { refusal } from '../../live/refusal';
import type { RunOptions, Trace } from '../../runtime';
import { DEFAULT_BOOT } from '../../runtime/versions';
import type { Example } from './example';

type Compiled = ReturnType<typeof compileJava>;

const parser = once(loadParser);

/** By the files' content. An example is run many times: for each version, claim and comparison. */
const compiled = new Map<string, Compiled>();

export async function compileFiles(files: Example['java']): Promise<Compiled> {
  const content = JSON.stringify(files);
  if (!compiled.has(content)) compiled.set(content, compileJava(await parser(), files));
  return compiled.get(content)!;
}

/** Runs an example's Java with its own command line. Java that does not compile is `refused`. */
export async function runExampleJava(
  { java, args }: Pick<Example, 'java' | 'args'>,
  options: RunOptions = {},
): Promise<Trace> {
  const result = await compileFiles(java);
  if ('problems' in result) {
    const [{ message, file, line }] = result.problems;
    return refusal(options.boot ?? DEFAULT_BOOT, message, { file, line });
  }
  return runJava(result.program, { args: splitCommandLine(args), ...options });
}
