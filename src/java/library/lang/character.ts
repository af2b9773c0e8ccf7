import { asArray } from '../../vm/arrays';
import { unsupported } from '../../vm/process';
import type { Members } from '../members';

const isCodePoint = (code: number): boolean => code >= 0 && code <= 0x10ffff;

const matching =
  (pattern: RegExp) =>
  (code: number): boolean =>
    isCodePoint(code) && pattern.test(String.fromCodePoint(code));

const isSpace = matching(/(?![\xa0\u2007\u202f])[\t-\r\p{Z}]/u);

export const isWhitespace = (code: number): boolean => (code >= 28 && code <= 31) || isSpace(code);

/** JavaScript knows only the mappings of strings, in which one character may become several. */
function changingCase(change: (text: string) => string): (code: number) => number {
  return (code) => {
    if (!isCodePoint(code)) return code;
    const [first, second] = change(String.fromCodePoint(code));
    if (!second) return first.codePointAt(0)!;
    if (code >= 0x1f80 && code <= 0x1ffc) unsupported('Changing the case of this Greek letter');
    return code === 0x130 ? 0x69 : code;
  };
}

export const toUpperCase = changingCase((text) => text.toUpperCase());
export const toLowerCase = changingCase((text) => text.toLowerCase());

function digit(code: number, radix: number): number {
  if (code > 127 && matching(/[\p{N}\uff21-\uff5a]/u)(code)) unsupported('A digit outside ASCII');
  const value = code < 128 && radix >= 2 ? parseInt(String.fromCharCode(code), radix) : NaN;
  return Number.isNaN(value) ? -1 : value;
}

const TESTS = {
  isDigit: matching(/\p{Nd}/u),
  isLetter: matching(/\p{L}/u),
  isLetterOrDigit: matching(/[\p{L}\p{Nd}]/u),
  isUpperCase: matching(/\p{Uppercase}/u),
  isLowerCase: matching(/\p{Lowercase}/u),
  isSpaceChar: matching(/\p{Z}/u),
  isWhitespace,
};

function membersFor(type: string): Members {
  return {
    ...Object.fromEntries(
      Object.entries(TESTS).map(([name, test]) => [`static boolean ${name}(${type})`, test]),
    ),
    [`static ${type} toUpperCase(${type})`]: toUpperCase,
    [`static ${type} toLowerCase(${type})`]: toLowerCase,
    [`static int digit(${type}, int)`]: digit,
    [`static int getNumericValue(${type})`]: (code) => digit(code, 36),
  };
}

export const CHARACTER: Members = {
  ...membersFor('char'),
  ...membersFor('int'),
  'static boolean isAlphabetic(int)': matching(/\p{Alphabetic}/u),
  'static char forDigit(int, int)': (value, radix) =>
    radix >= 2 && radix <= 36 && value >= 0 && value < radix
      ? value.toString(radix).charCodeAt(0)
      : 0,
  'static String toString(int)': (code) => String.fromCodePoint(code),
  'static char[] toChars(int)': (code) =>
    asArray(
      'char',
      String.fromCodePoint(code)
        .split('')
        .map((unit) => unit.charCodeAt(0)),
    ),
};
