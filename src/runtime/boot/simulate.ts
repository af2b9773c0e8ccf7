import type { InjectionOptions } from '../beans/dependencies';
import { runProcess } from '../process/jvm';
import { foldLoops } from '../process/loops';
import { activate, Run, run, type ProcessOptions } from '../process/run';
import type { Trace } from '../trace';
import { BOOT_VERSIONS, DEFAULT_BOOT } from '../versions';
import { startShutdownHook } from './shutdown-hook';

export interface RunOptions extends ProcessOptions, InjectionOptions {}

let queue: Promise<unknown> = Promise.resolve();

/** Runs `main` as a fresh process, and gives what happened in order. */
export function simulate(
  main: (args: string[]) => unknown,
  options: RunOptions = {},
): Promise<Trace> {
  const trace = queue.then(async () => {
    const { boot = DEFAULT_BOOT, args = [] } = options;
    if (!Object.hasOwn(BOOT_VERSIONS, boot)) {
      const known = Object.keys(BOOT_VERSIONS).join(' or ');
      throw new RangeError(`Spring Boot ${boot} is not modelled. Use ${known}.`);
    }
    activate(new Run(options, BOOT_VERSIONS[boot]));
    const ending = runProcess(() => main([...args]), startShutdownHook);
    const outcome = await ending.catch((error) => run.refusal ?? Promise.reject(error));
    return { boot, steps: foldLoops(), outcome: run.refusal ?? outcome };
  });
  queue = trace.finally(activate).catch(() => {});
  return trace;
}
