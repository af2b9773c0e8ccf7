import { call, type Calling } from '../../vm/calls';
import { allocate, classOf, isInstance } from '../../vm/class-loader';
import { lambda } from '../../vm/lambdas';
import { declare, keyOfSignature, type Value } from '../../vm/library-classes';
import { enterMonitor, exitMonitor } from '../../vm/monitors';
import { nonNull } from '../../vm/throwables';
import { readOnly } from '../lang/failures';
import { signaturesOf, type Members } from '../members';
import { COLLECTION, forEach, newIterator } from './collection';
import { withoutChanges } from './immutable';
import { LIST } from './list';
import { MAP } from './map';
import { immutableCopy, readEntry } from './map-entry';

// The views that Collections puts around another collection, which they keep as `wrapped`.

type Forward = (wrapper: Value, key: string, args: Value[]) => unknown;

const directly: Forward = ({ wrapped }, key, args) => call(wrapped, key, ...args);

const locking: Forward = function* (wrapper, key, args): Calling {
  yield* enterMonitor(wrapper);
  try {
    return yield directly(wrapper, key, args);
  } finally {
    exitMonitor(wrapper);
  }
};

function forwarding(members: Members, forward: Forward): Members {
  return Object.fromEntries(
    [...signaturesOf(members), 'String toString()'].map((signature) => {
      let key: string;
      const method = (self: Value, ...args: Value[]): unknown =>
        forward(self, (key ??= keyOfSignature(signature, '')), args);
      return [signature, method];
    }),
  );
}

/** `kind` is as in `UnmodifiableList`. */
export function wrap(kind: string, wrapped: Value): Value {
  const isFast = kind.endsWith('List') && isInstance(wrapped, 'RandomAccess');
  const name = isFast ? kind.replace('List', 'RandomAccessList') : kind;
  return allocate(`Collections.${name}`, { wrapped: nonNull(wrapped) });
}

/** As `Collections.unmodifiableList` and the like. `kind` is `List`, `Set`, `Map` or `Collection`. */
export function unmodifiable(kind: string, wrapped: Value): Value {
  const view = wrap(`Unmodifiable${kind}`, wrapped);
  return classOf(view) === classOf(wrapped) ? wrapped : view;
}

/** Forwards a method, and guards what it gives. */
function guarding(key: string, guard: (result: Value) => Value): (...args: Value[]) => Calling {
  return function* (self, ...args) {
    return guard(yield directly(self, key, args));
  };
}

const guardIterator = (iterator: Value, read = (item: Value): unknown => item): Value =>
  newIterator({
    hasNext: () => call(iterator, 'hasNext()'),
    *next(): Calling {
      return read(yield call(iterator, 'next()'));
    },
    remove: readOnly,
  });

const guardListIterator = (iterator: Value): Value =>
  allocate('Unnamed.ReadOnlyListIterator', iterator);

function* guardEntry(entry: Value): Calling {
  return immutableCopy(yield* readEntry(entry));
}

const EQUALITY = { 'boolean equals(Object)': null, 'int hashCode()': null };
const OF_COLLECTION = {
  ...COLLECTION,
  'int size()': null,
  'Iterator<E> iterator()': null,
  'Stream<E> stream()': null,
  'void forEach(Consumer<? super E>)': null,
  'boolean removeIf(Predicate<? super E>)': null,
};

function declareWrapper(header: string, members?: Members): void {
  declare('java.util', `class Collections.${header}`, members);
}

function declareWrappers(
  prefix: string,
  forward: Forward,
  own: (members: Members) => Members,
  [ofCollection, ofList, ofMap]: Members[] = [],
): void {
  const all = (members: Members): Members => ({ ...forwarding(members, forward), ...own(members) });
  const parent = `extends Collections.${prefix}Collection<E>`;
  declareWrapper(`${prefix}Collection<E> implements Collection<E>`, {
    ...all(OF_COLLECTION),
    ...ofCollection,
  });
  declareWrapper(`${prefix}Set<E> ${parent} implements Set<E>`, all(EQUALITY));
  declareWrapper(`${prefix}List<E> ${parent} implements List<E>`, {
    ...all(LIST),
    ...ofCollection,
    ...ofList,
    'List<E> subList(int, int)': guarding('subList(int,int)', (list) =>
      wrap(`${prefix}List`, list),
    ),
  });
  declareWrapper(
    `${prefix}RandomAccessList<E> extends Collections.${prefix}List<E> implements RandomAccess`,
  );
  declareWrapper(`${prefix}Map<K, V> implements Map<K, V>`, {
    ...all({ ...MAP, ...EQUALITY }),
    ...ofMap,
  });
}

declareWrappers('Synchronized', locking, () => ({}));
declareWrappers('Unmodifiable', directly, withoutChanges, [
  { 'Iterator<E> iterator()': guarding('iterator()', guardIterator) },
  {
    'ListIterator<E> listIterator()': guarding('listIterator()', guardListIterator),
    'ListIterator<E> listIterator(int)': guarding('listIterator(int)', guardListIterator),
  },
  {
    'Set<K> keySet()': guarding('keySet()', (keys) => unmodifiable('Set', keys)),
    'Collection<V> values()': guarding('values()', (values) => unmodifiable('Collection', values)),
    'Set<Map.Entry<K, V>> entrySet()': guarding('entrySet()', (entries) =>
      unmodifiable('Map.UnmodifiableEntrySet', entries),
    ),
  },
]);

declareWrapper('UnmodifiableMap.UnmodifiableEntrySet<E> extends Collections.UnmodifiableSet<E>', {
  'Iterator<E> iterator()': guarding('iterator()', (each) => guardIterator(each, guardEntry)),
  'void forEach(Consumer<? super E>)': forEach,
  'Stream<E> stream()': guarding('stream()', (stream) =>
    call(stream, 'map(Function)', lambda('Function', guardEntry)),
  ),
});
