import type { Calling } from '../../vm/calls';
import { allocate, classNamed } from '../../vm/class-loader';
import { declare, type Value } from '../../vm/library-classes';
import { unsupported } from '../../vm/process';
import { newThrowable, throwNullPointer } from '../../vm/throwables';
import { declareEnum } from '../lang/enum';
import { arithmeticFailure } from '../lang/failures';
import { sequenceText } from '../lang/string';
import { declareThrowable } from '../lang/throwable';
import { abstractOf, type Members } from '../members';
import {
  asLong,
  between,
  DAY,
  HOUR,
  lengthOfUnit,
  MINUTE,
  nanoOf,
  SECOND,
  secondsOf,
  spanMembers,
  UNITS,
  type Span,
} from './span';

function durationOfNanos(nanos: bigint): Value {
  asLong(secondsOf({ nanos }));
  return nanos ? allocate('Duration', { nanos }) : classNamed('Duration').statics.ZERO;
}

function durationText({ nanos }: Span): string {
  const sign = nanos < 0 ? '-' : '';
  const size = nanos < 0 ? -nanos : nanos;
  const part = (count: bigint, letter: string): string => (count ? sign + count + letter : '');
  const fraction = `.${String(size % SECOND).padStart(9, '0')}`.replace(/\.?0*$/, '');
  const seconds = size % MINUTE || !size ? `${sign}${(size % MINUTE) / SECOND}${fraction}S` : '';
  return `PT${part(size / HOUR, 'H')}${part((size % HOUR) / MINUTE, 'M')}${seconds}`;
}

const ISO_DURATION =
  /^([-+]?)P(?=.)(?:([-+]?\d+)D)?(?:T(?=.)(?:([-+]?\d+)H)?(?:([-+]?\d+)M)?(?:([-+]?\d+)(?:[.,](\d{0,9}))?S)?)?$/i;

/** As `Duration.parse`. */
export function parseDuration(text: string): Value {
  const match = ISO_DURATION.exec(text);
  if (!match) throw newThrowable('DateTimeParseException', 'Text cannot be parsed to a Duration');
  const [, sign, days = 0, hours = 0, minutes = 0, seconds = '0', fraction = ''] = match;
  const whole =
    BigInt(days) * DAY + BigInt(hours) * HOUR + BigInt(minutes) * MINUTE + BigInt(seconds) * SECOND;
  const nanos = whole + BigInt(fraction.padEnd(9, '0')) * (seconds[0] === '-' ? -1n : 1n);
  return durationOfNanos(sign === '-' ? -nanos : nanos);
}

const OWN_UNITS = ['Nanos', 'Millis', 'Seconds', 'Minutes', 'Hours', 'Days'];

/** As `toSeconds` and the like: whole seconds round down, and the rest toward zero. */
function countOf(self: Span, unit: string): bigint {
  const length = UNITS[unit];
  return asLong(length < SECOND ? self.nanos / length : secondsOf(self) / (length / SECOND));
}

const divisor = (value: bigint): bigint => value || arithmeticFailure('Cannot divide by zero');

declareThrowable('java.time', 'class DateTimeException extends RuntimeException', 'none');
declare('java.time.format', 'class DateTimeParseException extends DateTimeException');
declare('java.time.temporal', 'interface Temporal');

const UNIT: Members = {
  'Duration getDuration()': (unit) => durationOfNanos(lengthOfUnit(unit)),
  'long between(Temporal, Temporal)': (unit, start, end) => between(start, end, unit),
};

declare('java.time.temporal', 'interface TemporalUnit', abstractOf(UNIT));
declareEnum(
  'java.time.temporal',
  'enum ChronoUnit implements TemporalUnit',
  'NANOS MICROS MILLIS SECONDS MINUTES HOURS HALF_DAYS DAYS',
  {
    ...UNIT,
    'String toString()': ({ enumOrdinal }) => Object.keys(UNITS)[enumOrdinal],
    'static ChronoUnit[] values()': () => unsupported('ChronoUnit.values'),
  },
);

declare('java.time', 'final class Duration implements Comparable<Duration>, Serializable', {
  'static final Duration ZERO': () => allocate('Duration', { nanos: 0n }),
  ...spanMembers('Duration', durationOfNanos, OWN_UNITS),
  ...Object.fromEntries(
    OWN_UNITS.flatMap((unit) => [
      [`static Duration of${unit}(long)`, (count: bigint) => durationOfNanos(count * UNITS[unit])],
      [`long to${unit}()`, (self: Span) => countOf(self, unit)],
    ]),
  ),
  'static Duration ofSeconds(long, long)': (seconds, nanos) =>
    durationOfNanos(BigInt(seconds) * SECOND + nanos),
  'static Duration of(long, TemporalUnit)': (count, unit) =>
    durationOfNanos(count * lengthOfUnit(unit)),
  'static Duration between(Temporal, Temporal)': (start: Span, end: Span) =>
    durationOfNanos(end.nanos - start.nanos),
  *'static Duration parse(CharSequence)'(text): Calling {
    return parseDuration(yield sequenceText(text ?? throwNullPointer('text')));
  },
  'long getSeconds()': secondsOf,
  'long toDaysPart()': (self) => countOf(self, 'Days'),
  'int toHoursPart()': (self) => Number(countOf(self, 'Hours') % 24n),
  'int toMinutesPart()': (self) => Number(countOf(self, 'Minutes') % 60n),
  'int toSecondsPart()': (self) => Number(secondsOf(self) % 60n),
  'int toMillisPart()': (self) => Math.floor(nanoOf(self) / 1e6),
  'int toNanosPart()': nanoOf,
  'boolean isZero()': ({ nanos }) => !nanos,
  'boolean isNegative()': ({ nanos }) => nanos < 0,
  'Duration negated()': ({ nanos }: Span) => durationOfNanos(-nanos),
  'Duration abs()': ({ nanos }: Span) => durationOfNanos(nanos < 0 ? -nanos : nanos),
  'Duration multipliedBy(long)': ({ nanos }: Span, factor) => durationOfNanos(nanos * factor),
  'Duration dividedBy(long)': ({ nanos }: Span, by) => durationOfNanos(nanos / divisor(by)),
  'long dividedBy(Duration)': ({ nanos }: Span, other: Span) => {
    if (!other.nanos) throw newThrowable('ArithmeticException');
    return asLong(nanos / other.nanos);
  },
  'String toString()': durationText,
});
