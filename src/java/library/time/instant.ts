import type { Calling } from '../../vm/calls';
import { allocate } from '../../vm/class-loader';
import { declare, type Value } from '../../vm/library-classes';
import { unsupported } from '../../vm/process';
import { sequenceText } from '../lang/string';
import { currentTimeMillis } from '../lang/system';
import { sameBody } from '../members';
import {
  between,
  floorDivide,
  MILLI,
  nanoOf,
  SECOND,
  secondsOf,
  spanMembers,
  type Span,
} from './span';

const instantOfNanos = (nanos: bigint): Value => allocate('Instant', { nanos });

function instantText(self: Span): string {
  const date = new Date(Number(secondsOf(self)) * 1000);
  const year = date.getUTCFullYear();
  if (!(year >= 0 && year <= 9999)) unsupported('Writing an Instant outside the years 0 to 9999');
  const fraction = `.${String(nanoOf(self)).padStart(9, '0')}`.replace(/\.?(000)+$/, '');
  return `${date.toISOString().slice(0, 19)}${fraction}Z`;
}

function parseInstant(text: string): Value {
  const [, time, fraction = ''] = /^(.{19})(?:\.(\d{1,9}))?Z$/.exec(text) ?? [];
  const millis = Date.parse(`${time}Z`);
  if (Number.isNaN(millis) || !new Date(millis).toISOString().startsWith(time))
    unsupported(`Parsing "${text}" as an Instant`);
  return instantOfNanos(BigInt(millis) * MILLI + BigInt(fraction.padEnd(9, '0')));
}

declare('java.time', 'final class Instant implements Temporal, Comparable<Instant>, Serializable', {
  'static final Instant EPOCH': () => instantOfNanos(0n),
  'static Instant now()': () => instantOfNanos(currentTimeMillis() * MILLI),
  'static Instant ofEpochMilli(long)': (millis: bigint) => instantOfNanos(millis * MILLI),
  ...sameBody(
    ['static Instant ofEpochSecond(long)', 'static Instant ofEpochSecond(long, long)'],
    (seconds: bigint, nanos = 0n) => instantOfNanos(seconds * SECOND + nanos),
  ),
  *'static Instant parse(CharSequence)'(text): Calling {
    return parseInstant(yield sequenceText(text));
  },
  ...spanMembers('Instant', instantOfNanos, ['Nanos', 'Millis', 'Seconds']),
  'long getEpochSecond()': secondsOf,
  'long toEpochMilli()': ({ nanos }) => floorDivide(nanos, MILLI),
  'long until(Temporal, TemporalUnit)': between,
  'boolean isBefore(Instant)': (self, other) => self.nanos < other.nanos,
  'boolean isAfter(Instant)': (self, other) => self.nanos > other.nanos,
  'String toString()': instantText,
});
