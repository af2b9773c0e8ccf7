import { call, type Calling } from '../../vm/calls';
import { allocate } from '../../vm/class-loader';
import { declare, type Value } from '../../vm/library-classes';
import { textOf } from '../../vm/text';
import { nonNull, throwNullPointer } from '../../vm/throwables';
import { checkIndex, illegalArgument, outOfBounds, readOnly } from '../lang/failures';
import { sameBody, signaturesOf, type Members } from '../members';
import { COLLECTION } from './collection';
import { LinkedTable } from './hash-tables';
import { checkPosition, indexOf, LIST, subList } from './list';
import { readOnlyIterator } from './list-iterator';
import { itemAt, lengthOf, rootOf, type List } from './list-storage';
import { MAP } from './map';
import type { Entry, Slot } from './table';
import { KEYS, viewOf } from './table-views';

const CHANGING = / (add|remove|retain|clear|set|sort|replace|put|compute|merge)\w*\(/;

/** Each method among these that would change the collection, as one that throws. */
export function withoutChanges(members: Members): Members {
  return sameBody(
    signaturesOf(members).filter((signature) => CHANGING.test(signature)),
    readOnly,
  );
}

/** The JVM iterates over these in another order on each run. Here it is the order of the arguments. */
class FrozenTable extends LinkedTable {
  protected nodeClass = 'KeyValueHolder';

  find(key: Value, purpose?: string): Calling<Slot> {
    return super.find(key ?? throwNullPointer(), purpose);
  }

  remove = readOnly;
  clear = readOnly;
}

/** As `List.of`. With `allowsNull`, as `Stream.toList`. The list takes the array over. */
export function newImmutableList(items: Value[], allowsNull = false): Value {
  if (!allowsNull) items.forEach(nonNull);
  const isSmall = !allowsNull && (items.length === 1 || items.length === 2);
  return allocate(`ImmutableCollections.List${isSmall ? 12 : 'N'}`, { items, allowsNull });
}

/** `duplicate` names a repeated key in the exception. Without it, one is left out. */
function* frozenTable(entries: Entry[], duplicate?: string): Calling<FrozenTable> {
  const table = new FrozenTable();
  for (const { key, value } of entries) {
    const { entry, add } = yield* table.find(nonNull(key), 'put');
    if (!entry) add(nonNull(value));
    else if (duplicate) illegalArgument(`duplicate ${duplicate}: ${yield textOf(key)}`);
  }
  return table;
}

export function* immutableSet(items: Value[], duplicate?: string): Calling {
  const entries = items.map((key) => ({ key, value: true }));
  const table = yield* frozenTable(entries, duplicate);
  const isSmall = table.size === 1 || table.size === 2;
  return allocate(`ImmutableCollections.Set${isSmall ? 12 : 'N'}`, { table });
}

export function* immutableMap(entries: Entry[]): Calling {
  const table = yield* frozenTable(entries, 'key');
  return allocate(`ImmutableCollections.Map${table.size === 1 ? 1 : 'N'}`, { table });
}

const sought = (list: List, item: Value): Value =>
  (rootOf(list) as Value).allowsNull ? item : nonNull(item);

const UTIL = 'java.util';

declare(UTIL, 'class ImmutableCollections.AbstractImmutableList<E> extends AbstractList<E>', {
  ...withoutChanges(LIST),
  ...sameBody(
    [
      'Iterator<E> iterator()',
      'ListIterator<E> listIterator()',
      'ListIterator<E> listIterator(int)',
    ],
    (self, at = 0) => readOnlyIterator(self, checkPosition(self, at)),
  ),
  'boolean contains(Object)': (self, item) =>
    LIST['boolean contains(Object)']!(self, sought(self, item)),
  'int indexOf(Object)': (self, item) => indexOf(self, sought(self, item)),
  'int lastIndexOf(Object)': (self, item) => indexOf(self, sought(self, item), true),
  'List<E> subList(int, int)': (self, from, to) =>
    subList(self, from, to, 'ImmutableCollections.SubList'),
});

const IMMUTABLE_LIST =
  'extends ImmutableCollections.AbstractImmutableList<E> implements RandomAccess';

declare(UTIL, `class ImmutableCollections.SubList<E> ${IMMUTABLE_LIST}`);
declare(UTIL, `class ImmutableCollections.List12<E> ${IMMUTABLE_LIST}`, {
  'E get(int)': ({ items }, at) => items[at] ?? outOfBounds(`Index: ${at} Size: ${items.length}`),
});
declare(UTIL, `class ImmutableCollections.ListN<E> ${IMMUTABLE_LIST}`, {
  'E get(int)': (self, at) =>
    itemAt(self, checkIndex(at, lengthOf(self), 'ArrayIndexOutOfBoundsException')),
});

const IMMUTABLE_SET = { ...KEYS, ...withoutChanges({ ...COLLECTION, ...LIST }) };
const IMMUTABLE_MAP = {
  ...withoutChanges(MAP),
  'boolean containsValue(Object)': (self: Value, value: Value) =>
    call(viewOf('Unnamed.Values')(self), 'contains(Object)', nonNull(value)),
};
for (const size of ['12', 'N'])
  declare(UTIL, `class ImmutableCollections.Set${size}<E> extends AbstractSet<E>`, IMMUTABLE_SET);
for (const size of ['1', 'N']) {
  const header = `class ImmutableCollections.Map${size}<K, V> extends AbstractMap<K, V>`;
  declare(UTIL, header, IMMUTABLE_MAP);
}
