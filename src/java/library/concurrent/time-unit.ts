import type { Value } from '../../vm/library-classes';
import { declareEnum } from '../lang/enum';
import { sleep } from './waiting';

const UNITS = {
  Nanos: 1,
  Micros: 1e3,
  Millis: 1e6,
  Seconds: 1e9,
  Minutes: 6e10,
  Hours: 3.6e12,
  Days: 8.64e13,
};
const NANOS = Object.values(UNITS).map(BigInt);
const LONG_LIMIT = 2n ** 63n;

export function millisOf(amount: bigint, unit: Value): number {
  return Number(amount * NANOS[unit.enumOrdinal]) / 1e6;
}

/** A result that is too large for a long is the largest long. */
function convert(amount: bigint, from: number, to: number): bigint {
  const result = (amount * NANOS[from]) / NANOS[to];
  return result >= LONG_LIMIT ? LONG_LIMIT - 1n : result < -LONG_LIMIT ? -LONG_LIMIT : result;
}

declareEnum(
  'java.util.concurrent',
  'enum TimeUnit',
  'NANOSECONDS MICROSECONDS MILLISECONDS SECONDS MINUTES HOURS DAYS',
  {
    ...Object.fromEntries(
      Object.keys(UNITS).map((name, to) => [
        `long to${name}(long)`,
        (self: Value, amount: bigint) => convert(amount, self.enumOrdinal, to),
      ]),
    ),
    'long convert(long, TimeUnit)': (self, amount, unit) =>
      convert(amount, unit.enumOrdinal, self.enumOrdinal),
    'void sleep(long) throws InterruptedException': (self, amount) =>
      amount > 0 ? sleep(millisOf(amount, self)) : null,
  },
);
