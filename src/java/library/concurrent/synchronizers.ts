import { run } from '../../../runtime/process/run';
import type { Calling } from '../../vm/calls';
import { allocate } from '../../vm/class-loader';
import { declare, type Value } from '../../vm/library-classes';
import type { Monitor } from '../../vm/monitors';
import { newThrowable } from '../../vm/throwables';
import { illegalArgument } from '../lang/failures';
import { millisOf } from './time-unit';
import { awaitSignal, awaitUninterruptibly, awaitUntil, requireOwner, signalOne } from './waiting';

const CONCURRENT = 'java.util.concurrent';
const INTERRUPTIBLE = 'throws InterruptedException';

declare(CONCURRENT, 'class CountDownLatch', {
  'CountDownLatch(int)': (self, count) => {
    if (count < 0) throw newThrowable('IllegalArgumentException', 'count < 0');
    self.count = count;
  },
  'void countDown()': (self) => void (self.count &&= self.count - 1),
  'long getCount()': ({ count }) => BigInt(count),
  [`void await() ${INTERRUPTIBLE}`]: (self) => awaitUntil(() => !self.count),
  [`boolean await(long, TimeUnit) ${INTERRUPTIBLE}`]: (self, amount, unit) =>
    awaitUntil(() => !self.count, millisOf(amount, unit)),
});

const checkPermits = (count: number): number => (count < 0 ? illegalArgument() : count);

function take(self: Value, count = 1): boolean {
  if (self.permits < count) return false;
  self.permits -= count;
  return true;
}

function* acquire(self: Value, count = 1, millis = Infinity): Calling<boolean> {
  checkPermits(count);
  return (yield awaitUntil(() => self.permits >= count, millis)) && take(self, count);
}

const release = (self: Value, count = 1): void => void (self.permits += checkPermits(count));

declare(CONCURRENT, 'class Semaphore', {
  'Semaphore(int)': (self, permits) => void (self.permits = permits),
  [`void acquire() ${INTERRUPTIBLE}`]: acquire,
  [`void acquire(int) ${INTERRUPTIBLE}`]: acquire,
  'boolean tryAcquire()': take,
  [`boolean tryAcquire(long, TimeUnit) ${INTERRUPTIBLE}`]: (self, amount, unit) =>
    acquire(self, 1, millisOf(amount, unit)),
  'void release()': release,
  'void release(int)': release,
  'int availablePermits()': ({ permits }) => permits,
});

const isFreeFor =
  (lock: Monitor, thread = run.thread) =>
  (): boolean =>
    !lock.owner || lock.owner === thread;

function hold(lock: Monitor): true {
  lock.owner = run.thread;
  lock.holds++;
  return true;
}

function* lockWithin(self: Monitor, millis = Infinity): Calling<boolean> {
  return (yield awaitUntil(isFreeFor(self), millis)) && hold(self);
}

/** A condition whose lock this thread holds. */
function owned(condition: Value): Value {
  requireOwner(condition.monitor, null);
  return condition;
}

declare(`${CONCURRENT}.locks`, 'interface Condition', {
  [`void await() ${INTERRUPTIBLE}`]: (self) => awaitSignal(owned(self).monitor, self.waiting),
  [`boolean await(long, TimeUnit) ${INTERRUPTIBLE}`]: (self, amount, unit) =>
    awaitSignal(owned(self).monitor, self.waiting, millisOf(amount, unit)),
  'void signal()': (self) => signalOne(owned(self).waiting),
  'void signalAll()': (self) => owned(self).waiting.clear(),
});
declare(
  `${CONCURRENT}.locks`,
  'class AbstractQueuedSynchronizer.ConditionObject implements Condition',
);

declare(`${CONCURRENT}.locks`, 'interface Lock', {
  *'void lock()'(self: Monitor): Calling<void> {
    yield awaitUninterruptibly(isFreeFor(self));
    hold(self);
  },
  [`void lockInterruptibly() ${INTERRUPTIBLE}`]: lockWithin,
  'boolean tryLock()': (self: Monitor) => isFreeFor(self)() && hold(self),
  [`boolean tryLock(long, TimeUnit) ${INTERRUPTIBLE}`]: (self, amount, unit) =>
    lockWithin(self, millisOf(amount, unit)),
  'void unlock()': (self: Monitor) => {
    requireOwner(self, null);
    if (!--self.holds) self.owner = undefined;
  },
  'Condition newCondition()': (monitor) =>
    allocate('AbstractQueuedSynchronizer.ConditionObject', { monitor, waiting: new Set() }),
});

declare(`${CONCURRENT}.locks`, 'class ReentrantLock implements Lock, Serializable', {
  'ReentrantLock()': (self: Monitor) => void Object.assign(self, { owner: undefined, holds: 0 }),
  'boolean isLocked()': ({ owner }: Monitor) => !!owner,
  'boolean isHeldByCurrentThread()': ({ owner }: Monitor) => owner === run.thread,
});
