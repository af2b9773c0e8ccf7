import { complete } from '../../../runtime/process/task';
import { call, type Calling } from '../../vm/calls';
import { allocate } from '../../vm/class-loader';
import { declare, type Value } from '../../vm/library-classes';
import { unsupported } from '../../vm/process';
import { PRIMITIVE_TEXT } from '../../vm/text';
import { illegalArgument } from '../lang/failures';
import { sameBody, type Members } from '../members';
import { sizeOf } from './collection';
import { ConcurrentTable, HashTable, LinkedTable } from './hash-tables';
import { putAll } from './map';
import { put, type Table } from './table';
import { KEYS, type OnTable } from './table-views';

/** Fills a table at once, for callers that cannot yield. Only a `hashCode` that blocks would fail. */
function filled(table: Table, entries: Iterable<readonly [Value, Value]>): OnTable {
  for (const [key, value] of entries) {
    if (!complete(put(table, key, value)).next().done) unsupported('Waiting in hashCode or equals');
  }
  return { table };
}

const asKeys = (items: Iterable<Value>): [Value, Value][] =>
  Array.from(items, (key) => [key, true]);

export const newHashMap = (entries: Iterable<readonly [Value, Value]> = []): Value =>
  allocate('HashMap', filled(new HashTable(), entries));

export const newLinkedHashMap = (entries: Iterable<readonly [Value, Value]> = []): Value =>
  allocate('LinkedHashMap', filled(new LinkedTable(), entries));

/** As `new HashSet<>()` and an `add` for each. */
export const newHashSet = (items: Iterable<Value> = []): Value =>
  allocate('HashSet', filled(new HashTable(), asKeys(items)));

export const newLinkedHashSet = (items: Iterable<Value> = []): Value =>
  allocate('LinkedHashSet', filled(new LinkedTable(), asKeys(items)));

function sizedConstructors(name: string, Kind: typeof HashTable): Members {
  return sameBody(
    [`${name}()`, `${name}(int)`, `${name}(int, float)`],
    (self, capacity, factor) => {
      if (capacity < 0) illegalArgument(`Illegal initial capacity: ${capacity}`);
      if (factor <= 0) illegalArgument(`Illegal load factor: ${PRIMITIVE_TEXT.float(factor)}`);
      self.table = new Kind(capacity, factor);
    },
  );
}

function mapConstructors(name: string, Kind: typeof HashTable): Members {
  return {
    ...sizedConstructors(name, Kind),
    *[`${name}(Map<? extends K, ? extends V>)`](self: OnTable, other: Value): Calling<void> {
      // A subclass is not asked about its eldest entry while it is being made.
      self.table = new Kind();
      yield* putAll(allocate('HashMap', { table: self.table }), other);
    },
  };
}

function setConstructors(name: string, Kind: typeof HashTable): Members {
  return {
    ...sizedConstructors(name, Kind),
    *[`${name}(Collection<? extends E>)`](self: OnTable, other: Value): Calling<void> {
      self.table = new Kind(Math.max(Math.floor((yield sizeOf(other)) / 0.75) + 1, 16));
      yield call(self, 'addAll(Collection)', other);
    },
  };
}

export const SET: Members = {
  ...KEYS,
  *'boolean add(E)'({ table }: OnTable, key): Calling<boolean> {
    return (yield* put(table, key, true)) === null;
  },
};

declare(
  'java.util',
  'class HashMap<K, V> extends AbstractMap<K, V> implements Map<K, V>, Serializable',
  mapConstructors('HashMap', HashTable),
);
declare('java.util', 'class LinkedHashMap<K, V> extends HashMap<K, V>', {
  ...mapConstructors('LinkedHashMap', LinkedTable),
  'LinkedHashMap(int, float, boolean)': (self, capacity, factor, isInAccessOrder) =>
    void (self.table = Object.assign(new LinkedTable(capacity, factor), { isInAccessOrder })),
  'protected boolean removeEldestEntry(Map.Entry<K, V>)': () => false,
});
declare('java.util', 'class HashSet<E> extends AbstractSet<E> implements Set<E>, Serializable', {
  ...setConstructors('HashSet', HashTable),
  ...SET,
});
declare(
  'java.util',
  'class LinkedHashSet<E> extends HashSet<E>',
  setConstructors('LinkedHashSet', LinkedTable),
);

const CONCURRENT = 'java.util.concurrent';

declare(CONCURRENT, 'interface ConcurrentMap<K, V> extends Map<K, V>');
declare(CONCURRENT, 'class ConcurrentHashMap.KeySetView<K, V> extends Unnamed.Keys<K>', {
  'boolean add(K)': SET['boolean add(E)'],
});
declare(
  CONCURRENT,
  'class ConcurrentHashMap<K, V> extends AbstractMap<K, V> implements ConcurrentMap<K, V>',
  {
    ...sameBody(['ConcurrentHashMap()', 'ConcurrentHashMap(int)'], (self, expected) => {
      if (expected < 0) illegalArgument();
      self.table = new ConcurrentTable(expected === 0 ? 1 : expected);
    }),
    *'ConcurrentHashMap(Map<? extends K, ? extends V>)'(self, other): Calling<void> {
      self.table = new ConcurrentTable(8);
      yield* putAll(self, other);
    },
    'static <K> ConcurrentHashMap.KeySetView<K, Boolean> newKeySet()': () =>
      allocate('ConcurrentHashMap.KeySetView', { table: new ConcurrentTable() }),
  },
);
