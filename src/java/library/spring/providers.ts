import type { BeanLookup, Dependency } from '../../../runtime/beans/definitions';
import type { ObjectProvider } from '../../../runtime/beans/dependencies';
import { NoUniqueBean } from '../../../runtime/beans/exceptions';
import { call, type Calling } from '../../vm/calls';
import { allocate } from '../../vm/class-loader';
import { lambda } from '../../vm/lambdas';
import { declare, type Implementation, type Value } from '../../vm/library-classes';
import { unsupported } from '../../vm/process';
import { newArrayList } from '../util/list-storage';

interface Provider {
  /** The model's own, whose methods give tasks. */
  model: ObjectProvider<unknown>;
  lookup: BeanLookup;
  dependency: Dependency;
}

const PROVIDER = 'DefaultListableBeanFactory.DependencyObjectProvider';

export function newProvider(model: Value, lookup: BeanLookup, dependency: Dependency): Value {
  return allocate(PROVIDER, { model, lookup, dependency });
}

const ifAvailable = ({ model }: Provider): unknown => model.getIfAvailable();

function* ifUnique(self: Provider): Calling {
  try {
    return yield ifAvailable(self);
  } catch (error) {
    if (error instanceof NoUniqueBean) return null;
    throw error;
  }
}

const orElseGet = (find: Implementation): Implementation =>
  function* (self, supplier): Calling {
    return (yield find(self)) ?? (yield call(supplier, 'get()'));
  };

const thenAccept = (find: Implementation): Implementation =>
  function* (self, consumer): Calling<void> {
    const bean = yield find(self);
    if (bean !== null) yield call(consumer, 'accept(Object)', bean);
  };

/** A bean is created only when the stream gets to it. */
function* stream({ lookup, dependency }: Provider): Calling {
  const found = lookup.candidates({ ...dependency, as: 'list' });
  const names = yield call(newArrayList(found.map(({ name }) => name)), 'stream()');
  function* beanNamed(name: string): Calling {
    return (yield lookup.get(name, 'a provider streams it')).exposed;
  }
  return yield call(names, 'map(Function)', lambda('Function', beanNamed));
}

const FACTORY = 'org.springframework.beans.factory';

declare(FACTORY, 'interface ObjectFactory<T>', {
  'T getObject()': ({ model }: Provider) => model.getObject(),
});
declare(FACTORY, 'interface ObjectProvider<T> extends ObjectFactory<T>, Iterable<T>', {
  'default T getIfAvailable()': ifAvailable,
  'default T getIfAvailable(Supplier<T>)': orElseGet(ifAvailable),
  'default void ifAvailable(Consumer<T>)': thenAccept(ifAvailable),
  'default T getIfUnique()': ifUnique,
  'default T getIfUnique(Supplier<T>)': orElseGet(ifUnique),
  'default void ifUnique(Consumer<T>)': thenAccept(ifUnique),
  'default Stream<T> stream()': stream,
  *'default Stream<T> orderedStream()'({ model, lookup, dependency }: Provider): Calling {
    if (lookup.candidates(dependency).some(({ scope }) => scope === 'prototype'))
      unsupported('orderedStream() over a prototype, which Spring creates twice,');
    return yield call(newArrayList(yield model.orderedStream()), 'stream()');
  },
  *'default Iterator<T> iterator()'(self): Calling {
    return yield call(yield stream(self), 'iterator()');
  },
});
declare(`${FACTORY}.support`, `class ${PROVIDER} implements ObjectProvider<Object>`);
