import { box, BOX_NAMES } from '../../vm/boxes';
import { call, type Calling } from '../../vm/calls';
import { declare, type Value } from '../../vm/library-classes';
import { textOf } from '../../vm/text';
import { nonNull } from '../../vm/throwables';
import { sameBody, type Members } from '../members';
import { apply, chooser, get, test } from '../util/function';
import { newHashMap, newHashSet } from '../util/hash-collections';
import { immutableMap, immutableSet, newImmutableList, withoutChanges } from '../util/immutable';
import { MAP } from '../util/map';
import { entriesOf } from '../util/map-entry';
import {
  andThen,
  before,
  both,
  custom,
  gathering,
  grouping,
  into,
  mapping,
  partitioning,
  reducing,
  toCollection,
  toList,
  toMap,
} from './collecting';
import { KINDS, type Kind } from './kinds';
import { drain } from './pipeline';
import { averageOf, newStatistics, record, sumOf, type Statistics } from './statistics';

/** The start of the signature of a method that gives a collector of T. */
const collectorOf = (result: string, variables = ''): string =>
  `static <T${variables}> Collector<T, ?, ${result}>`;

function numberMembers(kind: Kind): Members {
  const { type, prefix } = kind;
  const parameter = `${prefix}(To${prefix}Function<? super T>)`;
  const summarizing = (finish?: (statistics: Statistics) => Value) => (mapper: Value) =>
    into(
      () => newStatistics(kind),
      function* (statistics, item): Calling<void> {
        record(statistics, yield call(mapper, `${kind.applyName}(Object)`, item));
      },
      finish,
    );
  return {
    [`${collectorOf(BOX_NAMES[type])} summing${parameter}`]: summarizing((all) =>
      box(type, sumOf(all, kind)),
    ),
    [`${collectorOf('Double')} averaging${parameter}`]: summarizing((all) =>
      box('double', averageOf(all)),
    ),
    [`${collectorOf(`${prefix}SummaryStatistics`)} summarizing${parameter}`]: summarizing(),
  };
}

const TO_KEY = 'Function<? super T, ? extends K>';
const TO_VALUE = 'Function<? super T, ? extends U>';
const DOWNSTREAM = 'Collector<? super T, A, D>';
const JOINING = 'static Collector<CharSequence, ?, String> joining';
const toMapOverloads = (name: string): string[] =>
  ['', ', BinaryOperator<U>'].map(
    (merge) => `${collectorOf('Map<K, U>', ', K, U')} ${name}(${TO_KEY}, ${TO_VALUE}${merge})`,
  );

declare('java.util.stream', 'interface Collector<T, A, R>', {
  'static <T, R> Collector<T, R, R> of(Supplier<R>, BiConsumer<R, T>, BinaryOperator<R>)': (
    supplier,
    accumulator,
  ) => custom(supplier, accumulator),
  'static <T, A, R> Collector<T, A, R> of(Supplier<A>, BiConsumer<A, T>, BinaryOperator<A>, Function<A, R>)':
    (supplier, accumulator, _, finisher) =>
      andThen(custom(supplier, accumulator), (result) => apply(finisher, result)),
});

declare(
  'java.util.stream',
  'class Collectors.CollectorImpl<T, A, R> implements Collector<T, A, R>',
);
declare(
  'java.util.stream',
  'class Collectors.Partition<K, V> extends AbstractMap<K, V>',
  withoutChanges(MAP),
);

declare('java.util.stream', 'final class Collectors', {
  [`${collectorOf('List<T>')} toList()`]: toList,
  [`${collectorOf('Set<T>')} toSet()`]: () => toCollection(() => newHashSet()),
  [`${collectorOf('C', ', C extends Collection<T>')} toCollection(Supplier<C>)`]: (factory) =>
    toCollection(() => get(factory)),
  [`${collectorOf('List<T>')} toUnmodifiableList()`]: () => gathering(newImmutableList),
  [`${collectorOf('Set<T>')} toUnmodifiableSet()`]: () => gathering(immutableSet),
  ...sameBody(toMapOverloads('toMap'), toMap),
  [`${collectorOf('M', ', K, U, M extends Map<K, U>')} toMap(${TO_KEY}, ${TO_VALUE}, BinaryOperator<U>, Supplier<M>)`]:
    toMap,
  ...sameBody(toMapOverloads('toUnmodifiableMap'), (keyOf, valueOf, merge) =>
    andThen(toMap(keyOf, valueOf, merge), function* (map): Calling {
      return immutableMap(yield* entriesOf(map));
    }),
  ),
  ...sameBody(
    [
      `${JOINING}()`,
      `${JOINING}(CharSequence)`,
      `${JOINING}(CharSequence, CharSequence, CharSequence)`,
    ],
    (separator = '', prefix = '', suffix = '') =>
      into(
        () => [],
        function* (texts, item): Calling<void> {
          texts.push(yield textOf(item));
        },
        function* (texts): Calling<string> {
          const joined = texts.join(yield textOf(nonNull(separator)));
          return (yield textOf(prefix)) + joined + (yield textOf(suffix));
        },
      ),
  ),
  [`${collectorOf('Long')} counting()`]: () =>
    gathering(({ length }) => box('long', BigInt(length))),
  ...Object.assign({}, ...KINDS.slice(1).map(numberMembers)),
  [`${collectorOf('Optional<T>')} minBy(Comparator<? super T>)`]: (order) =>
    reducing(chooser(1, order)),
  [`${collectorOf('Optional<T>')} maxBy(Comparator<? super T>)`]: (order) =>
    reducing(chooser(-1, order)),
  [`${collectorOf('Optional<T>')} reducing(BinaryOperator<T>)`]: reducing,
  [`${collectorOf('T')} reducing(T, BinaryOperator<T>)`]: (identity, operator) =>
    reducing(operator, identity),
  [`${collectorOf('U', ', U')} reducing(U, ${TO_VALUE}, BinaryOperator<U>)`]: (
    identity,
    fn,
    operator,
  ) => mapping(fn, reducing(operator, identity)),
  [`${collectorOf('R', ', U, A, R')} mapping(${TO_VALUE}, Collector<? super U, A, R>)`]: mapping,
  [`${collectorOf('R', ', U, A, R')} flatMapping(Function<? super T, ? extends Stream<? extends U>>, Collector<? super U, A, R>)`]:
    (mapper, next) =>
      before(next, function* (item, add): Calling {
        const stream = yield apply(mapper, item);
        return stream && drain(stream, add);
      }),
  [`${collectorOf('D', ', A, D')} filtering(Predicate<? super T>, ${DOWNSTREAM})`]: (
    predicate,
    next,
  ) =>
    before(next, function* (item, add): Calling {
      return (yield test(predicate, item)) && add(item);
    }),
  'static <T, A, R, F> Collector<T, A, F> collectingAndThen(Collector<T, A, R>, Function<R, F>)': (
    first,
    finisher,
  ) => andThen(first, (result) => apply(finisher, result)),
  ...sameBody(
    [
      `${collectorOf('Map<K, List<T>>', ', K')} groupingBy(${TO_KEY})`,
      `${collectorOf('Map<K, D>', ', K, A, D')} groupingBy(${TO_KEY}, ${DOWNSTREAM})`,
    ],
    (keyOf, downstream = toList()) => grouping(keyOf, () => newHashMap(), downstream),
  ),
  [`${collectorOf('M', ', K, D, A, M extends Map<K, D>')} groupingBy(${TO_KEY}, Supplier<M>, ${DOWNSTREAM})`]:
    (keyOf, factory, downstream) => grouping(keyOf, () => get(factory), downstream),
  [`${collectorOf('Map<Boolean, List<T>>')} partitioningBy(Predicate<? super T>)`]: partitioning,
  [`${collectorOf('Map<Boolean, D>', ', D, A')} partitioningBy(Predicate<? super T>, ${DOWNSTREAM})`]:
    partitioning,
  [`${collectorOf('R', ', A, B, R')} teeing(Collector<? super T, ?, A>, Collector<? super T, ?, B>, BiFunction<? super A, ? super B, R>)`]:
    (first, second, merger) =>
      both(
        [first, second],
        function* (item, a, b): Calling {
          yield a.add(item);
          return b.add(item);
        },
        (a, b) => apply(merger, a, b),
      ),
});
