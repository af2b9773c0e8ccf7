import { perRun } from '../../../runtime/process/run';
import { call, type Calling } from '../../vm/calls';
import { lambda } from '../../vm/lambdas';
import { ABSTRACT, declare, type Value } from '../../vm/library-classes';
import { nonNull } from '../../vm/throwables';
import { compare } from '../lang/objects';
import { capitalized, type Members } from '../members';
import { apply, NUMBER_TYPES } from './function';

/** As `Double.compare`: NaN is the largest, and -0.0 is less than 0.0. */
export function compareNumbers(a: number | bigint, b: number | bigint): number {
  if (a < b) return -1;
  if (a > b) return 1;
  if (Object.is(a, b)) return 0;
  return Number.isNaN(a) || (Object.is(b, -0) && !Number.isNaN(b)) ? 1 : -1;
}

const naturalOrder = perRun(() => lambda('Comparator', (a, b) => compare(null, a, b)));

export function reversed(comparator: Value = null): Value {
  return lambda('Comparator', (a, b) => compare(comparator, b, a));
}

export function comparingBy(
  keyOf: (item: Value) => unknown,
  order: (a: Value, b: Value) => unknown,
): Value {
  return lambda('Comparator', function* (a, b): Calling {
    return order(yield keyOf(a), yield keyOf(b));
  });
}

function comparing(extractor: Value, comparator?: Value): Value {
  nonNull(extractor);
  return comparingBy(
    (item) => apply(extractor, item),
    (a, b) => compare(comparator, a, b),
  );
}

function thenComparing(first: Value, second: Value): Value {
  nonNull(second);
  return lambda('Comparator', function* (a, b): Calling {
    return (yield compare(first, a, b)) || compare(second, a, b);
  });
}

/** What is chained to it compares only the values that are not null. */
function nullsAt(sign: number, comparator: Value): Value {
  const order = lambda('Comparator', (a, b) => {
    if (a == null || b == null) return a === b ? 0 : a == null ? sign : -sign;
    return comparator ? compare(comparator, a, b) : 0;
  });
  order['thenComparing(Comparator)'] = (next: Value) =>
    nullsAt(sign, comparator ? thenComparing(comparator, next) : nonNull(next));
  return order;
}

const chain = (first: Value, second: Value): unknown =>
  call(first, 'thenComparing(Comparator)', second);

function numberMembers(type: string): Members {
  const name = capitalized(type);
  const byNumber = (extractor: Value): Value =>
    comparingBy((item) => call(extractor, `applyAs${name}(Object)`, item), compareNumbers);
  return {
    [`static <T> Comparator<T> comparing${name}(To${name}Function<? super T>)`]: byNumber,
    [`Comparator<T> thenComparing${name}(To${name}Function<? super T>)`]: (self, extractor) =>
      chain(self, byNumber(extractor)),
  };
}

const KEY = 'Function<? super T, ? extends U>';

declare('java.util', 'interface Comparator<T>', {
  'int compare(T, T)': ABSTRACT,
  'Comparator<T> reversed()': reversed,
  'Comparator<T> thenComparing(Comparator<? super T>)': thenComparing,
  [`<U extends Comparable<? super U>> Comparator<T> thenComparing(${KEY})`]: (self, key) =>
    chain(self, comparing(key)),
  [`<U> Comparator<T> thenComparing(${KEY}, Comparator<? super U>)`]: (self, key, order) =>
    chain(self, comparing(key, nonNull(order))),
  [`static <T, U extends Comparable<? super U>> Comparator<T> comparing(${KEY})`]: comparing,
  [`static <T, U> Comparator<T> comparing(${KEY}, Comparator<? super U>)`]: (key, order) =>
    comparing(key, nonNull(order)),
  'static <T extends Comparable<? super T>> Comparator<T> naturalOrder()': naturalOrder,
  'static <T extends Comparable<? super T>> Comparator<T> reverseOrder()': reversed,
  'static <T> Comparator<T> nullsFirst(Comparator<? super T>)': (order) => nullsAt(-1, order),
  'static <T> Comparator<T> nullsLast(Comparator<? super T>)': (order) => nullsAt(1, order),
  ...Object.assign({}, ...NUMBER_TYPES.map(numberMembers)),
});
