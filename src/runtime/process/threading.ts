import { InterruptedException } from './exceptions';
import { LIMITS, run } from './run';
import type { SimulatedThread } from './thread';

export function startThread(
  thread: SimulatedThread,
  body: () => unknown,
  onError?: (error: unknown) => void,
): void {
  if (run.threads.size >= LIMITS.threads) {
    run.refuse(`More than ${LIMITS.threads} threads are alive.`);
  }
  async function live(): Promise<void> {
    try {
      await body();
    } catch (error) {
      if (onError) onError(error);
      else run.recordError(error, `nothing on ${thread.name} catches it`);
    }
    run.checkAwaited();
    run.record({ kind: 'thread', name: thread.name, state: 'ended' });
    run.threads.delete(thread);
  }
  run.record({ kind: 'thread', name: thread.name, state: 'started' });
  // Only a refusal can reject here, and the run has already noted that.
  thread.wait = { until: run.now, resume: () => void live().catch(() => {}) };
  run.threads.add(thread);
}

export function interrupt(thread: SimulatedThread): void {
  thread.interrupted = true;
  run.record({ kind: 'thread', name: thread.name, state: 'interrupted' });
}

/** Gives up the turn until `over` holds or the time is up. Interrupts do not end it. */
export function park(millis: number, over?: () => boolean): Promise<void> {
  // A loop that catches everything would spin for ever on a throw.
  if (run.refusal) return new Promise(() => {});
  const thread = run.running();
  run.threads.delete(thread);
  run.threads.add(thread);
  return new Promise((resume) => (thread.wait = { until: run.now + millis, over, resume }));
}

/** A wait in the program's own code, which an interrupt ends with an exception. */
export async function block(millis: number, over?: () => boolean): Promise<void> {
  const { thread } = run;
  thread.waits++;
  await park(millis, () => thread.interrupted || !!over?.());
  if (thread.interrupted) {
    thread.interrupted = false;
    throw new InterruptedException('sleep interrupted');
  }
}

/** System#exit. It never returns, not even to a shutdown hook, which then never ends. */
export function exit(): Promise<void> {
  run.exiting = run.thread.exited = true;
  return park(Infinity);
}
