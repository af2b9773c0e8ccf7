import { asArray } from '../../vm/arrays';
import { call, type Calling } from '../../vm/calls';
import { lambda } from '../../vm/lambdas';
import { ABSTRACT, declare, type Value } from '../../vm/library-classes';
import { PRIMITIVE_TEXT, textOf } from '../../vm/text';
import { newThrowable, nonNull, throwNullPointer } from '../../vm/throwables';
import { sameBody, type Members } from '../members';
import { INTS } from '../stream/kinds';
import { newStream } from '../stream/pipeline';
import { itemsOf } from '../util/collection';
import { apply } from '../util/function';
import { compilePattern, matchWhole, replace, split } from '../util/regex';
import { isWhitespace, toLowerCase, toUpperCase } from './character';
import { illegalArgument } from './failures';
import { format } from './format';
import { joinTexts } from './objects';

export function badIndex(message: string): never {
  throw newThrowable('StringIndexOutOfBoundsException', message);
}

/** JavaScript would take null for the text "null". */
const given = <T>(value: T | null): T => value ?? throwNullPointer();

/** The text of a CharSequence, which must not be null. Yield what it gives. */
export const sequenceText = (sequence: Value): unknown => textOf(given(sequence));

export const fromCodes = (codes: number[]): string => codes.map(PRIMITIVE_TEXT.char).join('');
const codesOf = (text: string): number[] => text.split('').map((unit) => unit.charCodeAt(0));

function hashCode(self: string): number {
  let hash = 0;
  for (let at = 0; at < self.length; at++) hash = (Math.imul(hash, 31) + self.charCodeAt(at)) | 0;
  return hash;
}

export function compareTexts(a: string, b: string, fold = (code: number): number => code): number {
  for (let at = 0; at < Math.min(a.length, b.length); at++) {
    const difference = fold(a.charCodeAt(at)) - fold(b.charCodeAt(at));
    if (difference) return difference;
  }
  return a.length - b.length;
}

const compareIgnoringCase = (a: string, b: string): number =>
  compareTexts(a, b, (code) => toLowerCase(toUpperCase(code)));

function charAt(self: string, at: number): number {
  return at >= 0 && at < self.length
    ? self.charCodeAt(at)
    : badIndex(`String index out of range: ${at}`);
}

function substring(self: string, begin: number, end = self.length): string {
  if (begin < 0 || begin > end || end > self.length)
    badIndex(`begin ${begin}, end ${end}, length ${self.length}`);
  return self.slice(begin, end);
}

function stripper(start: boolean, end: boolean, isBlank = isWhitespace): (self: string) => string {
  return (self) => {
    let [from, to] = [0, self.length];
    while (start && from < to && isBlank(self.charCodeAt(from))) from++;
    while (end && from < to && isBlank(self.charCodeAt(to - 1))) to--;
    return self.slice(from, to);
  };
}

const strip = stripper(true, true);

function linesOf(self: string): string[] {
  const lines = self.split(/\r\n|\r|\n/);
  return lines.at(-1) ? lines : lines.slice(0, -1);
}

function indent(self: string, count: number): string {
  const shift = (line: string): string =>
    count >= 0
      ? ' '.repeat(count) + line
      : line.slice(Math.min(-count, line.length - stripper(true, false)(line).length));
  return linesOf(self)
    .map((line) => `${shift(line)}\n`)
    .join('');
}

export const indexOf = (self: string, sought: string, from = 0): number =>
  self.indexOf(given(sought), from);

export const lastIndexOf = (self: string, sought: string, from = self.length): number =>
  from < 0 ? -1 : self.lastIndexOf(given(sought), from);

function searches(name: string, search: typeof lastIndexOf): Members {
  return {
    ...sameBody([`int ${name}(String)`, `int ${name}(String, int)`], search),
    ...sameBody([`int ${name}(int)`, `int ${name}(int, int)`], (self, code, from) =>
      code >= 0 && code <= 0x10ffff ? search(self, String.fromCodePoint(code), from) : -1,
    ),
  };
}

function fromChars(codes: number[], offset = 0, count = codes.length): string {
  if (offset < 0 || count < 0 || offset + count > codes.length)
    badIndex(`offset ${offset}, count ${count}, length ${codes.length}`);
  return fromCodes(codes.slice(offset, offset + count));
}

function* join(separator: Value, items: Value): Calling {
  const text = yield sequenceText(separator);
  return joinTexts(Array.isArray(items) ? items : yield* itemsOf(nonNull(items)), text);
}

declare('java.lang', 'interface CharSequence', {
  'int length()': ABSTRACT,
  'char charAt(int)': ABSTRACT,
  'CharSequence subSequence(int, int)': ABSTRACT,
  *'boolean isEmpty()'(self): Calling<boolean> {
    return !(yield call(self, 'length()'));
  },
  *'IntStream chars()'(self): Calling {
    return newStream(codesOf(yield textOf(self)), INTS);
  },
  *'IntStream codePoints()'(self): Calling {
    const text: string = yield textOf(self);
    return newStream(
      [...text].map((character) => character.codePointAt(0)),
      INTS,
    );
  },
});

declare(
  'java.lang',
  'final class String implements Serializable, Comparable<String>, CharSequence',
  {
    'String()': () => '',
    ...sameBody(['String(String)', 'String(StringBuilder)'], (_, text) => sequenceText(text)),
    ...sameBody(['String(char[])', 'String(char[], int, int)'], (_, codes, offset, count) =>
      fromChars(codes, offset, count),
    ),
    'static final Comparator<String> CASE_INSENSITIVE_ORDER': () =>
      lambda('Comparator', compareIgnoringCase),
    ...Object.fromEntries(
      ['boolean', 'char', 'int', 'long', 'float', 'double'].map((type) => [
        `static String valueOf(${type})`,
        PRIMITIVE_TEXT[type],
      ]),
    ),
    'static String valueOf(Object)': textOf,
    ...sameBody(
      ['static String valueOf(char[])', 'static String valueOf(char[], int, int)'],
      fromChars,
    ),
    'static String join(CharSequence, CharSequence...)': join,
    'static String join(CharSequence, Iterable<? extends CharSequence>)': join,
    ...sameBody(['static String format(String, Object...)', 'String formatted(Object...)'], format),
    'static String format(Locale, String, Object...)': (_, pattern, args) => format(pattern, args),
    'int length()': (self: string) => self.length,
    'boolean isEmpty()': (self: string) => !self,
    'boolean isBlank()': (self: string) => !strip(self),
    'char charAt(int)': charAt,
    'int codePointAt(int)': (self: string, at) =>
      self.codePointAt(at) ?? badIndex(`index ${at}, length ${self.length}`),
    'char[] toCharArray()': (self) => asArray('char', codesOf(self)),
    ...sameBody(
      ['String substring(int)', 'String substring(int, int)', 'CharSequence subSequence(int, int)'],
      substring,
    ),
    ...searches('indexOf', indexOf),
    ...searches('lastIndexOf', lastIndexOf),
    *'boolean contains(CharSequence)'(self: string, part): Calling<boolean> {
      return self.includes(yield sequenceText(part));
    },
    ...sameBody(
      ['boolean startsWith(String)', 'boolean startsWith(String, int)'],
      (self: string, prefix, at = 0) =>
        at >= 0 && at <= self.length && self.startsWith(given(prefix), at),
    ),
    'boolean endsWith(String)': (self: string, suffix) => self.endsWith(given(suffix)),
    'boolean equals(Object)': (self: string, other) => self === other,
    'boolean equalsIgnoreCase(String)': (self, other) =>
      other != null && !compareIgnoringCase(self, other),
    *'boolean contentEquals(CharSequence)'(self, other): Calling<boolean> {
      return self === (yield sequenceText(other));
    },
    'int compareTo(String)': compareTexts,
    'int compareToIgnoreCase(String)': compareIgnoringCase,
    'int hashCode()': hashCode,
    ...sameBody(['String toString()', 'String intern()'], (self) => self),
    ...sameBody(['String toUpperCase()', 'String toUpperCase(Locale)'], (self) =>
      self.toUpperCase(),
    ),
    ...sameBody(['String toLowerCase()', 'String toLowerCase(Locale)'], (self) =>
      self.toLowerCase(),
    ),
    'String trim()': stripper(true, true, (code) => code <= 32),
    'String strip()': strip,
    'String stripLeading()': stripper(true, false),
    'String stripTrailing()': stripper(false, true),
    'String concat(String)': (self, other) => self + given(other),
    'String repeat(int)': (self: string, count) =>
      count < 0 ? illegalArgument(`count is negative: ${count}`) : self.repeat(count),
    'String indent(int)': indent,
    'Stream<String> lines()': (self) => newStream(linesOf(self)),
    '<R> R transform(Function<? super String, ? extends R>)': (self, fn) => apply(fn, self),
    'String replace(char, char)': (self: string, from, to) =>
      self.replaceAll(fromCodes([from]), () => fromCodes([to])),
    *'String replace(CharSequence, CharSequence)'(self: string, from, to): Calling<string> {
      const [target, replacement] = [yield sequenceText(from), yield sequenceText(to)];
      return self.replaceAll(target, () => replacement);
    },
    'boolean matches(String)': (self, regex) => !!matchWhole(compilePattern(given(regex)), self),
    'String replaceAll(String, String)': (self, regex, replacement) =>
      replace(compilePattern(given(regex)), self, replacement),
    'String replaceFirst(String, String)': (self, regex, replacement) =>
      replace(compilePattern(given(regex)), self, replacement, 1),
    ...sameBody(['String[] split(String)', 'String[] split(String, int)'], (self, regex, limit) =>
      split(compilePattern(given(regex)), self, limit),
    ),
  },
);
