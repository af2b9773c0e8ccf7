import { asArray, store } from '../../vm/arrays';
import { call, type Calling } from '../../vm/calls';
import type { Value } from '../../vm/library-classes';
import { nonNull } from '../../vm/throwables';
import { noSuchElement } from '../lang/failures';
import { sameBody, type Members } from '../members';
import { newIterator } from '../util/collection';
import { apply, chooser, get } from '../util/function';
import { newImmutableList } from '../util/immutable';
import { newOptional } from '../util/optional';
import type { Collector } from './collecting';
import { DOUBLES, OBJECTS, type Kind } from './kinds';
import {
  consume,
  drain,
  pull,
  push,
  sizeAfter,
  toItems,
  type Stream,
  type Supply,
} from './pipeline';
import { averageOf, newStatistics, record, sumOf, type Statistics } from './statistics';

/** Gives `undefined` for an empty stream without an identity. */
function* reduce(
  stream: Stream,
  combine: (result: Value, item: Value) => unknown,
  identity?: Value,
): Calling {
  let result = identity;
  yield* drain(stream, function* (item): Calling<void> {
    result = result === undefined ? item : yield combine(result, item);
  });
  return result;
}

/** Gives the first element that matches, or `undefined`. */
function* search(stream: Stream, matches: (item: Value) => unknown): Calling {
  let found: Value;
  yield* push(consume(stream), {
    *accept(item): Calling<void> {
      if (found === undefined && (yield matches(item))) found = item;
    },
    isDone: () => found !== undefined,
  });
  return found;
}

function* asOptional(result: Calling, kind: Kind): Calling {
  const value = yield* result;
  return newOptional(value === undefined ? null : nonNull(value), kind);
}

/** Where the number follows from that of the source, the JDK runs none of the operations. */
function* count(stream: Stream): Calling<bigint> {
  const supply: Supply = yield consume(stream).source();
  let size = sizeAfter(stream, supply);
  if (size !== undefined) return BigInt(size);
  size = 0;
  yield* push(stream, { accept: () => void size!++ }, supply);
  return BigInt(size);
}

function objectMembers(): Members {
  const extreme = (sign: number) => (self: Stream, comparator: Value) => {
    const choose = chooser(sign, comparator);
    return asOptional(
      reduce(self, (a, b) => apply(choose, a, b)),
      OBJECTS,
    );
  };
  return {
    'Optional<T> min(Comparator<? super T>)': extreme(1),
    'Optional<T> max(Comparator<? super T>)': extreme(-1),
    '<U> U reduce(U, BiFunction<U, ? super T, U>, BinaryOperator<U>)': (self, identity, fn) =>
      reduce(self, (a, b) => apply(fn, a, b), identity),
    *'<R, A> R collect(Collector<? super T, A, R>)'(self, collector: Collector): Calling {
      const { add, finish } = yield collector.start();
      yield* drain(self, add);
      return finish();
    },
    *'List<T> toList()'(self): Calling {
      return newImmutableList(yield* toItems(self), true);
    },
    *'<A> A[] toArray(IntFunction<A[]>)'(self, generator): Calling {
      const items = yield* toItems(self);
      const array = yield call(generator, 'apply(int)', items.length);
      items.forEach((item, at) => store(array, at, item));
      return array;
    },
    'Iterator<T> iterator()': (self: Stream) => {
      let supply: Supply;
      consume(self);
      function* hasNext(): Calling {
        return (supply ??= yield* pull(self)).hasNext();
      }
      return newIterator({
        hasNext,
        *next(): Calling {
          return (yield hasNext()) ? supply.next() : noSuchElement();
        },
      });
    },
  };
}

function numberMembers(kind: Kind): Members {
  const { type, prefix, optional } = kind;
  const summarizing = (result: (statistics: Statistics) => Value) =>
    function* (self: Stream): Calling {
      const statistics = newStatistics(kind);
      yield* drain(self, (item) => record(statistics, item));
      return result(statistics);
    };
  const ifAny = (read: (statistics: Statistics) => Value, as = kind) =>
    summarizing((all) => newOptional(all.count ? read(all) : null, as));
  return {
    [`${type} sum()`]: summarizing((all) => sumOf(all, kind)),
    [`${optional} min()`]: ifAny(({ min }) => min),
    [`${optional} max()`]: ifAny(({ max }) => max),
    'OptionalDouble average()': ifAny(averageOf, DOUBLES),
    [`${prefix}SummaryStatistics summaryStatistics()`]: summarizing((all) => all),
  };
}

/** The terminal operations of one kind of stream. */
export function terminals(kind: Kind): Members {
  const { type, prefix, element, optional, predicate, consumer, binaryOperator } = kind;
  const combining = (operator: Value): ((a: Value, b: Value) => unknown) => (
    nonNull(operator),
    (a, b) => call(operator, `${kind.applyName}(${type},${type})`, a, b)
  );
  const matching = (stopsAt: boolean, ifStopped: boolean) =>
    function* (self: Stream, fn: Value): Calling<boolean> {
      nonNull(fn);
      const found = yield* search(self, function* (item): Calling<boolean> {
        return (yield call(fn, kind.testKey, item)) === stopsAt;
      });
      return (found !== undefined) === ifStopped;
    };
  const accumulator = prefix ? `Obj${prefix}Consumer<R>` : 'BiConsumer<R, ? super T>';
  return {
    ...(prefix ? numberMembers(kind) : objectMembers()),
    ...sameBody([`void forEach(${consumer})`, `void forEachOrdered(${consumer})`], (self, action) =>
      drain(self, (nonNull(action), (item) => call(action, kind.acceptKey, item))),
    ),
    ...sameBody([`${optional} findFirst()`, `${optional} findAny()`], (self) =>
      asOptional(
        search(self, () => true),
        kind,
      ),
    ),
    [`boolean anyMatch(${predicate})`]: matching(true, true),
    [`boolean allMatch(${predicate})`]: matching(false, false),
    [`boolean noneMatch(${predicate})`]: matching(true, false),
    [`${optional} reduce(${binaryOperator})`]: (self, operator) =>
      asOptional(reduce(self, combining(operator)), kind),
    [`${element} reduce(${element}, ${binaryOperator})`]: (self, identity, operator) =>
      reduce(self, combining(operator), identity),
    *[`<R> R collect(Supplier<R>, ${accumulator}, BiConsumer<R, R>)`](
      self: Stream,
      supplier: Value,
      add: Value,
    ): Calling {
      const result = yield get(supplier);
      yield* drain(self, (item) => call(add, `accept(Object,${type})`, result, item));
      return result;
    },
    *[`${type}[] toArray()`](self: Stream): Calling {
      return asArray(type, yield* toItems(self));
    },
    'long count()': count,
  };
}
