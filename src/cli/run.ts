import { join } from 'node:path';
import type { Command } from 'commander';
import { exampleIds, EXAMPLES_DIR, loadExample } from '../guide/examples/load';
import type { ObservedRun } from '../trace/recording';
import type { Trace } from '../runtime/trace';
import { BOOT_VERSIONS, type BootVersion } from '../runtime/versions';
import { bootOption } from './boot-option';
import { PACKAGE_ROOT } from './package-root';
import { isFolder, readJava, readText } from './run-files';
import { printable, printableLines } from './terminal';
import { timelineText } from './timeline-text';
import { UsageError } from './usage-error';

const EXAMPLES = join(PACKAGE_ROOT, EXAMPLES_DIR);

interface Options {
  args: string[];
  boot: BootVersion;
}

async function runTypeScript(path: string, options: Options): Promise<Trace> {
  const source = readText(path);
  // TypeScript takes half a second to load, which the other commands need not pay.
  const { compile, CompileError } = await import('../typescript/compile');
  const { runProgram } = await import('../typescript/run-program');
  try {
    const program = compile(source);
    for (const { line, message } of program.warnings) {
      console.error(printable(`warning: ${path}:${line}: ${message}`));
    }
    return await runProgram(program, options);
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    throw new UsageError(`${path}:${error.line}: ${error.message}`);
  }
}

async function runJavaAt(path: string, options: Options): Promise<Trace> {
  const files = readJava(path);
  const { compileFiles } = await import('../guide/examples/example-java');
  const { runJava } = await import('../java/run-program');
  const compiled = await compileFiles(files);
  if ('program' in compiled) return runJava(compiled.program, options);
  for (const { file, line, kind, message } of compiled.problems) {
    console.error(printableLines(`${file}:${line}: ${kind}: ${message}`));
  }
  throw new UsageError(
    compiled.problems.some(({ kind }) => kind === 'unsupported')
      ? `This Java cannot run here. "boot-order explain ${path}" reads it without running it.`
      : 'This Java does not compile.',
  );
}

async function runBuiltIn(id: string, { args, boot }: Options): Promise<Trace | ObservedRun> {
  const example = loadExample(id, EXAMPLES);
  const { runExampleJava } = await import('../guide/examples/example-java');
  const trace = await runExampleJava(example, { boot, ...(args.length > 0 && { args }) });
  if (trace.outcome.kind !== 'refused') return trace;
  const reason = `${id} cannot run here: ${trace.outcome.message}`;
  if (args.length > 0) throw new UsageError(`${reason} Without arguments, its recording is shown.`);
  console.log(`${reason}\nThis was recorded on Spring Boot ${BOOT_VERSIONS[boot].release}.\n`);
  return example.recordings[boot]!;
}

/** An example's id comes before a folder of the same name, which can be written ./name. */
function runTarget(target: string, options: Options): Promise<Trace | ObservedRun> {
  const ids = exampleIds(EXAMPLES);
  if (ids.includes(target)) return runBuiltIn(target, options);
  if (/\.[cm]?ts$/i.test(target)) return runTypeScript(target, options);
  if (/\.java$/i.test(target) || isFolder(target)) return runJavaAt(target, options);
  const similar = ids.filter((each) => each.includes(target.toLowerCase())).slice(0, 5);
  const hint = similar.length
    ? `Similar: ${similar.join(', ')}.`
    : '"boot-order run --list" has them all.';
  throw new UsageError(
    `"${target}" is not a .java file, a folder, a .ts file or an example. ${hint}`,
  );
}

function listExamples(): void {
  const examples = exampleIds(EXAMPLES).map((id) => loadExample(id, EXAMPLES));
  const width = Math.max(...examples.map(({ id }) => id.length));
  for (const { id, title } of examples) console.log(`${id.padEnd(width)}  ${title}`);
}

async function runCommand(
  target: string | undefined,
  args: string[],
  { boot, list }: { boot: BootVersion; list?: boolean },
): Promise<void> {
  if (list) return listExamples();
  if (!target)
    throw new UsageError(
      'Name a Java file, a folder, a .ts file or an example, as in "boot-order run all-seven".',
    );
  const result = await runTarget(target, { args, boot });
  console.log(timelineText(result).join('\n'));
  if (!['ready', 'exited'].includes(result.outcome.kind)) process.exitCode = 1;
}

export function addRunCommand(program: Command): void {
  program
    .command('run')
    .description('run your Java, your TypeScript or an example, and print its timeline')
    .usage('[options] <File.java | folder | file.ts | example id> [-- args...]')
    .argument(
      '[target]',
      'Java with a main method, TypeScript that exports main(args), or an example id',
    )
    .argument('[args...]', "the application's command line, after --")
    .addOption(bootOption())
    .option('--list', 'list the examples')
    .action(runCommand);
}
