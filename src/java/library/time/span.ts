import type { Value } from '../../vm/library-classes';
import { newThrowable } from '../../vm/throwables';
import { longHash } from '../lang/boxes';
import { equalsBy } from '../lang/objects';
import type { Members } from '../members';

// What Duration and Instant have in common.

/** A Duration, or an Instant as the time since 1970. */
export interface Span {
  nanos: bigint;
}

export const MILLI = 1_000_000n;
export const SECOND = 1000n * MILLI;
export const [MINUTE, HOUR, DAY] = [60n * SECOND, 3600n * SECOND, 86_400n * SECOND];

/** In the order of `ChronoUnit`. */
export const UNITS: Record<string, bigint> = {
  Nanos: 1n,
  Micros: 1000n,
  Millis: MILLI,
  Seconds: SECOND,
  Minutes: MINUTE,
  Hours: HOUR,
  HalfDays: DAY / 2n,
  Days: DAY,
};

export const lengthOfUnit = ({ enumOrdinal }: Value): bigint => Object.values(UNITS)[enumOrdinal];

export const floorDivide = (a: bigint, b: bigint): bigint => a / b - BigInt(a % b < 0n);
export const secondsOf = ({ nanos }: Span): bigint => floorDivide(nanos, SECOND);
export const nanoOf = (span: Span): number => Number(span.nanos - secondsOf(span) * SECOND);

export function asLong(value: bigint): bigint {
  if (BigInt.asIntN(64, value) !== value) throw newThrowable('ArithmeticException');
  return value;
}

/** `units` are those with methods such as `plusSeconds`. */
export function spanMembers(
  name: string,
  make: (nanos: bigint) => Value,
  units: string[],
): Members {
  const members: Members = {
    'int getNano()': nanoOf,
    [`${name} truncatedTo(TemporalUnit)`]: ({ nanos }, unit) => {
      const length = lengthOfUnit(unit);
      return make((name === 'Instant' ? floorDivide(nanos, length) : nanos / length) * length);
    },
    [`int compareTo(${name})`]: (self, other) =>
      Math.sign(Number(secondsOf(self) - secondsOf(other))) || nanoOf(self) - nanoOf(other),
    'boolean equals(Object)': equalsBy(name, 'nanos'),
    'int hashCode()': (self) => (longHash(secondsOf(self)) + Math.imul(51, nanoOf(self))) | 0,
  };
  for (const [verb, sign] of Object.entries({ plus: 1n, minus: -1n })) {
    const add = ({ nanos }: Span, amount: bigint): Value => make(nanos + sign * amount);
    members[`${name} ${verb}(Duration)`] = (self, other) => add(self, other.nanos);
    members[`${name} ${verb}(long, TemporalUnit)`] = (self, count, unit) =>
      add(self, count * lengthOfUnit(unit));
    for (const unit of units)
      members[`${name} ${verb}${unit}(long)`] = (self, count) => add(self, count * UNITS[unit]);
  }
  return members;
}

/** The JDK cuts each instant to milliseconds before it counts those. */
export function between(start: Span, end: Span, unit: Value): bigint {
  const length = lengthOfUnit(unit);
  return length === MILLI
    ? floorDivide(end.nanos, MILLI) - floorDivide(start.nanos, MILLI)
    : asLong((end.nanos - start.nanos) / length);
}
