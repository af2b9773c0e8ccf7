import { allocate } from '../../vm/class-loader';
import { declare, type Value } from '../../vm/library-classes';
import { illegalState, noSuchElement, readOnly } from '../lang/failures';
import { abstractOf, sameBody, type Members } from '../members';
import {
  changesOf,
  checkUnchanged,
  itemAt,
  lengthOf,
  replaceAt,
  splice,
  type List,
} from './list-storage';

interface ListIterator {
  list: List;
  at: number;
  /** The index of the item that it gave last, or -1. */
  last: number;
  expected: number;
  isLinked?: boolean;
}

export function listIterator(list: List, at = 0, className = 'Unnamed.ListIterator'): Value {
  return allocate(className, { list, at, last: -1, expected: changesOf(list) });
}

export function readOnlyIterator(list: List, at = 0): Value {
  return listIterator(list, at, 'Unnamed.ReadOnlyListIterator');
}

function step(self: ListIterator, index: number, next: number): Value {
  checkUnchanged(self.list, self.expected);
  if (index < 0 || index >= lengthOf(self.list)) noSuchElement();
  self.at = next;
  return itemAt(self.list, (self.last = index));
}

function lastIndex({ list, last, expected }: ListIterator): number {
  if (last < 0) illegalState();
  checkUnchanged(list, expected);
  return last;
}

function change(self: ListIterator, at: number, count: number, added: Value[]): void {
  splice(self.list, at, count, added);
  Object.assign(self, { at: at + added.length, last: -1, expected: changesOf(self.list) });
}

const MEMBERS: Members = {
  // Past the end of a list that shrank, an ArrayList has a next item, which then throws.
  'boolean hasNext()': ({ list, at, isLinked }: ListIterator) => {
    const { length } = list.subRange ?? list.items;
    return isLinked ? at < length : at !== length;
  },
  'E next()': (self) => step(self, self.at, self.at + 1),
  'boolean hasPrevious()': ({ at }) => at > 0,
  'E previous()': (self) => step(self, self.at - 1, self.at - 1),
  'int nextIndex()': ({ at }) => at,
  'int previousIndex()': ({ at }) => at - 1,
  'void remove()': (self) => change(self, lastIndex(self), 1, []),
  'void set(E)': (self, item) => replaceAt(self.list, lastIndex(self), item),
  'void add(E)': (self, item) => {
    checkUnchanged(self.list, self.expected);
    change(self, self.at, 0, [item]);
  },
};

declare('java.util', 'interface ListIterator<E> extends Iterator<E>', abstractOf(MEMBERS));
declare('java.util', 'class Unnamed.ListIterator<E> implements ListIterator<E>', MEMBERS);
declare(
  'java.util',
  'class Unnamed.ReadOnlyListIterator<E> extends Unnamed.ListIterator<E>',
  sameBody(['void remove()', 'void set(E)', 'void add(E)'], readOnly),
);
