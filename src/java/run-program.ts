import { simulate, type Outcome, type RunOptions, type Step, type Trace } from '../runtime';
import { complete, perform } from '../runtime/process/task';
import type { Source } from '../runtime/trace';
import './library';
import { unfinishedLines } from './library/lang/console';
import { invokeStatic } from './vm/calls';
import { INSTRUCTIONS } from './vm/instructions';
import type { LoadedClass } from './vm/loaded-class';
import { loadClass, loaded, sourceAt } from './vm/loaded-program';
import { position } from './vm/process';
import type { JavaProgram } from './vm/program';
import { isThrowable, OUR_FAULT, type Throwable } from './vm/throwables';
import { asArray } from './vm/values';

/** Runs a compiled program in this realm. It is up to the caller to keep untrusted code apart. */
export async function runJava(program: JavaProgram, options: RunOptions = {}): Promise<Trace> {
  let unfinished: ReturnType<typeof unfinishedLines> = new Map();

  let fault: Outcome | undefined;

  function main(args: string[]): unknown {
    position.place = 0;
    unfinished = unfinishedLines();
    const classes: LoadedClass[] = new Function('$', program.code)(INSTRUCTIONS);
    Object.assign(loaded(), {
      program,
      classes: new Map(classes.map((each) => [each.name, each])),
    });
    return perform(
      'main',
      complete(
        invokeStatic(0, loadClass(program.mainClass), 'main(String[])', asArray('String', args)),
      ),
      true,
    );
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
  if (fault && trace.outcome.kind !== 'refused') {
    return { ...trace, steps: trace.steps.filter(({ kind }) => kind !== 'error'), outcome: fault };
  }
  const { stage, time } = trace.steps.at(-1) ?? { stage: 'prepare', time: 0 };
  const rest = [...unfinished]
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
