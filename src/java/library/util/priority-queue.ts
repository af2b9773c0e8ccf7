import { call, type Calling } from '../../vm/calls';
import { cast } from '../../vm/casts';
import { classNamed, isInstance } from '../../vm/class-loader';
import { declare, type Value } from '../../vm/library-classes';
import { unsupported } from '../../vm/process';
import { nonNull } from '../../vm/throwables';
import { illegalArgument } from '../lang/failures';
import { compare } from '../lang/objects';
import { sameBody } from '../members';
import { itemsOf, newIterator } from './collection';
import { ARRAY_BACKED, indexOf } from './list';
import { listIterator } from './list-iterator';
import { itemAt, splice, type List } from './list-storage';

/** A binary heap, which shows in the order of its iterator. */
interface Heap extends List {
  heapOrder: Value;
}

function* siftUp({ items, heapOrder }: Heap, at: number, item: Value): Calling<void> {
  while (at > 0) {
    const parent = (at - 1) >> 1;
    if ((yield compare(heapOrder, item, items[parent])) >= 0) break;
    items[at] = items[parent];
    at = parent;
  }
  items[at] = item;
}

function* siftDown({ items, heapOrder }: Heap, at: number, item: Value): Calling<void> {
  while (at < items.length >> 1) {
    let child = 2 * at + 1;
    if (child + 1 < items.length && (yield compare(heapOrder, items[child], items[child + 1])) > 0)
      child++;
    if ((yield compare(heapOrder, item, items[child])) <= 0) break;
    items[at] = items[child];
    at = child;
  }
  items[at] = item;
}

function* heapify(heap: Heap): Calling<void> {
  for (let at = (heap.items.length >> 1) - 1; at >= 0; at--)
    yield* siftDown(heap, at, heap.items[at]);
}

function* removeAt(heap: Heap, at: number): Calling {
  const removed = heap.items[at];
  const moved = splice(heap, -1, 1);
  if (at === heap.items.length) return removed;
  yield* siftDown(heap, at, moved);
  if (heap.items[at] === moved) yield* siftUp(heap, at, moved);
  return removed;
}

function construct(self: Heap, capacity = 1, heapOrder: Value = null): void {
  if (capacity < 1) illegalArgument();
  Object.assign(self, { items: [], heapOrder });
}

const BULK_REMOVALS = Object.keys(ARRAY_BACKED).filter((name) => /removeIf|All/.test(name));

declare('java.util', 'class PriorityQueue<E> extends AbstractQueue<E> implements Serializable', {
  ...sameBody(
    ['PriorityQueue()', 'PriorityQueue(int)', 'PriorityQueue(int, Comparator<? super E>)'],
    construct,
  ),
  'PriorityQueue(Comparator<? super E>)': (self, order) => construct(self, 1, order),
  *'PriorityQueue(Collection<? extends E>)'(self, other): Calling<void> {
    const isOrdered = isInstance(other, 'SortedSet') || isInstance(other, 'PriorityQueue');
    construct(self, 1, isOrdered ? yield call(other, 'comparator()') : null);
    self.items = (yield* itemsOf(other)).map(nonNull);
    if (!isOrdered) yield* heapify(self);
  },
  ...ARRAY_BACKED,
  ...Object.fromEntries(
    BULK_REMOVALS.map((signature) => [
      signature,
      function* (self: Heap, argument: Value): Calling<boolean> {
        return (yield ARRAY_BACKED[signature]!(self, argument)) && (yield* heapify(self), true);
      },
    ]),
  ),
  *'boolean offer(E)'(self, item): Calling<boolean> {
    if (!self.heapOrder) cast(item, classNamed('Comparable'));
    splice(self, 0, 0);
    yield* siftUp(self, self.items.length, nonNull(item));
    return true;
  },
  'E peek()': (self) => itemAt(self, 0),
  'E poll()': (self) => (self.items.length ? removeAt(self, 0) : null),
  *'boolean remove(Object)'(self, item): Calling<boolean> {
    const at = yield* indexOf(self, item);
    return at >= 0 && (yield* removeAt(self, at), true);
  },
  'Comparator<? super E> comparator()': ({ heapOrder }) => heapOrder,
  'Iterator<E> iterator()': (self) => {
    const iterator = listIterator(self);
    return newIterator({
      hasNext: () => iterator.at < self.items.length,
      next: () => call(iterator, 'next()'),
      remove: () => unsupported("Removing through a PriorityQueue's iterator"),
    });
  },
});
