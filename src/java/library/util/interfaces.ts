import type { Calling } from '../../vm/calls';
import { classOf } from '../../vm/class-loader';
import { declare, type Value } from '../../vm/library-classes';
import { abstractOf, sameBody } from '../members';
import { itemsOf } from './collection';
import { immutableMap, immutableSet, newImmutableList } from './immutable';
import { LIST_METHODS } from './list';
import { MAP } from './map';
import { entriesOf, newMapEntry, readEntry } from './map-entry';

// List, Set and Map. Their static methods make the immutable collections.

const isImmutable = (value: Value, kind: string): boolean =>
  classOf(value).name.startsWith(`java.util.ImmutableCollections$${kind}`);

/** The overloads of `of` with up to ten times these parameters. */
function overloads(method: string, parameters: string): string[] {
  return Array.from(
    { length: 11 },
    (_, count) => `${method}(${Array(count).fill(parameters).join(', ')})`,
  );
}

declare('java.util', 'interface List<E> extends Collection<E>', {
  ...abstractOf(LIST_METHODS),
  // With more than one argument, the overloads that the JDK has give what this one gives.
  'static <E> List<E> of(E...)': (items) => newImmutableList([...items]),
  'static <E> List<E> of(E)': (item) => newImmutableList([item]),
  *'static <E> List<E> copyOf(Collection<? extends E>)'(other): Calling {
    if (isImmutable(other, 'List') && !other.allowsNull) return other;
    return newImmutableList(yield* itemsOf(other));
  },
});

declare('java.util', 'interface Set<E> extends Collection<E>', {
  'static <E> Set<E> of(E...)': (items) => immutableSet(items, 'element'),
  'static <E> Set<E> of(E)': (item) => immutableSet([item]),
  *'static <E> Set<E> copyOf(Collection<? extends E>)'(other): Calling {
    return isImmutable(other, 'Set') ? other : immutableSet(yield* itemsOf(other));
  },
});

declare('java.util', 'interface Map<K, V>', {
  ...abstractOf(MAP),
  ...sameBody(overloads('static <K, V> Map<K, V> of', 'K, V'), (...parts) =>
    immutableMap(parts.flatMap((key, at) => (at % 2 ? [] : { key, value: parts[at + 1] }))),
  ),
  'static <K, V> Map.Entry<K, V> entry(K, V)': newMapEntry,
  *'static <K, V> Map<K, V> ofEntries(Map.Entry<? extends K, ? extends V>...)'(given): Calling {
    const entries = [];
    for (const entry of given) entries.push(yield* readEntry(entry));
    return immutableMap(entries);
  },
  *'static <K, V> Map<K, V> copyOf(Map<? extends K, ? extends V>)'(other): Calling {
    return isImmutable(other, 'Map') ? other : immutableMap(yield* entriesOf(other));
  },
});
