import { box } from '../../vm/boxes';
import { allocate } from '../../vm/class-loader';
import { declare, type Value } from '../../vm/library-classes';
import { format } from '../lang/format';
import { DOUBLES, INTS, KINDS, type Kind } from './kinds';

export interface Statistics {
  count: number;
  /** A bigint for whole numbers. */
  sum: Value;
  min: Value;
  max: Value;
  /** What rounding has added to a sum of doubles, by Kahan's method. */
  error: number;
  plainSum: number;
}

const LIMITS: Record<string, Value[]> = {
  int: [2 ** 31 - 1, -(2 ** 31)],
  long: [2n ** 63n - 1n, -(2n ** 63n)],
  double: [Infinity, -Infinity],
};

export function newStatistics(kind: Kind): Statistics {
  const [min, max] = LIMITS[kind.type];
  const state = { count: 0, sum: kind === DOUBLES ? 0 : 0n, min, max, error: 0, plainSum: 0 };
  return allocate(`${kind.prefix}SummaryStatistics`, state);
}

export function record(self: Statistics, value: Value): void {
  self.count++;
  if (typeof self.sum === 'bigint') {
    self.sum = BigInt.asIntN(64, self.sum + BigInt(value));
    if (value < self.min) self.min = value;
    if (value > self.max) self.max = value;
    return;
  }
  const corrected = value - self.error;
  const sum = self.sum + corrected;
  self.error = sum - self.sum - corrected;
  self.plainSum += value;
  Object.assign(self, { sum, min: Math.min(self.min, value), max: Math.max(self.max, value) });
}

function total({ sum, error, plainSum }: Statistics): Value {
  if (typeof sum === 'bigint') return sum;
  return Number.isNaN(sum - error) && Math.abs(plainSum) === Infinity ? plainSum : sum - error;
}

/** The sum in the kind's own type, where that of ints overflows. */
export function sumOf(self: Statistics, kind: Kind): Value {
  return kind === INTS ? Number(BigInt.asIntN(32, self.sum)) : total(self);
}

export const averageOf = (self: Statistics): number =>
  self.count && Number(total(self)) / self.count;

for (const kind of KINDS.slice(1)) {
  const { type, prefix } = kind;
  const name = `${prefix}SummaryStatistics`;
  const [sumType, number] = kind === DOUBLES ? ['double', '%f'] : ['long', '%d'];
  declare('java.util', `class ${name}`, {
    'long getCount()': ({ count }) => BigInt(count),
    [`${sumType} getSum()`]: total,
    [`${type} getMin()`]: ({ min }) => min,
    [`${type} getMax()`]: ({ max }) => max,
    'double getAverage()': averageOf,
    'String toString()': (self) =>
      format(
        `${name}{count=${self.count}, sum=${number}, min=${number}, average=%f, max=${number}}`,
        [
          box(sumType, total(self)),
          box(type, self.min),
          box('double', averageOf(self)),
          box(type, self.max),
        ],
      ),
  });
}
