import { run } from '../../../runtime/process/run';
import { park } from '../../../runtime/process/threading';
import type { Calling } from '../../vm/calls';
import type { LibraryClass, Value } from '../../vm/library-classes';
import { monitorOf, type Monitor } from '../../vm/monitors';
import { newThrowable } from '../../vm/throwables';
import { illegalArgument } from '../lang/failures';

function checkInterrupt(message: string | null): void {
  if (!run.thread.interrupted) return;
  run.thread.interrupted = false;
  throw newThrowable('InterruptedException', message);
}

/** Gives whether the condition came true in time. An interrupt ends the wait with an exception. */
export function* awaitUntil(
  holds: () => boolean,
  millis = Infinity,
  message: string | null = null,
): Calling<boolean> {
  const { thread } = run;
  const deadline = run.now + millis;
  checkInterrupt(message);
  // Another thread may get its turn first, and take what this one has waited for.
  while (!holds()) {
    if (run.now >= deadline) return false;
    thread.waits++;
    yield park(deadline - run.now, () => thread.interrupted || holds());
    checkInterrupt(message);
  }
  return true;
}

export function* awaitUninterruptibly(holds: () => boolean): Calling<void> {
  while (!holds()) yield park(Infinity, holds);
}

function checkTimeout(millis: number): number {
  return millis < 0 ? illegalArgument('timeout value is negative') : millis;
}

/** For `join` and `wait`, zero means no limit. */
export const timeoutOf = (millis = 0n): number => checkTimeout(Number(millis)) || Infinity;

export function* sleep(millis: number): Calling<void> {
  checkTimeout(millis);
  if (!millis) yield giveWay();
  yield awaitUntil(() => false, millis, 'sleep interrupted');
}

/** Takes a moment, so that a loop which spins on this lets sleeping threads wake. */
export function giveWay(): Promise<void> {
  run.thread.waits++;
  return park(10);
}

export function requireOwner({ owner }: Monitor, message: string | null): void {
  if (owner !== run.thread) throw newThrowable('IllegalMonitorStateException', message);
}

/** Lets go of the lock until the thread is taken off `waiting`, and then takes it back. */
export function* awaitSignal(
  lock: Monitor,
  waiting: Monitor['waiting'],
  millis = Infinity,
): Calling<boolean> {
  const { thread } = run;
  const { holds } = lock;
  Object.assign(lock, { owner: undefined, holds: 0 });
  waiting.add(thread);
  try {
    return yield awaitUntil(() => !waiting.has(thread), millis);
  } finally {
    waiting.delete(thread);
    yield awaitUninterruptibly(() => !lock.owner);
    Object.assign(lock, { owner: thread, holds });
  }
}

export function signalOne(waiting: Monitor['waiting']): void {
  waiting.delete([...waiting][0]);
}

function owned(object: Value): Monitor {
  requireOwner(monitorOf(object), 'current thread is not owner');
  return monitorOf(object);
}

const wait = (self: Value, millis?: bigint): unknown =>
  awaitSignal(owned(self), monitorOf(self).waiting, timeoutOf(millis));

/** Those of `Object`. */
export const MONITOR_METHODS: LibraryClass['members'] = {
  'final void wait() throws InterruptedException': wait,
  'final void wait(long) throws InterruptedException': wait,
  'final void notify()': (self) => signalOne(owned(self).waiting),
  'final void notifyAll()': (self) => owned(self).waiting.clear(),
};

export const INTERRUPTIBLE = 'throws InterruptedException';
