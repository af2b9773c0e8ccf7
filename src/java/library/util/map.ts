import { call, type Calling } from '../../vm/calls';
import { classOf, isInstance } from '../../vm/class-loader';
import { declare, type Value } from '../../vm/library-classes';
import { unsupported } from '../../vm/process';
import { textOf } from '../../vm/text';
import { nonNull } from '../../vm/throwables';
import { equal, joinTexts } from '../lang/objects';
import type { Members } from '../members';
import { contains, falseIfIncomparable, hashSum, sizeOf } from './collection';
import { accept, apply } from './function';
import { entriesOf } from './map-entry';
import { checkTable, hasKey, put, removeKey, visitEntries, type Entry } from './table';
import { TABLE_SIZE, viewOf, type OnTable } from './table-views';

const ELDEST_KEY = 'removeEldestEntry(Entry)';

/** Asks a subclass of LinkedHashMap whether its oldest entry should go. */
function* evict(map: Value): Calling<void> {
  const { first } = map.table;
  if (classOf(map).isSource && map[ELDEST_KEY] && (yield call(map, ELDEST_KEY, first)))
    yield* removeKey(map.table, first.key);
}

const storable = ({ table }: OnTable, value: Value): Value =>
  table.isConcurrent ? nonNull(value) : value;

function* putValue(map: OnTable, key: Value, value: Value): Calling {
  const { size } = map.table;
  const old = yield* put(map.table, key, storable(map, value));
  if (map.table.size > size) yield* evict(map);
  return old;
}

export function* putAll(map: OnTable, other: Value): Calling<void> {
  const entries = yield* entriesOf(other);
  map.table.reserve?.(entries.length);
  for (const { key, value } of entries) yield* putValue(map, key, value);
}

function* getOrDefault({ table }: OnTable, key: Value, fallback: Value = null): Calling {
  const { entry } = yield* table.find(key);
  if (entry) table.accessed?.(entry);
  return entry ? entry.value : fallback;
}

/** Stores what `compute` makes of the old value. Null removes the entry, unless its value is null. */
function* update(
  map: OnTable,
  key: Value,
  compute: (old: Value) => unknown,
  keepsNull = false,
  mayAdd = true,
): Calling {
  const { table } = map;
  const { entry, add } = yield* table.find(key, mayAdd ? 'compute' : undefined);
  const expected = table.modCount;
  const value = yield compute(entry ? entry.value : null);
  if (table.isConcurrent && table.modCount !== expected)
    unsupported('Changing a ConcurrentHashMap while it computes a value');
  checkTable(table, expected);
  if (value == null) {
    if (entry && !(keepsNull && entry.value == null)) table.remove(entry);
  } else if (entry) {
    entry.value = value;
    table.accessed?.(entry);
  } else {
    add(value);
    yield* evict(map);
  }
  return value;
}

function* entryWith({ table }: OnTable, key: Value, value: Value): Calling<Entry | undefined> {
  const { entry } = yield* table.find(key);
  return entry && (yield equal(entry.value, value)) ? entry : undefined;
}

const REMAPPING = 'BiFunction<? super K, ? super V, ? extends V>';

export const MAP: Members = {
  ...TABLE_SIZE,
  'V get(Object)': getOrDefault,
  'V getOrDefault(Object, V)': getOrDefault,
  'boolean containsKey(Object)': ({ table }, key) => hasKey(table, key),
  'boolean containsValue(Object)': (self, value) =>
    contains(viewOf('Unnamed.Values')(self), storable(self, value)),
  'Set<K> keySet()': viewOf('Unnamed.Keys'),
  'Collection<V> values()': viewOf('Unnamed.Values'),
  'Set<Map.Entry<K, V>> entrySet()': viewOf('Unnamed.Entries'),
  'void forEach(BiConsumer<? super K, ? super V>)': ({ table }, action) =>
    visitEntries(table, (nonNull(action), ({ key, value }) => accept(action, key, value))),
  'V put(K, V)': putValue,
  'void putAll(Map<? extends K, ? extends V>)': putAll,
  *'V putIfAbsent(K, V)'(self, key, value): Calling {
    storable(self, value);
    return (yield* getOrDefault(self, storable(self, key))) ?? (yield* putValue(self, key, value));
  },
  *'V remove(Object)'({ table }, key): Calling {
    return (yield* removeKey(table, key))?.value ?? null;
  },
  *'boolean remove(Object, Object)'(self, key, value): Calling<boolean> {
    const entry = yield* entryWith(self, key, value);
    return !!entry && (self.table.remove(entry), true);
  },
  *'V replace(K, V)'(self, key, value): Calling {
    storable(self, value);
    return (yield* hasKey(self.table, key)) ? putValue(self, key, value) : null;
  },
  *'boolean replace(K, V, V)'(self, key, old, value): Calling<boolean> {
    storable(self, value);
    return (
      !!(yield* entryWith(self, key, storable(self, old))) &&
      (yield* putValue(self, key, value), true)
    );
  },
  [`void replaceAll(${REMAPPING})`]: (self, fn) =>
    visitEntries(self.table, function* (entry): Calling<void> {
      entry.value = storable(self, yield apply(fn, entry.key, entry.value));
    }),
  'V computeIfAbsent(K, Function<? super K, ? extends V>)': (self, key, fn) =>
    update(self, key, (nonNull(fn), (old) => old ?? apply(fn, key)), true),
  [`V computeIfPresent(K, ${REMAPPING})`]: (self, key, fn) =>
    update(self, key, (old) => (old == null ? null : apply(fn, key, old)), true, false),
  [`V compute(K, ${REMAPPING})`]: (self, key, fn) =>
    update(self, key, (nonNull(fn), (old) => apply(fn, key, old))),
  'V merge(K, V, BiFunction<? super V, ? super V, ? extends V>)': (self, key, value, fn) =>
    update(self, key, (nonNull(value), (old) => (old == null ? value : apply(fn, old, value)))),
};

function* hasEntry(map: Value, { key, value }: Entry): Calling<boolean> {
  if (!(yield equal(value, yield call(map, 'get(Object)', key)))) return false;
  return value != null || (yield call(map, 'containsKey(Object)', key));
}

declare('java.util', 'abstract class AbstractMap<K, V> implements Map<K, V>', {
  ...MAP,
  *'boolean equals(Object)'(self, other): Calling<boolean> {
    if (!isInstance(other, 'Map') || (yield sizeOf(self)) !== (yield sizeOf(other))) return false;
    try {
      for (const entry of yield* entriesOf(self))
        if (!(yield* hasEntry(other, entry))) return false;
      return true;
    } catch (error) {
      return falseIfIncomparable(error);
    }
  },
  *'int hashCode()'(self): Calling {
    return hashSum(yield call(self, 'entrySet()'));
  },
  *'String toString()'(self): Calling<string> {
    const text = (part: Value): unknown => (part === self ? '(this Map)' : textOf(part));
    const entryText = ({ key, value }: Entry): unknown => joinTexts([key, value], '=', text);
    return `{${yield* joinTexts(yield* entriesOf(self), ', ', entryText)}}`;
  },
});
