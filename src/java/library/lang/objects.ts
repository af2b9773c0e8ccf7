import { call, type Calling } from '../../vm/calls';
import { cast } from '../../vm/casts';
import { classNamed, classOf, isInstance } from '../../vm/class-loader';
import { declare, type Value } from '../../vm/library-classes';
import { textOf } from '../../vm/text';
import { nonNull, throwNullPointer } from '../../vm/throwables';
import { checkIndex } from './failures';

// Yield what these give, since each may run the program's own code.

export function equal(a: Value, b: Value): unknown {
  return a === b || (a != null && typeof a === 'object' && call(a, 'equals(Object)', b));
}

export function hashOf(value: Value): unknown {
  return value == null ? 0 : call(value, 'hashCode()');
}

/** Without a comparator, by the natural order. */
export function compare(comparator: Value, a: Value, b: Value): unknown {
  if (comparator) return call(comparator, 'compare(Object,Object)', a, b);
  const type = classOf(cast(a ?? throwNullPointer(), classNamed('Comparable')));
  return call(a, 'compareTo(Object)', type.isSource ? b : cast(b, type));
}

/** The hash of a list or an array. */
export function* orderedHash(items: Value[] | null, hash = hashOf): Calling<number> {
  let result = items ? 1 : 0;
  for (const item of items ?? []) result = (Math.imul(result, 31) + (yield hash(item))) | 0;
  return result;
}

export function* allEqual(a: Value[], b: Value[], same = equal): Calling<boolean> {
  if (a.length !== b.length) return false;
  for (const [at, item] of a.entries()) if (!(yield same(item, b[at]))) return false;
  return true;
}

export function* joinTexts(
  items: Iterable<Value>,
  separator: string,
  text: (item: Value) => unknown = textOf,
): Calling<string> {
  const texts = [];
  for (const item of items) texts.push(yield text(item));
  return texts.join(separator);
}

/** The `equals` of a library class whose objects are equal when this field is. */
export function equalsBy(className: string, field: string): (self: Value, other: Value) => unknown {
  return (self, other) => isInstance(other, className) && equal(self[field], other[field]);
}

declare('java.util', 'final class Objects', {
  'static boolean equals(Object, Object)': equal,
  'static int hashCode(Object)': hashOf,
  'static int hash(Object...)': (items) => orderedHash(items),
  'static String toString(Object)': textOf,
  'static String toString(Object, String)': (value, other) =>
    value == null ? other : textOf(value),
  'static boolean isNull(Object)': (value) => value == null,
  'static boolean nonNull(Object)': (value) => value != null,
  'static <T> int compare(T, T, Comparator<? super T>)': (a, b, comparator) =>
    a === b ? 0 : call(comparator, 'compare(Object,Object)', a, b),
  'static <T> T requireNonNull(T)': nonNull,
  'static <T> T requireNonNull(T, String)': (value, message) => value ?? throwNullPointer(message),
  *'static <T> T requireNonNull(T, Supplier<String>)'(value, message): Calling {
    return value ?? throwNullPointer(message && (yield call(message, 'get()')));
  },
  'static <T> T requireNonNullElse(T, T)': (value, other) =>
    value ?? other ?? throwNullPointer('defaultObj'),
  *'static <T> T requireNonNullElseGet(T, Supplier<? extends T>)'(value, supplier): Calling {
    return (
      value ??
      (yield call(supplier ?? throwNullPointer('supplier'), 'get()')) ??
      throwNullPointer('supplier.get()')
    );
  },
  'static int checkIndex(int, int)': checkIndex,
});
