import { call, type Calling } from '../../vm/calls';
import { ABSTRACT, declare, type Value } from '../../vm/library-classes';
import { unsupported } from '../../vm/process';
import { nonNull } from '../../vm/throwables';
import { illegalState, noSuchElement } from '../lang/failures';
import { abstractOf, sameBody, type Members } from '../members';
import { forEach, newIterator, type Cursor } from './collection';
import {
  append,
  ARRAY_BACKED,
  arrayConstructors,
  checkPosition,
  indexedMembers,
  removeItem,
  subList,
} from './list';
import { listIterator } from './list-iterator';
import { changesOf, itemAt, splice, type List } from './list-storage';

interface FifoQueue extends List {
  polledCount?: number;
}

const CHANGED = 'Changing this queue while iterating over it';

const peek = (self: List): Value => itemAt(self, 0);
export const peekLast = (self: List): Value => itemAt(self, self.items.length - 1);
const poll = (self: List): Value => (self.items.length ? splice(self, 0, 1) : null);
export const pollLast = (self: List): Value => (self.items.length ? splice(self, -1, 1) : null);
const orThrow = (take: typeof peek) => (self: List) =>
  self.items.length ? take(self) : noSuchElement();

/** Where the JDK's iterator puts up with changes, what it then gives depends on its insides. */
function steadyCursor(queue: List, isDescending = false): Cursor {
  let [expected, done, last] = [changesOf(queue), 0, -1];
  function length(): number {
    if (changesOf(queue) !== expected) unsupported(CHANGED);
    return queue.items.length;
  }
  return {
    hasNext: () => done < length(),
    next() {
      if (done >= length()) noSuchElement();
      last = isDescending ? length() - ++done : done++;
      return queue.items[last];
    },
    remove() {
      if (last < 0) illegalState();
      splice(queue, last, 1);
      [expected, done, last] = [changesOf(queue), done - 1, -1];
    },
  };
}

/** A concurrent queue's iterator sees what is added, and goes on past what is polled. */
function liveCursor(queue: FifoQueue): Cursor {
  const polled = (): number => queue.polledCount ?? 0;
  // Neither adding nor polling changes this.
  const otherChanges = (): number => changesOf(queue) - queue.items.length - 2 * polled();
  let [expected, at, ahead, last] = [otherChanges(), polled(), peek(queue), -1];
  return {
    hasNext: () => ahead !== null,
    next() {
      if (otherChanges() !== expected) unsupported(CHANGED);
      const item = ahead ?? noSuchElement();
      [last, at] = [at, Math.max(at + 1, polled())];
      ahead = itemAt(queue, at - polled());
      return item;
    },
    remove() {
      if (last < 0) illegalState();
      if (last >= polled()) splice(queue, last - polled(), 1);
      [expected, at, last] = [otherChanges(), at - Number(last >= polled()), -1];
    },
  };
}

/** `check` gives back an item that may be added. */
function dequeMembers(check: (item: Value) => Value): Members {
  return {
    ...sameBody(
      ['boolean add(E)', 'boolean offer(E)', 'void addLast(E)', 'boolean offerLast(E)'],
      (self, item) => append(self, check(item)),
    ),
    ...sameBody(
      ['void addFirst(E)', 'boolean offerFirst(E)', 'void push(E)'],
      (self, item) => (splice(self, 0, 0, [check(item)]), true),
    ),
    ...sameBody(['E peek()', 'E peekFirst()'], peek),
    ...sameBody(['E poll()', 'E pollFirst()'], poll),
    ...sameBody(['E element()', 'E getFirst()'], orThrow(peek)),
    ...sameBody(['E remove()', 'E removeFirst()', 'E pop()'], orThrow(poll)),
    'E peekLast()': peekLast,
    'E pollLast()': pollLast,
    'E getLast()': orThrow(peekLast),
    'E removeLast()': orThrow(pollLast),
    'boolean removeFirstOccurrence(Object)': removeItem,
    'boolean removeLastOccurrence(Object)': (self, item) => removeItem(self, item, true),
    'Iterator<E> descendingIterator()': (self) => newIterator(steadyCursor(self, true)),
  };
}

const DEQUE = dequeMembers(nonNull);

/**
 * A queue whose items are in the array `items`, the head first. A class that extends
 * `AbstractQueue` takes these, and may replace `offer` to have a capacity.
 */
export const FIFO_QUEUE: Members = {
  ...ARRAY_BACKED,
  'boolean offer(E)': DEQUE['boolean offer(E)'],
  'E peek()': peek,
  'E poll()': (self: FifoQueue) => {
    if (self.items.length) self.polledCount = (self.polledCount ?? 0) + 1;
    return poll(self);
  },
  'Iterator<E> iterator()': (self) => newIterator(liveCursor(self)),
};

declare(
  'java.util',
  'interface Queue<E> extends Collection<E>',
  sameBody(['boolean offer(E)', 'E peek()', 'E poll()', 'E element()', 'E remove()'], ABSTRACT),
);
declare('java.util', 'interface Deque<E> extends Queue<E>', abstractOf(DEQUE));

declare(
  'java.util',
  'abstract class AbstractQueue<E> extends AbstractCollection<E> implements Queue<E>',
  {
    *'boolean add(E)'(self, item): Calling<boolean> {
      return (yield call(self, 'offer(Object)', item)) || illegalState('Queue full');
    },
    *'E remove()'(self): Calling {
      return (yield call(self, 'poll()')) ?? noSuchElement();
    },
    *'E element()'(self): Calling {
      return (yield call(self, 'peek()')) ?? noSuchElement();
    },
  },
);

declare('java.util', 'class ArrayDeque<E> extends AbstractCollection<E> implements Deque<E>', {
  ...arrayConstructors('ArrayDeque', nonNull),
  'ArrayDeque(int)': (self) => void (self.items = []),
  ...ARRAY_BACKED,
  ...DEQUE,
  'Iterator<E> iterator()': (self) => newIterator(steadyCursor(self)),
});

declare(
  'java.util.concurrent',
  'class ConcurrentLinkedQueue<E> extends AbstractQueue<E> implements Queue<E>',
  { ...arrayConstructors('ConcurrentLinkedQueue', nonNull), ...FIFO_QUEUE },
);

const linkedIterator = (self: List, at = 0): Value =>
  Object.assign(listIterator(self, checkPosition(self, at)), { isLinked: true });

declare('java.util', 'class AbstractList.SubList<E> extends AbstractList<E>');
declare('java.util', 'class LinkedList<E> extends AbstractList<E> implements List<E>, Deque<E>', {
  ...arrayConstructors('LinkedList'),
  ...indexedMembers((list, at) => checkPosition(list, at, 0)),
  ...dequeMembers((item) => item),
  ...sameBody(
    [
      'Iterator<E> iterator()',
      'ListIterator<E> listIterator()',
      'ListIterator<E> listIterator(int)',
    ],
    linkedIterator,
  ),
  'List<E> subList(int, int)': (self, from, to) => subList(self, from, to, 'AbstractList.SubList'),
  'void forEach(Consumer<? super E>)': forEach,
});
