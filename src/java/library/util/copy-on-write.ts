import { call, type Calling } from '../../vm/calls';
import { declare, type Value } from '../../vm/library-classes';
import { unsupported } from '../../vm/process';
import { newThrowable } from '../../vm/throwables';
import { checkIndex } from '../lang/failures';
import { sameBody, type Members } from '../members';
import { newStream } from '../stream/pipeline';
import { COLLECTION, collectionText, forEach } from './collection';
import { append, ARRAY_BACKED, arrayConstructors, indexedMembers, indexOf, LIST } from './list';
import { readOnlyIterator } from './list-iterator';
import { snapshot, type List } from './list-storage';

function iterator(self: List, at = 0): Value {
  if (at < 0 || at > self.items.length) throw newThrowable('IndexOutOfBoundsException');
  return readOnlyIterator({ items: snapshot(self) }, at);
}

function* addIfAbsent(self: List, item: Value): Calling<boolean> {
  return (yield* indexOf(self, item)) < 0 && append(self, item);
}

/** They go over the items as they were at the start. */
const TRAVERSALS: Members = {
  'Iterator<E> iterator()': iterator,
  'void forEach(Consumer<? super E>)': forEach,
  'Stream<E> stream()': (self) => newStream(snapshot(self)),
};

declare('java.util.concurrent', 'class CopyOnWriteArrayList<E> implements List<E>, RandomAccess', {
  ...arrayConstructors('CopyOnWriteArrayList'),
  'CopyOnWriteArrayList(E[])': (self, items) => void (self.items = [...items]),
  ...COLLECTION,
  ...LIST,
  ...TRAVERSALS,
  ...indexedMembers(({ items }, at) =>
    checkIndex(at, items.length, 'ArrayIndexOutOfBoundsException'),
  ),
  ...sameBody(['ListIterator<E> listIterator()', 'ListIterator<E> listIterator(int)'], iterator),
  'List<E> subList(int, int)': () => unsupported('CopyOnWriteArrayList.subList'),
  'boolean addIfAbsent(E)': addIfAbsent,
  'String toString()': collectionText,
});

declare('java.util.concurrent', 'class CopyOnWriteArraySet<E> extends AbstractSet<E>', {
  'CopyOnWriteArraySet()': (self) => void (self.items = []),
  *'CopyOnWriteArraySet(Collection<? extends E>)'(self, other): Calling<void> {
    self.items = [];
    yield call(self, 'addAll(Collection)', other);
  },
  ...ARRAY_BACKED,
  ...TRAVERSALS,
  'boolean add(E)': addIfAbsent,
});
