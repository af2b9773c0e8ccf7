import type { Registration } from '../../../runtime/beans/bean';
import type { BeanFactory } from '../../../runtime/beans/bean-factory';
import { lookupFor, resolve } from '../../../runtime/beans/dependencies';
import { BeanCycle, NoSuchBean, NoUniqueBean } from '../../../runtime/beans/exceptions';
import type { ApplicationContext } from '../../../runtime/context/application-context';
import { contextBehind } from '../../../runtime/context/context';
import { chainOf, worded } from '../../../runtime/process/exceptions';
import { wrapFailure } from '../../../runtime/process/task';
import { asArray } from '../../vm/arrays';
import type { Calling } from '../../vm/calls';
import { isInstance } from '../../vm/class-loader';
import type { ClassObject } from '../../vm/class-objects';
import { declare } from '../../vm/library-classes';
import { modelName } from '../../vm/loaded-class';
import { loaded } from '../../vm/loaded-program';
import { unsupported } from '../../vm/process';
import { newLinkedHashMap } from '../util/hash-collections';
import { isBootBeanName, isOfContext, mayBeBootBean } from './boot-beans';
import { newProvider } from './providers';

const REASON = 'getBean asks for it';

/** The context's factory, then those of its ancestors. */
function factoriesOf(facade: ApplicationContext): BeanFactory[] {
  contextBehind(facade).assertActive();
  const factories = [contextBehind(facade).factory];
  for (const { parent } of factories) if (parent) factories.push(parent);
  return factories;
}

function definitionNamed(self: ApplicationContext, name: string): Registration | undefined {
  if (isBootBeanName(name, loaded().program.usesTransactions))
    unsupported(`Asking for Boot's own bean ${name}`);
  return factoriesOf(self)
    .map(({ registry }) => registry.definitions.get(name))
    .find(Boolean);
}

/** The type's name for the model, if the model has all the beans of that type. */
function knownType(factory: BeanFactory, { type }: ClassObject): string {
  const name = modelName(type);
  const application = {
    isScheduling: factory.registry.enabled.has('scheduling'),
    hasOwn: factory.registry.ofType(name).length > 0,
  };
  if (!type.isSource && (isOfContext(name) || mayBeBootBean(type.name, application)))
    unsupported(`Asking for beans of type ${name}, which Boot has too,`);
  return name;
}

function* beanNamed(self: ApplicationContext, name: string, wanted?: ClassObject): Calling {
  definitionNamed(self, name);
  const { exposed } = yield contextBehind(self).factory.get(name, REASON);
  return !wanted || isInstance(exposed, wanted.type)
    ? exposed
    : unsupported('getBean with a type that the bean does not have');
}

/** A parent is asked only if its child has no bean of the type. */
function beanOfType(self: ApplicationContext, wanted: ClassObject): unknown {
  const factories = factoriesOf(self);
  if (/^((Configurable)?Environment|ApplicationArguments)$/.test(modelName(wanted.type)))
    return resolve({ factory: factories[0] }, { type: modelName(wanted.type) });
  const type = knownType(factories[0], wanted);
  const factory = factories.find(({ registry }) => registry.ofType(type).length) ?? factories[0];
  const start = `No qualifying bean of type '${wanted.type.name}' available`;
  return wrapFailure(resolve({ factory, isLocal: true }, { type }), (error) => {
    if (error instanceof NoSuchBean && error.wanted.type) return worded(error, start);
    if (
      !(error instanceof NoUniqueBean) ||
      factory.registry.ofType(type).some(({ primary }) => primary)
    )
      return error;
    const { candidates } = error;
    return worded(
      error,
      `${start}: expected single matching bean but found ${candidates.length}: ${candidates}`,
    );
  });
}

function namesForType(self: ApplicationContext, wanted: ClassObject): string[] {
  const [factory] = factoriesOf(self);
  return factory.registry.ofType(knownType(factory, wanted)).map(({ name }) => name);
}

/** DefaultListableBeanFactory#getBeansOfType leaves out a bean that is still being created. */
function* beansOfType(self: ApplicationContext, wanted: ClassObject): Calling {
  const beans = new Map<string, unknown>();
  for (const name of namesForType(self, wanted)) {
    try {
      beans.set(name, (yield contextBehind(self).factory.get(name, REASON)).exposed);
    } catch (error) {
      const cause = chainOf(error).at(-1);
      if (!(cause instanceof BeanCycle && cause.name === 'BeanCurrentlyInCreationException'))
        throw error;
    }
  }
  return newLinkedHashMap(beans);
}

function isPrototype(self: ApplicationContext, name: string): boolean {
  const definition = definitionNamed(self, name);
  if (!definition) throw new NoSuchBean({ name });
  return definition.scope === 'prototype';
}

const FACTORY = 'org.springframework.beans.factory';

declare(FACTORY, 'interface BeanFactory', {
  'Object getBean(String)': beanNamed,
  '<T> T getBean(String, Class<T>)': beanNamed,
  '<T> T getBean(Class<T>)': beanOfType,
  *'<T> ObjectProvider<T> getBeanProvider(Class<T>)'(self, wanted): Calling {
    const [factory, parent] = factoriesOf(self);
    if (parent) unsupported('getBeanProvider on a context with a parent');
    const dependency = { type: knownType(factory, wanted), as: 'provider' } as const;
    return newProvider(yield resolve({ factory }, dependency), lookupFor({ factory }), dependency);
  },
  'boolean containsBean(String)': (self, name) => !!definitionNamed(self, name),
  'boolean isPrototype(String)': isPrototype,
  'boolean isSingleton(String)': (self, name) => !isPrototype(self, name),
});
declare(FACTORY, 'interface ListableBeanFactory extends BeanFactory', {
  '<T> Map<String, T> getBeansOfType(Class<T>)': beansOfType,
  'String[] getBeanNamesForType(Class<?>)': (self, wanted) =>
    asArray('String', namesForType(self, wanted)),
});
