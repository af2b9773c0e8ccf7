import type { Calling } from '../../vm/calls';
import { declare, type Value } from '../../vm/library-classes';
import { newThrowable } from '../../vm/throwables';
import { illegalArgument } from '../lang/failures';
import { millisOf } from './time-unit';
import { awaitUntil, INTERRUPTIBLE } from './waiting';

const CONCURRENT = 'java.util.concurrent';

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
