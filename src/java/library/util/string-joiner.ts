import type { Calling } from '../../vm/calls';
import { declare } from '../../vm/library-classes';
import { textOf } from '../../vm/text';
import { sequenceText } from '../lang/string';
import { sameBody } from '../members';

interface Joiner {
  parts: string[];
  separator: string;
  prefix: string;
  suffix: string;
  emptyValue?: string;
}

function joined({ parts, separator, prefix, suffix, emptyValue }: Joiner): string {
  return (parts.length ? undefined : emptyValue) ?? prefix + parts.join(separator) + suffix;
}

declare('java.util', 'final class StringJoiner', {
  ...sameBody(
    ['StringJoiner(CharSequence)', 'StringJoiner(CharSequence, CharSequence, CharSequence)'],
    function* (self: Joiner, separator, prefix = '', suffix = ''): Calling<void> {
      self.parts = [];
      self.prefix = yield sequenceText(prefix);
      self.separator = yield sequenceText(separator);
      self.suffix = yield sequenceText(suffix);
    },
  ),
  *'StringJoiner add(CharSequence)'(self: Joiner, part): Calling {
    self.parts.push(yield textOf(part));
    return self;
  },
  *'StringJoiner setEmptyValue(CharSequence)'(self: Joiner, text): Calling {
    self.emptyValue = yield sequenceText(text);
    return self;
  },
  'int length()': (self) => joined(self).length,
  'String toString()': joined,
});
