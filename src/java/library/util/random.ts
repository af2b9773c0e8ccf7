import { perRun } from '../../../runtime/process/run';
import { allocate } from '../../vm/class-loader';
import { declare } from '../../vm/library-classes';
import { illegalArgument } from '../lang/failures';
import { sameBody } from '../members';

interface Random {
  randomSeed: bigint;
}

const MULTIPLIER = 0x5deece66dn;

function setSeed(self: Random, seed: bigint): void {
  self.randomSeed = BigInt.asUintN(48, seed ^ MULTIPLIER);
}

/** The generator that the documentation of `java.util.Random` specifies. */
export function next(self: Random, bits: number): number {
  self.randomSeed = BigInt.asUintN(48, self.randomSeed * MULTIPLIER + 11n);
  return Number(self.randomSeed >> BigInt(48 - bits)) | 0;
}

const nextLong = (self: Random): bigint =>
  BigInt.asIntN(64, (BigInt(next(self, 32)) << 32n) + BigInt(next(self, 32)));

export const nextDouble = (self: Random): number =>
  (next(self, 26) * 2 ** 27 + next(self, 27)) / 2 ** 53;

function nextBelow(self: Random, bound: number): number {
  if (bound <= 0) illegalArgument('bound must be positive');
  if (!(bound & (bound - 1))) return Math.floor(next(self, 31) / (2 ** 31 / bound));
  for (;;) {
    const drawn = next(self, 31);
    if (drawn - (drawn % bound) + bound - 1 < 2 ** 31) return drawn % bound;
  }
}

/** As `RandomGenerator` draws from a range, for ints and longs alike. */
function nextBetween(draw: () => bigint, bits: number, origin: bigint, bound: bigint): bigint {
  if (origin >= bound) illegalArgument('bound must be greater than origin');
  const [range, half] = [bound - origin, 1n << BigInt(bits - 1)];
  if (!(range & (range - 1n))) return origin + (draw() & (range - 1n));
  for (;;) {
    const drawn = draw();
    const unsigned = BigInt.asUintN(bits, drawn) >> 1n;
    if (range > half) {
      if (drawn >= origin && drawn < bound) return drawn;
    } else if (unsigned - (unsigned % range) + range - 1n < half)
      return origin + (unsigned % range);
  }
}

/** Stands in for chance. It starts alike in each run, so that a run can be repeated. */
export const defaultRandom = perRun((): Random => allocate('Random', { randomSeed: 20250101n }));

declare('java.util', 'class Random', {
  ...sameBody(['Random()', 'Random(long)', 'void setSeed(long)'], (self, seed) =>
    setSeed(self, seed ?? nextLong(defaultRandom())),
  ),
  'int nextInt()': (self) => next(self, 32),
  'int nextInt(int)': nextBelow,
  'int nextInt(int, int)': (self, origin, bound) =>
    Number(nextBetween(() => BigInt(next(self, 32)), 32, BigInt(origin), BigInt(bound))),
  'long nextLong()': nextLong,
  'long nextLong(long)': (self, bound) =>
    bound > 0
      ? nextBetween(() => nextLong(self), 64, 0n, bound)
      : illegalArgument('bound must be positive'),
  'long nextLong(long, long)': (self, origin, bound) =>
    nextBetween(() => nextLong(self), 64, origin, bound),
  'boolean nextBoolean()': (self) => next(self, 1) !== 0,
  'float nextFloat()': (self) => next(self, 24) / 2 ** 24,
  'double nextDouble()': nextDouble,
});

const threadLocalRandom = perRun(() =>
  allocate('ThreadLocalRandom', { randomSeed: nextLong(defaultRandom()) }),
);

declare('java.util.concurrent', 'class ThreadLocalRandom extends Random', {
  'static ThreadLocalRandom current()': threadLocalRandom,
});
