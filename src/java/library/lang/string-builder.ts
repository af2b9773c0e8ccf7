import type { Calling } from '../../vm/calls';
import { declare, type Value } from '../../vm/library-classes';
import { PRIMITIVE_TEXT, textOf } from '../../vm/text';
import { newThrowable, throwNullPointer } from '../../vm/throwables';
import { sameBody, type Members } from '../members';
import { outOfBounds } from './failures';
import { badIndex, compareTexts, fromCodes, indexOf, lastIndexOf, sequenceText } from './string';

interface Builder {
  text: string;
}

const TEXT_BY_TYPE: Record<string, (value: Value) => unknown> = {
  ...Object.fromEntries(
    Object.entries(PRIMITIVE_TEXT).filter(([type]) => !/byte|short/.test(type)),
  ),
  'char[]': fromCodes,
  String: textOf,
  CharSequence: textOf,
  Object: textOf,
};

function checkIndex({ text: { length } }: Builder, at: number): number {
  return at >= 0 && at < length ? at : badIndex(`index ${at}, length ${length}`);
}

function checkRange({ text: { length } }: Builder, start: number, end: number): void {
  if (start < 0 || start > end || end > length)
    badIndex(`start ${start}, end ${end}, length ${length}`);
}

function replace(self: Builder, start: number, end: number, text = ''): Builder {
  checkRange(self, start, Math.min(end, self.text.length));
  self.text = self.text.slice(0, start) + (text ?? throwNullPointer()) + self.text.slice(end);
  return self;
}

function append(self: Builder, text: string): Builder {
  self.text += text;
  return self;
}

function insert(self: Builder, at: number, text: string): Builder {
  if (at < 0 || at > self.text.length) badIndex(`offset ${at}, length ${self.text.length}`);
  return replace(self, at, at, text);
}

function builderMembers(name: string): Members {
  const members: Members = {
    ...sameBody([`${name}()`, `${name}(int)`], (self, capacity) => {
      if (capacity < 0) throw newThrowable('NegativeArraySizeException', String(capacity));
      self.text = '';
    }),
    ...sameBody(
      [`${name}(String)`, `${name}(CharSequence)`],
      function* (self, text): Calling<void> {
        self.text = yield sequenceText(text);
      },
    ),
    *[`${name} append(CharSequence, int, int)`](self: Builder, ...args: Value[]): Calling {
      const [sequence, start, end] = args;
      const text = yield textOf(sequence);
      if (start < 0 || start > end || end > text.length)
        outOfBounds(`start ${start}, end ${end}, length ${text.length}`);
      return append(self, text.slice(start, end));
    },
    [`${name} appendCodePoint(int)`]: (self, code) => append(self, String.fromCodePoint(code)),
    [`${name} replace(int, int, String)`]: replace,
    [`${name} delete(int, int)`]: replace,
    [`${name} deleteCharAt(int)`]: (self, at) => replace(self, checkIndex(self, at), at + 1),
    [`${name} reverse()`]: (self) =>
      Object.assign(self, { text: [...self.text].reverse().join('') }),
    [`int compareTo(${name})`]: (self, other) => compareTexts(self.text, other.text),
    'void setCharAt(int, char)': (self, at, code) =>
      replace(self, checkIndex(self, at), at + 1, fromCodes([code])),
    'void setLength(int)': (self, length) => {
      if (length < 0) badIndex(`String index out of range: ${length}`);
      self.text = self.text.slice(0, length).padEnd(length, '\0');
    },
    'int length()': ({ text }) => text.length,
    'char charAt(int)': (self, at) => self.text.charCodeAt(checkIndex(self, at)),
    ...sameBody(['int indexOf(String)', 'int indexOf(String, int)'], ({ text }, sought, from) =>
      indexOf(text, sought, from),
    ),
    ...sameBody(
      ['int lastIndexOf(String)', 'int lastIndexOf(String, int)'],
      ({ text }, sought, from) => lastIndexOf(text, sought, from),
    ),
    ...sameBody(
      ['String substring(int)', 'String substring(int, int)', 'CharSequence subSequence(int, int)'],
      (self, start, end = self.text.length) => (
        checkRange(self, start, end),
        self.text.slice(start, end)
      ),
    ),
    'String toString()': ({ text }) => text,
  };
  for (const [type, toText] of Object.entries(TEXT_BY_TYPE)) {
    members[`${name} append(${type})`] = function* (self, value): Calling {
      return append(self, yield toText(value));
    };
    members[`${name} insert(int, ${type})`] = function* (self, at, value): Calling {
      return insert(self, at, yield toText(value));
    };
  }
  return members;
}

for (const name of ['StringBuilder', 'StringBuffer']) {
  const header = `final class ${name} implements Serializable, Comparable<${name}>, CharSequence`;
  declare('java.lang', header, builderMembers(name));
}
