import { declare, type Value } from '../../vm/library-classes';
import { newThrowable } from '../../vm/throwables';
import { declareThrowable } from '../lang/throwable';
import { append, indexedMembers } from './list';
import type { List } from './list-storage';
import { peekLast, pollLast } from './queue';

declareThrowable('java.util', 'class EmptyStackException extends RuntimeException', 'none');

function top(stack: List): Value {
  if (!stack.items.length) throw newThrowable('EmptyStackException', null);
  return peekLast(stack);
}

declare('java.util', 'class Stack<E> extends AbstractList<E> implements RandomAccess', {
  'Stack()': (self) => void (self.items = []),
  ...indexedMembers(({ items }, at) => {
    if (at >= 0 && at < items.length) return at;
    const message = at < 0 ? undefined : `Array index out of range: ${at}`;
    throw newThrowable('ArrayIndexOutOfBoundsException', message);
  }),
  'E push(E)': (self, item) => (append(self, item), item),
  'E peek()': top,
  'E pop()': (self) => (top(self), pollLast(self)),
  'boolean empty()': ({ items }) => !items.length,
});
