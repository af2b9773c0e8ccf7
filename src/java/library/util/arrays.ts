import { newArray, store } from '../../vm/arrays';
import { box, BOX_NAMES } from '../../vm/boxes';
import { call, type Calling } from '../../vm/calls';
import { allocate, classOf } from '../../vm/class-loader';
import { declare, type Value } from '../../vm/library-classes';
import { textOf } from '../../vm/text';
import { newThrowable, nonNull } from '../../vm/throwables';
import { checkIndex, illegalArgument, readOnly } from '../lang/failures';
import { allEqual, compare, equal, hashOf, joinTexts, orderedHash } from '../lang/objects';
import { sameBody, type Members } from '../members';
import { KINDS, OBJECTS } from '../stream/kinds';
import { newStream } from '../stream/pipeline';
import { COLLECTION, newIterator, removeWhere } from './collection';
import { compareNumbers } from './comparator';
import { test } from './function';
import { indexedMembers, subList } from './list';
import { listIterator } from './list-iterator';
import { binarySearch, sorted } from './sorting';

const OUT_OF_BOUNDS = 'ArrayIndexOutOfBoundsException';

/** The items as objects, whatever the array's type. */
function boxed(array: Value[]): Value[] {
  const { kind, name } = classOf(array).element!;
  return kind === 'primitive' ? array.map((item) => box(name, item)) : array;
}

function* arrayText(array: Value[] | null, text = textOf): Calling<string> {
  return array ? `[${yield* joinTexts(boxed(array), ', ', text)}]` : 'null';
}

const deepText = (item: Value): Calling<string> =>
  Array.isArray(item) ? arrayText(item, deepText) : textOf(item);

const arraysEqual = (a: Value, b: Value, same = equal): unknown =>
  a && b ? allEqual(boxed(a), boxed(b), same) : a === b;

const deepEqual = (a: Value, b: Value): unknown =>
  Array.isArray(a) && Array.isArray(b) ? arraysEqual(a, b, deepEqual) : equal(a, b);

const deepHash = (item: Value): unknown =>
  Array.isArray(item) ? orderedHash(boxed(item), deepHash) : hashOf(item);

function checkRange({ length }: Value[], from: number, to: number): void {
  if (from > to) illegalArgument(`fromIndex(${from}) > toIndex(${to})`);
  if (from < 0 || to > length)
    throw newThrowable(OUT_OF_BOUNDS, `Array index out of range: ${from < 0 ? from : to}`);
}

function* sort(array: Value[], from = 0, to = array.length, comparator?: Value): Calling<void> {
  checkRange(array, from, to);
  const part = array.slice(from, to);
  const items =
    classOf(array).element!.kind === 'primitive'
      ? part.sort(compareNumbers)
      : yield* sorted(part, comparator);
  items.forEach((item, at) => (array[from + at] = item));
}

function fill(array: Value[], from: number, to: number, item: Value): void {
  checkRange(array, from, to);
  for (let at = from; at < to; at++) store(array, at, item);
}

function copy(array: Value[], from: number, length: number): Value[] {
  if (from < 0 || from > array.length) throw newThrowable(OUT_OF_BOUNDS);
  const made = newArray(classOf(array).element!, length);
  return Object.assign(made, array.slice(from, from + length));
}

function membersFor(type: string): Members {
  const isObject = type === 'Object';
  const generic = isObject ? 'static <T> T[]' : `static ${type}[]`;
  const source = isObject ? 'T[]' : `${type}[]`;
  return {
    [`static String toString(${type}[])`]: arrayText,
    [`static boolean equals(${type}[], ${type}[])`]: arraysEqual,
    [`static int hashCode(${type}[])`]: (array) => orderedHash(array && boxed(array)),
    [`static void fill(${type}[], ${type})`]: (array, item) => fill(array, 0, array.length, item),
    [`static void fill(${type}[], int, int, ${type})`]: fill,
    [`${generic} copyOf(${source}, int)`]: (array, length) => copy(array, 0, length),
    [`${generic} copyOfRange(${source}, int, int)`]: (array, from, to) =>
      from > to ? illegalArgument(`${from} > ${to}`) : copy(array, from, to - from),
    ...(type !== 'boolean' && {
      ...sameBody([`static void sort(${type}[])`, `static void sort(${type}[], int, int)`], sort),
      [`static int binarySearch(${type}[], ${type})`]: (array, key) =>
        binarySearch(array.length, (at) =>
          isObject ? compare(null, array[at], key) : compareNumbers(array[at], key),
        ),
    }),
  };
}

const streamMembers = KINDS.map((kind): Members => {
  const { prefix, element, stream, applyName } = kind;
  const generic = kind === OBJECTS ? '<T> ' : '';
  const generator = { '': 'IntFunction<? extends T>', Int: 'IntUnaryOperator' }[prefix];
  return {
    [`static ${generic}${stream} stream(${element}[])`]: (array) => newStream(nonNull(array), kind),
    [`static ${generic}${stream} stream(${element}[], int, int)`]: (array, from, to) => {
      if (from < 0 || from > to || to > array.length) throw newThrowable(OUT_OF_BOUNDS);
      return newStream(array.slice(from, to), kind);
    },
    *[`static ${generic}void setAll(${element}[], ${generator ?? `IntTo${prefix}Function`})`](
      array: Value[],
      fn: Value,
    ): Calling<void> {
      for (const at of array.keys()) store(array, at, yield call(fn, `${applyName}(int)`, at));
    },
  };
});

declare('java.util', 'class Arrays.ArrayList<E> extends AbstractList<E> implements RandomAccess', {
  ...indexedMembers(({ items }, at) => checkIndex(at, items.length, OUT_OF_BOUNDS)),
  ...sameBody(['E remove(int)', 'void add(int, E)'], readOnly),
  // These go through its iterator, which words the exception.
  ...Object.fromEntries(Object.entries(COLLECTION).filter(([name]) => / re(move|tain)/.test(name))),
  'boolean removeIf(Predicate<? super E>)': (self, filter) =>
    removeWhere(self, (item) => test(filter, item)),
  'Iterator<E> iterator()': (self) => {
    const iterator = listIterator(self);
    return newIterator({
      hasNext: () => call(iterator, 'hasNext()'),
      next: () => call(iterator, 'next()'),
    });
  },
  'List<E> subList(int, int)': (self, from, to) =>
    subList(self, from, to, 'AbstractList.RandomAccessSubList'),
});
declare(
  'java.util',
  'class AbstractList.RandomAccessSubList<E> extends AbstractList<E> implements RandomAccess',
);

declare('java.util', 'class Arrays', {
  ...Object.assign({}, ...['Object', ...Object.keys(BOX_NAMES)].map(membersFor), ...streamMembers),
  'static <T> List<T> asList(T...)': (items) =>
    allocate('Arrays.ArrayList', { items: nonNull(items), hasFixedSize: true }),
  'static <T> void sort(T[], Comparator<? super T>)': (array, comparator) =>
    sort(array, 0, array.length, comparator),
  'static <T> void sort(T[], int, int, Comparator<? super T>)': sort,
  'static String deepToString(Object[])': deepText,
  'static boolean deepEquals(Object[], Object[])': deepEqual,
  'static int deepHashCode(Object[])': deepHash,
});
