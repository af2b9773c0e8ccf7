import type { Context } from '../context/context';
import { SHUTDOWN_THREAD } from '../process/jvm';
import { perRun, run } from '../process/run';
import { logFailure, perform, type Task } from '../process/task';
import { SimulatedThread } from '../process/thread';
import { interrupt, park, startThread } from '../process/threading';

const LOCK_MILLIS = 100;

/** The contexts that the hook closes, a child by way of its parent. */
export const hookedContexts = perRun((): Context[] => []);

/**
 * AbstractApplicationContext#tryLockForShutdown. It interrupts a refresh that waits with no time
 * limit, and gives up if that does not help, as when the refresh is in `System.exit`.
 */
function* getsLock(context: Context): Task<boolean> {
  const waitsForGood = (): boolean =>
    !!context.lockedBy && run.dueAt(context.lockedBy) === Infinity;
  while (context.lockedBy && !context.closing) {
    run.thread.waits++;
    yield park(LOCK_MILLIS, () => !context.lockedBy);
    if (!waitsForGood() || context.closing) continue;
    if (!context.lockedBy.exited) interrupt(context.lockedBy);
    yield park(1);
    if (waitsForGood()) return false;
  }
  return true;
}

/** SpringApplicationShutdownHook#closeAndWait. It waits for a close that another thread has begun. */
function* closeAndWait(context: Context): Task {
  if (!(yield* getsLock(context))) return;
  if (context.lockedBy) yield park(Infinity, () => !context.active);
  else yield* logFailure(context.close());
}

/** Gives the hook's thread, if a context is left for it to close. */
export function startShutdownHook(): SimulatedThread[] {
  const open = hookedContexts().filter((context) => context.active && !context.parent);
  if (!open.length) return [];
  const hook = new SimulatedThread(SHUTDOWN_THREAD);
  startThread(hook, async () => {
    for (const context of open) await perform('close()', closeAndWait(context), true);
  });
  return [hook];
}
