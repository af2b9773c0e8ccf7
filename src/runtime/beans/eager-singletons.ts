import type { Task } from '../process/task';
import { isA } from './bean';
import type { BeanFactory } from './bean-factory';
import { invoke } from './invocation';

/** DefaultListableBeanFactory#preInstantiateSingletons, with Boot's rules for global laziness. */
export function* createSingletons(factory: BeanFactory, lazyByDefault: boolean): Task {
  const { registry } = factory;
  for (const { name, type, scope, lazy } of registry.definitions.values()) {
    const scheduled = type.scheduled?.length && registry.enabled.has('scheduling');
    const spared = scheduled || isA(type, 'SmartInitializingSingleton');
    if (scope === 'prototype' || (lazy ?? (lazyByDefault && !spared))) continue;
    try {
      yield* factory.get(name, 'it is next in the order of registration');
    } catch (error) {
      // Spring takes this for another thread creating the bean, and moves on.
      if ((error as Error).name !== 'BeanCurrentlyInCreationException') throw error;
    }
  }
}

/** The second pass of preInstantiateSingletons. */
export function* notifySingletons({ registry, singletons }: BeanFactory): Task {
  for (const name of registry.definitions.keys()) {
    const bean = singletons.finished.get(name);
    if (!bean || !isA(bean.type, 'SmartInitializingSingleton')) continue;
    const hook = 'smart-initializing-singleton';
    yield* invoke(bean, { hook, method: 'afterSingletonsInstantiated' });
  }
}
