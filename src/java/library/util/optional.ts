import { perRun } from '../../../runtime/process/run';
import { box } from '../../vm/boxes';
import { call, type Calling } from '../../vm/calls';
import { allocate } from '../../vm/class-loader';
import { declare, type Value } from '../../vm/library-classes';
import { textOf } from '../../vm/text';
import { nonNull, throwNullPointer } from '../../vm/throwables';
import { noSuchElement } from '../lang/failures';
import { equalsBy, hashOf } from '../lang/objects';
import { sameBody, type Members } from '../members';
import { KINDS, OBJECTS, type Kind } from '../stream/kinds';
import { newStream } from '../stream/pipeline';
import { apply, get, test } from './function';

const empties = perRun((): Record<string, Value> => ({}));

/** Empty for `null` and `undefined`. A primitive is kept in its box. */
export function newOptional(value?: Value, { prefix, type }: Kind = OBJECTS): Value {
  const name = `Optional${prefix}`;
  if (value == null) return (empties()[name] ??= allocate(name, { value: null }));
  return allocate(name, { value: prefix ? box(type, value) : value });
}

function commonMembers(kind: Kind): Members {
  const { prefix, element, stream, optional, consumer, supplier } = kind;
  const name = `Optional${prefix}`;
  const generic = prefix ? '' : '<T> ';
  const content = ({ value }: Value): Value => (prefix ? (value?.value ?? null) : value);
  return {
    [`static ${generic}${optional} empty()`]: () => newOptional(null, kind),
    [`static ${generic}${optional} of(${element})`]: (value) => newOptional(nonNull(value), kind),
    'boolean isPresent()': ({ value }) => value !== null,
    'boolean isEmpty()': ({ value }) => value === null,
    ...sameBody(
      [`${element} ${kind.getKey}`, `${element} orElseThrow()`],
      (self) => content(self) ?? noSuchElement('No value present'),
    ),
    [`${element} orElse(${element})`]: (self, other) => content(self) ?? other,
    [`${element} orElseGet(${supplier})`]: (self, other) =>
      content(self) ?? call(other, kind.getKey),
    *[`<X extends Throwable> ${element} orElseThrow(Supplier<? extends X>) throws X`](
      self: Value,
      exception: Value,
    ): Calling {
      if (self.value === null) throw (yield get(exception)) ?? throwNullPointer();
      return content(self);
    },
    [`void ifPresent(${consumer})`]: (self, action) =>
      self.value !== null && call(action, kind.acceptKey, content(self)),
    [`void ifPresentOrElse(${consumer}, Runnable)`]: (self, action, otherwise) =>
      self.value === null ? call(otherwise, 'run()') : call(action, kind.acceptKey, content(self)),
    [`${stream} stream()`]: (self) => newStream(self.value === null ? [] : [content(self)], kind),
    'boolean equals(Object)': equalsBy(name, 'value'),
    'int hashCode()': ({ value }) => hashOf(value),
    *'String toString()'({ value }): Calling<string> {
      return value === null ? `${name}.empty` : `${name}[${yield textOf(value)}]`;
    },
  };
}

declare('java.util', 'final class Optional<T>', {
  ...commonMembers(OBJECTS),
  'static <T> Optional<T> ofNullable(T)': newOptional,
  *'Optional<T> filter(Predicate<? super T>)'(self, predicate): Calling {
    nonNull(predicate);
    return self.value === null || (yield test(predicate, self.value)) ? self : newOptional();
  },
  *'<U> Optional<U> map(Function<? super T, ? extends U>)'({ value }, mapper): Calling {
    nonNull(mapper);
    return newOptional(value === null ? null : yield apply(mapper, value));
  },
  *'<U> Optional<U> flatMap(Function<? super T, ? extends Optional<? extends U>>)'(
    self,
    mapper,
  ): Calling {
    nonNull(mapper);
    return self.value === null ? self : nonNull(yield apply(mapper, self.value));
  },
  *'Optional<T> or(Supplier<? extends Optional<? extends T>>)'(self, supplier): Calling {
    nonNull(supplier);
    return self.value === null ? nonNull(yield get(supplier)) : self;
  },
});

for (const kind of KINDS.slice(1))
  declare('java.util', `final class ${kind.optional}`, commonMembers(kind));
