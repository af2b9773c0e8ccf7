import { asArray, store } from '../../vm/arrays';
import { call, type Calling } from '../../vm/calls';
import { allocate, classOf, isInstance } from '../../vm/class-loader';
import { ABSTRACT, declare, type Value } from '../../vm/library-classes';
import { textOf } from '../../vm/text';
import { nonNull, throwNullPointer } from '../../vm/throwables';
import { unsupportedOperation } from '../lang/failures';
import { equal, hashOf, joinTexts } from '../lang/objects';
import { declareThrowable } from '../lang/throwable';
import { abstractOf, type Members } from '../members';
import { iteratorSource, streamFrom } from '../stream/pipeline';
import { accept, test } from './function';

/** What an iterator of the library does. Each function may be a generator. */
export interface Cursor {
  hasNext(): unknown;
  next(): unknown;
  remove?(): unknown;
}

export const newIterator = (cursor: Cursor): Value => allocate('Unnamed.Iterator', { cursor });

export const sizeOf = (collection: Value): unknown => call(collection, 'size()');
export const contains = (collection: Value, item: Value): unknown =>
  call(collection, 'contains(Object)', item);

/** Iterates until `visit` gives true, and tells whether it did. */
export function* some(
  iterable: Value,
  visit: (item: Value, iterator: Value) => unknown,
): Calling<boolean> {
  const iterator = yield call(iterable, 'iterator()');
  while (yield call(iterator, 'hasNext()')) {
    if ((yield visit(yield call(iterator, 'next()'), iterator)) === true) return true;
  }
  return false;
}

/** A new array of what it holds. A library class with a `snapshot` needs no iterator for that. */
export function* itemsOf(iterable: Value): Calling<Value[]> {
  if (!classOf(iterable ?? throwNullPointer()).isSource && iterable.snapshot)
    return iterable.snapshot();
  const items: Value[] = [];
  yield* some(iterable, (item) => void items.push(item));
  return items;
}

export function* removeWhere(self: Value, matches: (item: Value) => unknown): Calling<boolean> {
  let changed = false;
  yield* some(self, function* (item, iterator): Calling<void> {
    if (!(yield matches(item))) return;
    yield call(iterator, 'remove()');
    changed = true;
  });
  return changed;
}

export function lacks(collection: Value): (item: Value) => Calling<boolean> {
  nonNull(collection);
  return function* (item) {
    return !(yield contains(collection, item));
  };
}

export function* addEach(self: Value, items: Value[]): Calling<boolean> {
  let changed = false;
  for (const item of items) if (yield call(self, 'add(Object)', item)) changed = true;
  return changed;
}

export function* forEach(iterable: Value, action: Value): Calling<void> {
  nonNull(action);
  yield* some(iterable, function* (item): Calling<void> {
    yield accept(action, item);
  });
}

function* toArray(self: Value, given: Value[]): Calling<Value[]> {
  const items = yield* itemsOf(self);
  const fits = given.length >= items.length;
  const array = fits ? given : asArray(classOf(given).element!, [...items]);
  items.forEach((item, at) => store(array, at, item));
  if (array.length > items.length) array[items.length] = null;
  return array;
}

declareThrowable('java.util', 'class NoSuchElementException extends RuntimeException', 'all');
declareThrowable(
  'java.util',
  'class ConcurrentModificationException extends RuntimeException',
  'all',
);

declare('java.util', 'interface Iterator<E>', {
  'boolean hasNext()': ABSTRACT,
  'E next()': ABSTRACT,
  'void remove()': () => unsupportedOperation('remove'),
  *'void forEachRemaining(Consumer<? super E>)'(self, action): Calling<void> {
    while (yield call(self, 'hasNext()')) yield accept(action, yield call(self, 'next()'));
  },
});

declare('java.util', 'class Unnamed.Iterator<E> implements Iterator<E>', {
  'boolean hasNext()': ({ cursor }) => cursor.hasNext(),
  'E next()': ({ cursor }) => cursor.next(),
  'void remove()': ({ cursor }) =>
    cursor.remove ? cursor.remove() : unsupportedOperation('remove'),
});

declare('java.lang', 'interface Iterable<T>', {
  'Iterator<T> iterator()': ABSTRACT,
  'void forEach(Consumer<? super T>)': forEach,
});

/** All of a collection, in terms of its iterator, its size and `add`. */
export const COLLECTION: Members = {
  *'boolean isEmpty()'(self): Calling<boolean> {
    return !(yield sizeOf(self));
  },
  'boolean contains(Object)': (self, sought) => some(self, (item) => equal(sought, item)),
  *'boolean containsAll(Collection<?>)'(self, other): Calling<boolean> {
    return !(yield* some(other, lacks(self)));
  },
  *'Object[] toArray()'(self): Calling {
    return asArray('Object', yield* itemsOf(self));
  },
  '<T> T[] toArray(T[])': toArray,
  'boolean add(E)': () => unsupportedOperation(),
  *'boolean addAll(Collection<? extends E>)'(self, other): Calling<boolean> {
    return yield* addEach(self, yield* itemsOf(other));
  },
  'boolean remove(Object)': (self, sought) =>
    some(self, function* (item, iterator): Calling<boolean> {
      return (yield equal(sought, item)) && (yield call(iterator, 'remove()'), true);
    }),
  'boolean removeAll(Collection<?>)': (self, other) =>
    removeWhere(self, (nonNull(other), (item) => contains(other, item))),
  'boolean retainAll(Collection<?>)': (self, other) => removeWhere(self, lacks(other)),
  'void clear()': (self) => removeWhere(self, () => true),
};

export function* collectionText(self: Value): Calling<string> {
  const text = (item: Value): unknown => (item === self ? '(this Collection)' : textOf(item));
  return `[${yield* joinTexts(yield* itemsOf(self), ', ', text)}]`;
}

declare('java.util', 'interface Collection<E> extends Iterable<E>', {
  ...abstractOf(COLLECTION),
  'int size()': ABSTRACT,
  'boolean removeIf(Predicate<? super E>)': (self, filter) =>
    removeWhere(self, (nonNull(filter), (item) => test(filter, item))),
  *'<T> T[] toArray(IntFunction<T[]>)'(self, generator): Calling {
    return toArray(self, yield call(generator, 'apply(int)', 0));
  },
  'Stream<E> stream()': (self) => streamFrom(iteratorSource(self)),
});

declare('java.util', 'abstract class AbstractCollection<E> implements Collection<E>', {
  'protected AbstractCollection()': () => {},
  ...COLLECTION,
  'String toString()': collectionText,
});

export function* hashSum(iterable: Value): Calling<number> {
  let sum = 0;
  for (const item of yield* itemsOf(iterable)) sum = (sum + (yield hashOf(item))) | 0;
  return sum;
}

const SET_EQUALITY: Members = {
  *'boolean equals(Object)'(self, other): Calling<boolean> {
    if (!isInstance(other, 'Set') || (yield sizeOf(self)) !== (yield sizeOf(other))) return false;
    try {
      return yield call(self, 'containsAll(Collection)', other);
    } catch (error) {
      return falseIfIncomparable(error);
    }
  },
  'int hashCode()': hashSum,
};

/** A set or a map that cannot hold a key is not equal to one that has it. */
export function falseIfIncomparable(error: unknown): false {
  if (isInstance(error, 'ClassCastException') || isInstance(error, 'NullPointerException'))
    return false;
  throw error;
}

declare(
  'java.util',
  'abstract class AbstractSet<E> extends AbstractCollection<E> implements Set<E>',
  {
    'protected AbstractSet()': () => {},
    ...SET_EQUALITY,
    *'boolean removeAll(Collection<?>)'(self, other): Calling<boolean> {
      const size = yield sizeOf(self);
      if (size <= (yield sizeOf(nonNull(other))))
        return yield* removeWhere(self, (item) => contains(other, item));
      for (const item of yield* itemsOf(other)) yield call(self, 'remove(Object)', item);
      return size !== (yield sizeOf(self));
    },
  },
);
