import { run } from '../../../runtime/process/run';
import type { Calling } from '../../vm/calls';
import { allocate } from '../../vm/class-loader';
import { declare, type Value } from '../../vm/library-classes';
import type { Monitor } from '../../vm/monitors';
import { millisOf } from './time-unit';
import {
  awaitSignal,
  awaitUninterruptibly,
  awaitUntil,
  INTERRUPTIBLE,
  requireOwner,
  signalOne,
} from './waiting';

const LOCKS = 'java.util.concurrent.locks';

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

declare(LOCKS, 'interface Condition', {
  [`void await() ${INTERRUPTIBLE}`]: (self) => awaitSignal(owned(self).monitor, self.waiting),
  [`boolean await(long, TimeUnit) ${INTERRUPTIBLE}`]: (self, amount, unit) =>
    awaitSignal(owned(self).monitor, self.waiting, millisOf(amount, unit)),
  'void signal()': (self) => signalOne(owned(self).waiting),
  'void signalAll()': (self) => owned(self).waiting.clear(),
});
declare(LOCKS, 'class AbstractQueuedSynchronizer.ConditionObject implements Condition');

declare(LOCKS, 'interface Lock', {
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

declare(LOCKS, 'class ReentrantLock implements Lock, Serializable', {
  'ReentrantLock()': (self: Monitor) => void Object.assign(self, { owner: undefined, holds: 0 }),
  'boolean isLocked()': ({ owner }: Monitor) => !!owner,
  'boolean isHeldByCurrentThread()': ({ owner }: Monitor) => owner === run.thread,
});
