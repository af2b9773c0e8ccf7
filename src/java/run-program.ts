import { simulate, type Outcome, type RunOptions, type Step, type Trace } from '../runtime';
import { complete, perform } from '../runtime/process/task';
import type { Source } from '../runtime/trace';
import './library';
import { unfinishedLines } from './library/lang/console';
import { asArray } from './vm/arrays';
import { invokeStatic } from './vm/calls';
import { INSTRUCTIONS } from './vm/instructions';
import type { LoadedClass } from './vm/loaded-class';
import { loadClass, loaded, sourceAt } from './vm/loaded-program';
import { position } from './vm/process';
import type { JavaProgram } from './vm/program';
import { isThrowable, OUR_FAULT, type Throwable } from './vm/throwables';

type UnfinishedLines = ReturnType<typeof unfinishedLines>;

/** Loads the program's classes, and calls its main method. */
function launch(program: JavaProgram, args: string[]): unknown {
  position.place = 0;
  const classes: LoadedClass[] = new Function('$', program.code)(INSTRUCTIONS);
  Object.assign(loaded(), { program, classes: new Map(classes.map((each) => [each.name, each])) });
  const main = invokeStatic(
    0,
    loadClass(program.mainClass),
    'main(String[])',
    asArray('String', args),
  );
  return perform('main', complete(main), true);
}

/** What was printed without a line break shows at the end. */
function withUnfinishedLines(trace: Trace, lines: UnfinishedLines): Trace {
  const { stage, time } = trace.steps.at(-1) ?? { stage: 'prepare', time: 0 };
  const rest = [...lines]
    .filter(([, text]) => text)
    .map(([channel, text]): Step => ({
      kind: 'log',
      text,
      channel,
      thread: 'main',
      stage,
      depth: 0,
      time,
    }));
  return { ...trace, steps: [...trace.steps, ...rest] };
}

/** Runs a compiled program in this realm. It is up to the caller to keep untrusted code apart. */
export async function runJava(program: JavaProgram, options: RunOptions = {}): Promise<Trace> {
  let unfinished: UnfinishedLines = new Map();
  let fault: Outcome | undefined;

  function main(args: string[]): unknown {
    unfinished = unfinishedLines();
    return launch(program, args);
  }

  /** The model asks this of each exception that it reports, so none of JavaScript's gets past. */
  function locate(error: Throwable): Source | undefined {
    const source = sourceAt(error.place ?? position.place, program);
    if (error.message && !isThrowable(error))
      fault ??= { kind: 'refused', message: OUR_FAULT, source };
    return source;
  }

  const trace = await simulate(main, {
    locate,
    ...options,
    properties: { ...program.properties, ...options.properties },
    yieldsCalls: true,
  });
  if (!fault || trace.outcome.kind === 'refused') return withUnfinishedLines(trace, unfinished);
  return { ...trace, steps: trace.steps.filter(({ kind }) => kind !== 'error'), outcome: fault };
}
