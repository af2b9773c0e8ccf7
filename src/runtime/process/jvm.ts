import type { Cause, Outcome } from '../trace';
import { causesOf } from './exceptions';
import { isLooping } from './loops';
import { run } from './run';
import { SimulatedThread } from './thread';
import { startThread } from './threading';

/** Microtasks to let pass after a thread has parked, in which a missing `await` shows itself. */
const SETTLING_TICKS = 20;
/** Microtasks without a step after which a thread must be waiting for the outside world. */
const PATIENCE_TICKS = 10_000;
const GRACE_TURNS = 3;

export const SHUTDOWN_THREAD = 'shutdown-hook';

/** What the JVM does: run main, wait for the last non-daemon thread, run the shutdown hooks. */
export async function runProcess(
  main: () => unknown,
  startBootHook: () => SimulatedThread[],
): Promise<Outcome> {
  const { thread: mainThread, options } = run;
  let error: Cause[] | undefined;
  startThread(mainThread, main, (thrown) => (error = causesOf(thrown, options.locate)));
  const keepers = (): string[] =>
    [...run.threads].flatMap((each) => (each.daemon ? [] : each.name));
  await runUntil(() => run.exiting || !keepers().length);

  if (!run.exiting) {
    if (run.threads.has(mainThread)) return { kind: 'stuck', call: mainThread.call };
    const threads = keepers().sort();
    if (threads.length) return error ? { kind: 'failed-alive', error, threads } : { kind: 'ready' };
  }

  // The last thread's turn is over, so another has to start the hooks.
  run.thread = new SimulatedThread(SHUTDOWN_THREAD);
  run.stage = 'shutdown';
  const added = run.shutdownHooks.map((start) => start());
  const hooks = [...startBootHook(), ...added];
  const unfinished = (): SimulatedThread | undefined => hooks.find((each) => run.threads.has(each));
  await runUntil(() => !unfinished());
  if (unfinished()) return { kind: 'stuck', call: mainThread.call ?? unfinished()!.call };
  return error ? { kind: 'failed', error } : { kind: 'exited' };
}

/** Gives turns until `done`, or until every thread has ended, is blocked or loops for ever. */
async function runUntil(done: () => boolean): Promise<void> {
  while (!done()) {
    const due = [...run.threads].filter((each) => run.dueAt(each) < Infinity);
    if (due.every((each) => isLooping(each) && each.grace <= 0)) return;
    const thread = (run.thread = due.reduce((a, b) => (run.dueAt(b) < run.dueAt(a) ? b : a)));
    run.now = run.dueAt(thread);
    thread.grace--;
    if (!isLooping(thread)) for (const other of run.threads) other.grace = GRACE_TURNS;
    const { resume } = thread.wait!;
    thread.wait = undefined;
    resume();
    await endOfTurn(thread);
  }
}

/** A refused thread gets all the patience to unwind in, or its code would act in the next run. */
async function endOfTurn(thread: SimulatedThread): Promise<void> {
  for (let quiet = 0, settled = 0; settled < SETTLING_TICKS; quiet++) {
    const before = run.steps.length;
    await undefined;
    if (run.steps.length > before) quiet = 0;
    if (!run.refusal && (thread.wait || !run.threads.has(thread))) settled++;
    if (quiet > PATIENCE_TICKS) {
      run.refuse(`${thread.name} awaits a promise that is not modelled. Use Thread.sleep.`);
    }
  }
}
