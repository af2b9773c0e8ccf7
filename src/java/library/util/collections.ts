import { perRun } from '../../../runtime/process/run';
import { call, type Calling } from '../../vm/calls';
import { allocate } from '../../vm/class-loader';
import { declare, type Value } from '../../vm/library-classes';
import { illegalArgument, noSuchElement, outOfBounds, readOnly } from '../lang/failures';
import { compare, equal } from '../lang/objects';
import { sameBody, type Members } from '../members';
import { addEach, COLLECTION, contains, itemsOf, some } from './collection';
import { reversed } from './comparator';
import { newHashMap, newHashSet } from './hash-collections';
import { withoutChanges } from './immutable';
import { checkPosition, LIST } from './list';
import { readOnlyIterator } from './list-iterator';
import { MAP } from './map';
import { defaultRandom } from './random';
import { binarySearch } from './sorting';
import { unmodifiable, wrap } from './wrappers';

function* swap(list: Value, i: number, j: number): Calling {
  const other = yield call(list, 'set(int,Object)', j, yield call(list, 'get(int)', i));
  return call(list, 'set(int,Object)', i, other);
}

function* rewrite(list: Value, change: (items: Value[]) => Value[]): Calling<void> {
  for (const [at, item] of change(yield* itemsOf(list)).entries())
    yield call(list, 'set(int,Object)', at, item);
}

const extreme = (sign: number) =>
  function* (collection: Value, comparator?: Value): Calling {
    const items = yield* itemsOf(collection);
    let best = items.length ? items.shift() : noSuchElement();
    for (const item of items) if (sign * (yield compare(comparator, item, best)) > 0) best = item;
    return best;
  };

const fixedList = (name: string, items: Value[]): Value =>
  allocate(`Collections.${name}List`, { items, hasFixedSize: true });

const empties = perRun(() => ({
  list: fixedList('Empty', []),
  set: allocate('Collections.EmptySet', newHashSet()),
  map: allocate('Collections.EmptyMap', newHashMap()),
}));

function declareNested(header: string, members?: Members): void {
  declare('java.util', `class Collections.${header}`, members);
}

const FIXED_LIST = 'List<E> extends AbstractList<E> implements RandomAccess';

declareNested(`Empty${FIXED_LIST}`, {
  'E get(int)': (_, at) => outOfBounds(`Index: ${at}`),
  ...sameBody(['E set(int, E)', 'E remove(int)', 'void add(int, E)'], readOnly),
});
declareNested(`Singleton${FIXED_LIST}`, {
  ...withoutChanges(LIST),
  'E get(int)': ({ items }, at) => (at ? outOfBounds(`Index: ${at}, Size: 1`) : items[0]),
  'void sort(Comparator<? super E>)': () => {},
  ...Object.fromEntries(Object.entries(COLLECTION).filter(([name]) => / (re|addAll)/.test(name))),
  'Iterator<E> iterator()': readOnlyIterator,
});
declareNested(`Copies${FIXED_LIST}`, {
  'E get(int)': (self, at) => self.items[checkPosition(self, at, 0)],
  'E set(int, E)': readOnly,
});
declareNested('EmptySet<E> extends Unnamed.Keys<E>');
declareNested('SingletonSet<E> extends Unnamed.Keys<E>');
declareNested('EmptyMap<K, V> extends AbstractMap<K, V>', {
  ...withoutChanges(MAP),
  'V remove(Object)': () => null,
  'void clear()': () => {},
});
declareNested('SingletonMap<K, V> extends AbstractMap<K, V>', withoutChanges(MAP));

/** Nothing can be taken out of its table either, through a view or an iterator. */
function singleton(name: string, { table }: Value): Value {
  table.remove = table.clear = readOnly;
  return allocate(`Collections.Singleton${name}`, { table });
}

const COMPARABLE = 'static <T extends Comparable<? super T>>';
const extremes = (name: string): string[] => [
  `${COMPARABLE} T ${name}(Collection<? extends T>)`,
  `static <T> T ${name}(Collection<? extends T>, Comparator<? super T>)`,
];

declare('java.util', 'class Collections', {
  'static <T> List<T> emptyList()': () => empties().list,
  'static <T> Set<T> emptySet()': () => empties().set,
  'static <K, V> Map<K, V> emptyMap()': () => empties().map,
  'static <T> Iterator<T> emptyIterator()': () => call(empties().list, 'iterator()'),
  'static <T> List<T> singletonList(T)': (item) => fixedList('Singleton', [item]),
  'static <T> Set<T> singleton(T)': (item) => singleton('Set', newHashSet([item])),
  'static <K, V> Map<K, V> singletonMap(K, V)': (key, value) =>
    singleton('Map', newHashMap([[key, value]])),
  'static <T> List<T> nCopies(int, T)': (count, item) =>
    count < 0
      ? illegalArgument(`List length = ${count}`)
      : fixedList('Copies', Array(count).fill(item)),
  ...Object.fromEntries(
    ['Collection', 'List', 'Set'].flatMap((kind) => [
      [
        `static <T> ${kind}<T> unmodifiable${kind}(${kind}<? extends T>)`,
        (wrapped: Value) => unmodifiable(kind, wrapped),
      ],
      [
        `static <T> ${kind}<T> synchronized${kind}(${kind}<T>)`,
        (wrapped: Value) => wrap(`Synchronized${kind}`, wrapped),
      ],
    ]),
  ),
  'static <K, V> Map<K, V> unmodifiableMap(Map<? extends K, ? extends V>)': (map) =>
    unmodifiable('Map', map),
  'static <K, V> Map<K, V> synchronizedMap(Map<K, V>)': (map) => wrap('SynchronizedMap', map),
  ...sameBody(
    [`${COMPARABLE} void sort(List<T>)`, 'static <T> void sort(List<T>, Comparator<? super T>)'],
    (list, comparator = null) => call(list, 'sort(Comparator)', comparator),
  ),
  ...sameBody(
    [
      'static <T> Comparator<T> reverseOrder()',
      'static <T> Comparator<T> reverseOrder(Comparator<T>)',
    ],
    reversed,
  ),
  ...sameBody(extremes('min'), extreme(-1)),
  ...sameBody(extremes('max'), extreme(1)),
  ...sameBody(
    [
      'static <T> int binarySearch(List<? extends Comparable<? super T>>, T)',
      'static <T> int binarySearch(List<? extends T>, T, Comparator<? super T>)',
    ],
    function* (list, key, comparator): Calling {
      const items = yield* itemsOf(list);
      return binarySearch(items.length, (at) => compare(comparator, items[at], key));
    },
  ),
  ...sameBody(
    ['static void shuffle(List<?>)', 'static void shuffle(List<?>, Random)'],
    function* (list, random = defaultRandom()): Calling<void> {
      for (let size = yield call(list, 'size()'); size > 1; size--)
        yield* swap(list, size - 1, yield call(random, 'nextInt(int)', size));
    },
  ),
  'static void swap(List<?>, int, int)': swap,
  'static void reverse(List<?>)': (list) =>
    rewrite(list, (items) => (items.length > 1 ? items.reverse() : [])),
  'static <T> void fill(List<? super T>, T)': (list, item) =>
    rewrite(list, (items) => items.fill(item)),
  'static <T> boolean addAll(Collection<? super T>, T...)': addEach,
  *'static int frequency(Collection<?>, Object)'(collection, sought): Calling<number> {
    let count = 0;
    for (const item of yield* itemsOf(collection)) if (yield equal(sought, item)) count++;
    return count;
  },
  *'static boolean disjoint(Collection<?>, Collection<?>)'(first, second): Calling<boolean> {
    return !(yield* some(second, (item) => contains(first, item)));
  },
});
