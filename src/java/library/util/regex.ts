import { asArray } from '../../vm/arrays';
import type { Calling } from '../../vm/calls';
import { allocate } from '../../vm/class-loader';
import { lambda } from '../../vm/lambdas';
import { declare, type Value } from '../../vm/library-classes';
import { unsupported } from '../../vm/process';
import { textOf } from '../../vm/text';
import { nonNull, throwNullPointer } from '../../vm/throwables';
import { illegalArgument, illegalState, outOfBounds } from '../lang/failures';
import { sameBody } from '../members';
import { groupCount, translate, type Translation } from './regex-translation';

interface Pattern extends Translation {
  text: string;
}

interface Matcher {
  pattern: Pattern;
  input: string;
  /** Null after a search that failed. */
  match?: RegExpExecArray | null;
  hasSearched?: boolean;
}

export const compilePattern = (text: string): Pattern =>
  allocate('Pattern', { text, ...translate(text) });

function regExpFor(pattern: Pattern, input: string, flag: string, ending = ''): RegExp {
  if (pattern.needsAscii && /(?!\w)[\p{L}\p{N}\p{M}]/u.test(input))
    unsupported(`The regular expression ${pattern.text} on letters outside ASCII`);
  return RegExp(`(?:${pattern.source})${ending}`, `u${flag}${pattern.ignoresCase ? 'i' : ''}`);
}

export function matchWhole(pattern: Pattern, input: string): RegExpExecArray | null {
  return regExpFor(pattern, input, 'y', '$').exec(input);
}

function allMatches(pattern: Pattern, input: string): RegExpExecArray[] {
  const matches = [...input.matchAll(regExpFor(pattern, input, 'g'))];
  // After an empty match Java moves on by one char, and JavaScript by one code point.
  if (matches.some(([text]) => !text) && /[\ud800-\udfff]/.test(input))
    unsupported(`The regular expression ${pattern.text} on a surrogate pair`);
  return matches;
}

function group({ pattern, match }: Omit<Matcher, 'input'>, name: number | string = 0): Value {
  if (!match) return illegalState('No match found');
  if (name && pattern.groupsDiffer) unsupported(`Reading a group of ${pattern.text}`);
  if (typeof name === 'number')
    return name >= 0 && name < match.length
      ? (match[name] ?? null)
      : outOfBounds(`No group ${name}`);
  if (!(name in (match.groups ?? {}))) illegalArgument(`No group with name <${name}>`);
  return match.groups![name] ?? null;
}

function expand(pattern: Pattern, match: RegExpExecArray, replacement: string): string {
  return replacement.replace(/\\([^])?|\$(?:\{(\w+)\}|(\d+))?/g, (text, escaped, name, digits) => {
    if (text[0] === '\\') return escaped ?? illegalArgument('character to be escaped is missing');
    if (name) {
      if (!(name in (match.groups ?? {}))) illegalArgument(`No group with name {${name}}`);
      return group({ pattern, match }, name) ?? '';
    }
    if (!digits) {
      const isLast = !/\$[^\d{]/.test(replacement);
      illegalArgument(`Illegal group reference${isLast ? ': group index is missing' : ''}`);
    }
    let length = 1;
    while (length < digits.length && digits.slice(0, length + 1) < match.length) length++;
    const number = Number(digits.slice(0, length));
    return (group({ pattern, match }, number) ?? '') + digits.slice(length);
  });
}

export function replace(pattern: Pattern, input: string, replacement: string, limit?: 1): string {
  let [result, end] = ['', 0];
  for (const match of allMatches(pattern, input).slice(0, limit)) {
    result += input.slice(end, match.index) + expand(pattern, match, replacement);
    end = match.index + match[0].length;
  }
  return result + input.slice(end);
}

export function split(pattern: Pattern, input: string, limit = 0): Value[] {
  const separators = allMatches(pattern, input).filter((match) => match.index || match[0]);
  const parts = [];
  let end = 0;
  for (const match of limit > 0 ? separators.slice(0, limit - 1) : separators) {
    parts.push(input.slice(end, match.index));
    end = match.index + match[0].length;
  }
  parts.push(input.slice(end));
  if (!limit && parts.length > 1) while (parts.at(-1) === '') parts.pop();
  return asArray('String', parts);
}

function find(self: Matcher): boolean {
  const { pattern, input, match } = self;
  if (match === null && self.hasSearched) return false;
  const regExp = regExpFor(pattern, input, 'g');
  if (match && !match[0]) allMatches(pattern, input);
  regExp.lastIndex = match ? match.index + (match[0].length || 1) : 0;
  self.hasSearched = true;
  return !!(self.match = regExp.exec(input));
}

const found = ({ match }: Matcher): RegExpExecArray => match ?? illegalState('No match available');

const REGEX = 'java.util.regex';

declare(REGEX, 'class PatternSyntaxException extends IllegalArgumentException');

declare(REGEX, 'final class Pattern', {
  'static Pattern compile(String)': compilePattern,
  *'static boolean matches(String, CharSequence)'(text, input): Calling<boolean> {
    return !!matchWhole(compilePattern(text), yield textOf(nonNull(input)));
  },
  'static String quote(String)': (text: string) => `\\Q${text.replaceAll('\\E', '\\E\\\\E\\Q')}\\E`,
  ...sameBody(['String pattern()', 'String toString()'], ({ text }) => text),
  *'Matcher matcher(CharSequence)'(pattern, input): Calling {
    return allocate('Matcher', { pattern, input: yield textOf(input ?? throwNullPointer()) });
  },
  *'String[] split(CharSequence)'(pattern, input): Calling {
    return split(pattern, yield textOf(input ?? throwNullPointer()));
  },
  'Predicate<String> asMatchPredicate()': (pattern) =>
    lambda('Predicate', (input) => !!matchWhole(pattern, input ?? throwNullPointer())),
});

declare(REGEX, 'final class Matcher', {
  'static String quoteReplacement(String)': (text: string) => text.replace(/[\\$]/g, '\\$&'),
  'boolean matches()': (self: Matcher) => !!(self.match = matchWhole(self.pattern, self.input)),
  'boolean find()': find,
  ...sameBody(['String group()', 'String group(int)', 'String group(String)'], group),
  'int groupCount()': ({ pattern }) => groupCount(pattern.source),
  'int start()': (self) => found(self).index,
  'int end()': (self) => found(self).index + found(self)[0].length,
  'String replaceAll(String)': ({ pattern, input }, text) => replace(pattern, input, text),
  'String replaceFirst(String)': ({ pattern, input }, text) => replace(pattern, input, text, 1),
});
