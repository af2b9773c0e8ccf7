import { call, type Calling } from '../../vm/calls';
import { allocate } from '../../vm/class-loader';
import { declare, type Value } from '../../vm/library-classes';
import { unsupported } from '../../vm/process';
import { illegalArgument, noSuchElement } from '../lang/failures';
import { compare } from '../lang/objects';
import { abstractOf, sameBody, type Members } from '../members';
import { newIterator } from './collection';
import { reversed } from './comparator';
import { SET } from './hash-collections';
import { putAll } from './map';
import { immutableCopy } from './map-entry';
import { RangeTable, SortedTable } from './sorted-table';
import { tableCursor, type Entry } from './table';
import { KEYS } from './table-views';

interface Sorted {
  table: SortedTable;
}

type Finder = (table: SortedTable, key: Value) => Calling<Entry | undefined> | Entry | undefined;

const near = (orEqual: boolean, shift: number): Finder =>
  function* (table, key) {
    return table.all[(yield* table.boundary(key, orEqual)) + shift];
  };

const polling = (at: number): Finder =>
  function (table) {
    const entry = table.all.at(at);
    if (entry) table.remove(entry);
    return entry;
  };

const NEIGHBOURS = {
  lower: near(true, -1),
  floor: near(false, -1),
  ceiling: near(true, 0),
  higher: near(false, 0),
};

const keyOf = ({ key }: Entry): Value => key;

function giving(find: Finder, result: (entry: Entry) => Value): (...args: Value[]) => Calling {
  return function* ({ table }: Sorted, key) {
    const entry = yield find(table, key);
    return entry ? result(entry) : null;
  };
}

function neighbours(signature: (name: string) => string, result = keyOf): Members {
  return Object.fromEntries(
    Object.entries(NEIGHBOURS).map(([name, find]) => [signature(name), giving(find, result)]),
  );
}

const endKey =
  (at: number) =>
  ({ table }: Sorted): Value =>
    keyOf(table.all.at(at) ?? noSuchElement());

const descending = ({ table }: Sorted): SortedTable =>
  new RangeTable(table, [...table.all].reverse(), reversed(table.comparator));

type Bound = [key: Value, isInclusive: boolean];

function* range(className: string, { table }: Sorted, from?: Bound, to?: Bound): Calling {
  if (from && to && (yield compare(table.comparator, from[0], to[0])) > 0)
    illegalArgument('fromKey > toKey');
  if (table instanceof RangeTable) unsupported('A range of a range or of a descending view');
  const start = from && (yield* table.boundary(...from));
  const end = to && (yield* table.boundary(to[0], !to[1]));
  return allocate(className, { table: new RangeTable(table, table.all.slice(start, end)) });
}

/** The methods of `SortedMap` and `NavigableMap`, or those of the two sets, that give a range. */
function ranges(kind: string, key: string, variables: string): [Members, Members] {
  const view = `Unnamed.Range${kind}`;
  const head = (self: Sorted, to: Value, inclusive = false): Calling =>
    range(view, self, undefined, [to, inclusive]);
  const tail = (self: Sorted, from: Value, inclusive = true): Calling =>
    range(view, self, [from, inclusive]);
  const [sorted, navigable] = ['Sorted', 'Navigable'].map((name) => `${name}${kind}<${variables}>`);
  return [
    {
      [`Comparator<? super ${key}> comparator()`]: ({ table }) => table.comparator,
      [`${sorted} head${kind}(${key})`]: head,
      [`${sorted} tail${kind}(${key})`]: tail,
      [`${sorted} sub${kind}(${key}, ${key})`]: (self, from, to) =>
        range(view, self, [from, true], [to, false]),
    },
    {
      [`${navigable} head${kind}(${key}, boolean)`]: head,
      [`${navigable} tail${kind}(${key}, boolean)`]: tail,
      [`${navigable} sub${kind}(${key}, boolean, ${key}, boolean)`]: (self, ...ends) =>
        range(view, self, [ends[0], ends[1]], [ends[2], ends[3]]),
      [`${navigable} descending${kind}()`]: (self) => allocate(view, { table: descending(self) }),
    },
  ];
}

const [SORTED_SET, NAVIGABLE_SET] = ranges('Set', 'E', 'E');
Object.assign(SORTED_SET, { 'E first()': endKey(0), 'E last()': endKey(-1) });
Object.assign(NAVIGABLE_SET, {
  ...neighbours((name) => `E ${name}(E)`),
  'E pollFirst()': giving(polling(0), keyOf),
  'E pollLast()': giving(polling(-1), keyOf),
  'Iterator<E> descendingIterator()': (self: Sorted) =>
    newIterator(tableCursor(descending(self), keyOf)),
});

const keySet = ({ table }: Sorted): Value => allocate('TreeMap.KeySet', { table });

const [SORTED_MAP, NAVIGABLE_MAP] = ranges('Map', 'K', 'K, V');
Object.assign(SORTED_MAP, { 'K firstKey()': endKey(0), 'K lastKey()': endKey(-1) });
Object.assign(NAVIGABLE_MAP, {
  ...neighbours((name) => `K ${name}Key(K)`),
  ...neighbours((name) => `Map.Entry<K, V> ${name}Entry(K)`, immutableCopy),
  'Map.Entry<K, V> firstEntry()': giving(({ all }) => all[0], immutableCopy),
  'Map.Entry<K, V> lastEntry()': giving(({ all }) => all.at(-1), immutableCopy),
  'Map.Entry<K, V> pollFirstEntry()': giving(polling(0), immutableCopy),
  'Map.Entry<K, V> pollLastEntry()': giving(polling(-1), immutableCopy),
  ...sameBody(['Set<K> keySet()', 'NavigableSet<K> navigableKeySet()'], keySet),
  'NavigableSet<K> descendingKeySet()': (self: Sorted) => keySet({ table: descending(self) }),
});

function constructors(
  name: string,
  key: string,
  [plain, sorted]: string[],
  fill: (self: Sorted, other: Value) => unknown,
): Members {
  function* copy(self: Sorted, other: Value, comparator?: Value): Calling<void> {
    self.table = new SortedTable(yield comparator);
    yield fill(self, other);
  }
  return {
    ...sameBody(
      [`${name}()`, `${name}(Comparator<? super ${key}>)`],
      (self, comparator) => void (self.table = new SortedTable(comparator)),
    ),
    [`${name}(${plain})`]: copy,
    [`${name}(${sorted})`]: (self, other) => copy(self, other, call(other, 'comparator()')),
  };
}

const UTIL = 'java.util';

declare(UTIL, 'interface SortedSet<E> extends Set<E>', abstractOf(SORTED_SET));
declare(UTIL, 'interface NavigableSet<E> extends SortedSet<E>', abstractOf(NAVIGABLE_SET));
declare(UTIL, 'interface SortedMap<K, V> extends Map<K, V>', abstractOf(SORTED_MAP));
declare(UTIL, 'interface NavigableMap<K, V> extends SortedMap<K, V>', abstractOf(NAVIGABLE_MAP));

declare(UTIL, 'class TreeSet<E> extends AbstractSet<E> implements NavigableSet<E>', {
  ...constructors('TreeSet', 'E', ['Collection<? extends E>', 'SortedSet<E>'], (self, other) =>
    call(self, 'addAll(Collection)', other),
  ),
  ...SET,
  ...SORTED_SET,
  ...NAVIGABLE_SET,
});
declare(UTIL, 'class Unnamed.RangeSet<E> extends TreeSet<E>');
declare(UTIL, 'class TreeMap.KeySet<E> extends AbstractSet<E> implements NavigableSet<E>', {
  ...KEYS,
  ...SORTED_SET,
  ...NAVIGABLE_SET,
});

const MAP_SOURCES = ['Map<? extends K, ? extends V>', 'SortedMap<K, ? extends V>'];
declare(UTIL, 'class TreeMap<K, V> extends AbstractMap<K, V> implements NavigableMap<K, V>', {
  ...constructors('TreeMap', 'K', MAP_SOURCES, putAll),
  ...SORTED_MAP,
  ...NAVIGABLE_MAP,
});
declare(
  UTIL,
  'class Unnamed.RangeMap<K, V> extends AbstractMap<K, V> implements NavigableMap<K, V>',
  { ...SORTED_MAP, ...NAVIGABLE_MAP },
);
