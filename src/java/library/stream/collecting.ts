import { call, type Calling } from '../../vm/calls';
import { allocate } from '../../vm/class-loader';
import { lambda } from '../../vm/lambdas';
import type { Value } from '../../vm/library-classes';
import { textOf } from '../../vm/text';
import { nonNull, throwNullPointer } from '../../vm/throwables';
import { illegalState } from '../lang/failures';
import { accept, apply, get, test } from '../util/function';
import { newHashMap, newLinkedHashMap } from '../util/hash-collections';
import { newArrayList } from '../util/list-storage';
import { newOptional } from '../util/optional';

/** One use of a collector. Yield what its functions give. */
interface Collecting {
  add(item: Value): unknown;
  finish(): unknown;
}

export interface Collector {
  start(): Collecting | Calling<Collecting>;
}

const collector = (start: Collector['start']): Collector =>
  allocate('Collectors.CollectorImpl', { start });

export function into(
  create: () => unknown,
  add: (container: Value, item: Value) => unknown,
  finish = (container: Value): unknown => container,
): Collector {
  return collector(function* () {
    const container = yield create();
    return { add: (item) => add(container, item), finish: () => finish(container) };
  });
}

export const gathering = (finish: (items: Value[]) => unknown): Collector =>
  into(
    () => [],
    (items, item) => items.push(item),
    finish,
  );

export const toCollection = (create: () => unknown): Collector =>
  into(create, (collection, item) => call(collection, 'add(Object)', item));

export const toList = (): Collector => gathering(newArrayList);

export function before(
  next: Collector,
  add: (item: Value, addNext: Collecting['add']) => unknown,
): Collector {
  return collector(function* () {
    const inner: Collecting = yield next.start();
    return { ...inner, add: (item) => add(item, inner.add) };
  });
}

export function andThen(first: Collector, finish: (result: Value) => unknown): Collector {
  return collector(function* () {
    const inner: Collecting = yield first.start();
    return {
      ...inner,
      *finish(): Calling {
        return finish(yield inner.finish());
      },
    };
  });
}

export const mapping = (mapper: Value, next: Collector): Collector =>
  before(next, function* (item, add): Calling {
    return add(yield apply(mapper, item));
  });

/** Without an identity, gives an Optional. */
export function reducing(operator: Value, ...identity: Value[]): Collector {
  return into(
    () => [...identity],
    function* (held, item): Calling<void> {
      held[0] = held.length ? yield apply(operator, held[0], item) : item;
    },
    ([result]) => (identity.length ? result : newOptional(result)),
  );
}

export function toMap(keyOf: Value, valueOf: Value, merge?: Value, factory?: Value): Collector {
  return into(
    () => (factory ? get(factory) : newHashMap()),
    function* (map, item): Calling {
      const [key, value] = [yield apply(keyOf, item), nonNull(yield apply(valueOf, item))];
      if (merge) return call(map, 'merge(Object,Object,BiFunction)', key, value, merge);
      const old = yield call(map, 'putIfAbsent(Object,Object)', key, value);
      if (old == null) return;
      illegalState(
        `Duplicate key ${yield textOf(key)} (attempted merging values ${yield textOf(old)} and ${yield textOf(value)})`,
      );
    },
  );
}

/** The map holds each group's collecting until the end, as in the JDK. */
export function grouping(keyOf: Value, create: () => unknown, downstream: Collector): Collector {
  const start = lambda('Function', () => downstream.start());
  const finish = lambda('BiFunction', (_, group: Collecting) => group.finish());
  return into(
    create,
    function* (map, item): Calling {
      const key =
        (yield apply(keyOf, item)) ?? throwNullPointer('element cannot be mapped to a null key');
      return (yield call(map, 'computeIfAbsent(Object,Function)', key, start)).add(item);
    },
    function* (map): Calling {
      yield call(map, 'replaceAll(BiFunction)', finish);
      return map;
    },
  );
}

export function both(
  parts: Collector[],
  add: (item: Value, first: Collecting, second: Collecting) => unknown,
  finish: (first: Value, second: Value) => unknown,
): Collector {
  return collector(function* () {
    const [first, second]: Collecting[] = [yield parts[0].start(), yield parts[1].start()];
    return {
      add: (item) => add(item, first, second),
      *finish(): Calling {
        return finish(yield first.finish(), yield second.finish());
      },
    };
  });
}

export const partitioning = (predicate: Value, downstream = toList()): Collector =>
  both(
    [downstream, downstream],
    function* (item, yes, no): Calling {
      return ((yield test(predicate, item)) ? yes : no).add(item);
    },
    (yes, no) =>
      allocate(
        'Collectors.Partition',
        newLinkedHashMap([
          [false, no],
          [true, yes],
        ]),
      ),
  );

export function custom(supplier: Value, accumulator: Value): Collector {
  return into(
    () => get(supplier),
    (container, item) => accept(accumulator, container, item),
  );
}
