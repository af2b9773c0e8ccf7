import type { Advice, BeanClass } from '../../../runtime/beans/definitions';
import { STOP_WITH_CALLBACK } from '../../../runtime/context/lifecycle';
import { memo } from '../../memo';
import { classOf } from '../../vm/class-loader';
import { isLambdaClass, lambda } from '../../vm/lambdas';
import type { Value } from '../../vm/library-classes';
import { bareName, implementorOf, modelName, type LoadedClass } from '../../vm/loaded-class';
import { loaded, sourceAt } from '../../vm/loaded-program';
import type { ClassDescription, TypeDescription } from '../../vm/program';
import { cacheAdvice } from './caching';
import { asApplicationEvent, payloadOf } from './events';
import { dependencyOf } from './injection';
import { EXECUTOR_TYPE, ThreadPoolTaskExecutor } from './thread-pool-task-executor';
import { inTransaction } from './transactions';

// Turns what the compiler says of a class into what the model of Spring takes.

export function descriptionOf({ name, isSource }: LoadedClass): ClassDescription | undefined {
  return isSource ? loaded().program.classes[name] : undefined;
}

function adaptArgument({ prototype }: LoadedClass, key: string, takes: 'event' | 'payload'): void {
  const method = prototype[key];
  const adapt = takes === 'event' ? asApplicationEvent : payloadOf;
  prototype[key] = function (event: Value): unknown {
    return method.call(this, adapt(event));
  };
}

function adviceBy<Settings>(
  methods: Record<string, Settings> = {},
  adviceOf: (settings: Settings) => Advice,
): Record<string, Advice> {
  return Object.fromEntries(
    Object.entries(methods).map(([key, settings]) => [key, adviceOf(settings)]),
  );
}

function beanClassFrom({ transactions, caches, hierarchy, ...plain }: TypeDescription): BeanClass {
  return {
    ...plain,
    hierarchy: hierarchy?.map(({ fields, setters, ...callbacks }) => ({
      ...callbacks,
      fields: fields?.map(({ field, dependency }) => ({
        field,
        dependency: dependencyOf(dependency),
      })),
      setters: setters?.map(({ method, parameters }) => ({
        method,
        parameters: parameters.map(dependencyOf),
      })),
    })),
    transactional: adviceBy(transactions, (settings) => (call) => inTransaction(settings, call)),
    caching: adviceBy(caches, cacheAdvice),
  };
}

export const beanClassOf = memo((type: LoadedClass): BeanClass => {
  const description = descriptionOf(type)?.type;
  const keys = [...type.supertypes].flatMap(({ methods = {} }) => Object.keys(methods));
  const isInherited = (key: string): boolean =>
    !isLambdaClass(type) && !implementorOf(type, key)?.isSource;
  const libraryMethods = keys.flatMap((key) => (isInherited(key) && bareName(key, false)) || []);
  for (const [key, takes] of Object.entries(description?.openListeners ?? {}))
    adaptArgument(type, key, takes);
  const known = description
    ? beanClassFrom(description)
    : { name: modelName(type), supertypes: [...type.supertypes].map(modelName) };
  const stopsItself =
    known.supertypes!.includes('SmartLifecycle') && !isInherited(STOP_WITH_CALLBACK);
  const asRunnable = stopsItself
    ? (callback: () => void) => lambda('Runnable', callback)
    : undefined;
  return { ...known, libraryMethods, asRunnable };
});

/** The class of an object, such as one that a `@Bean` method returned. A lambda knows its own line and event. */
export function beanClassOfObject(object: Value): BeanClass {
  if (object instanceof ThreadPoolTaskExecutor) return EXECUTOR_TYPE;
  const type = beanClassOf(classOf(object));
  if (!isLambdaClass(classOf(object))) return type;
  const source = sourceAt(object.place);
  const methods = [
    'run',
    'onApplicationEvent',
    'onStartup',
    'afterPropertiesSet',
    'afterSingletonsInstantiated',
    'destroy',
    'close',
  ];
  return {
    ...type,
    listensTo: object.typeArgument,
    sources: Object.fromEntries(methods.map((method) => [method, source])),
  };
}
