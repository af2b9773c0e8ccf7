import { run } from '../process/run';
import { complete, handOver, isTask, type Task } from '../process/task';
import type { Registration } from './bean';
import type { BeanFactory } from './bean-factory';
import { candidates, choose, wantsAll, type Request } from './candidates';
import type { BeanLookup, Dependency } from './definitions';
import { BeanCreationException, BeansException, NoSuchBean } from './exceptions';
import { rankOf, sortByRank } from './order';
import { DEFERRED_LOOKUP, lazyProxy } from './proxies';
import { valueOf } from './values';

const CONTEXT_TYPES = /^((Configurable)?ApplicationContext|ApplicationEventPublisher)$/;

export interface InjectionOptions {
  /** Gives another dependency to try where one cannot be injected, so that the run goes on. */
  replaceUnmet?(bean: string, dependency: Dependency, error: Error): Dependency | undefined;
}

/** Resolves the parameters of one constructor or method, or one field. */
export function* inject(
  factory: BeanFactory,
  user: Registration,
  dependencies: Dependency[],
  creating = false,
): Task<unknown[]> {
  const used: Registration[] = [];
  function* injectOne(dependency: Dependency): Task<unknown> {
    // Spring notes a dependency once, so a bean that failed and is made again goes without.
    const request = { factory, user, creating, used: user.injected!.has(dependency) ? [] : used };
    try {
      return yield* resolveAsDeclared(request, dependency);
    } catch (error) {
      const options = run.options as InjectionOptions;
      const other = options.replaceUnmet?.(user.name, dependency, error as Error);
      if (other) return yield* injectOne(other);
      if (!(error instanceof BeansException)) throw error;
      // If it worked for an earlier instance, Spring suspects its cache and tries once more.
      if (creating && user.injected!.has(dependency))
        return yield* resolveAsDeclared(request, dependency);
      if (user.injected!.delete(dependency)) return yield* injectOne(dependency);
      const problem = `nothing to inject as ${dependency.name ?? dependency.type}`;
      throw new BeanCreationException(user.name, problem, error, 'UnsatisfiedDependency');
    }
  }
  const values: unknown[] = [];
  for (const dependency of dependencies) values.push(yield* injectOne(dependency));
  for (const dependency of dependencies) user.injected!.add(dependency);
  for (const { name } of used) factory.singletons.addDependency(user.name, name);
  return values;
}

function* resolveAsDeclared(request: Request, dependency: Dependency): Task<unknown> {
  const resolved = yield* resolve(request, dependency);
  if (!dependency.convert) return resolved;
  const converted = dependency.convert(resolved, lookupFor(request));
  return isTask(converted) ? yield* complete(converted) : converted;
}

export function lookupFor(request: Request): BeanLookup {
  return {
    candidates: (dependency) => candidates(request, dependency),
    get: (name, reason) => request.factory.get(name, reason),
  };
}

/** DefaultListableBeanFactory#resolveDependency. An optional dependency may give null. */
export function* resolve(request: Request, dependency: Dependency): Task<unknown> {
  const { factory, user, used } = request;
  const { type, as, optional, value } = dependency;
  if (value !== undefined) return valueOf(factory.environment, value, type);
  if (as === 'provider' || as === 'lazy') return deferred(request, dependency);
  if (CONTEXT_TYPES.test(type)) return factory.applicationContext;
  if (type === 'ApplicationArguments' && factory.args) return factory.args;
  if (type === 'Environment' || type === 'ConfigurableEnvironment') return factory.environment;

  const found = candidates(request, dependency);
  if (!found.length && optional) return null;
  if (!found.length && !(wantsAll(dependency) && request.creating))
    throw new NoSuchBean(dependency);
  const chosen = wantsAll(dependency) ? found : [choose(factory, found, dependency)];
  const reason = user ? `${user.name} needs it` : 'getBean asks for it';
  const beans = yield* factory.getAll(chosen, reason, run.behaviour.injectsByType);
  used?.push(...chosen);
  if (as === 'map') return new Map(beans.map(({ name, exposed }) => [name, exposed]));
  if (as !== 'list') return beans[0].exposed;
  return sortByRank(beans, (bean) => rankOf(bean, true)).map(({ exposed }) => exposed);
}

export interface ObjectProvider<T> {
  getObject(): T;
  getIfAvailable(): T | null;
  orderedStream(): T[];
}

/** Resolves on each use, but `getObject` may keep a singleton. A `@Lazy` injection point does. */
function deferred({ factory, user }: Request, dependency: Dependency): unknown {
  const lazy = dependency.as === 'lazy';
  const get = (how: Partial<Dependency>, used?: Registration[]): Task<unknown> =>
    resolve({ factory, user, used }, { ...dependency, as: undefined, ...how });
  let kept: object | undefined;
  function* getObject(): Task<object> {
    const used: Registration[] = [];
    const target = kept ?? (yield* get({}, used));
    if (!target) throw new NoSuchBean(dependency);
    if (lazy) for (const { name } of used) factory.singletons.addDependency(user!.name, name);
    const keeps = lazy || (run.behaviour.providersKeepSingletons && factory.frozen);
    if (keeps && used[0]?.scope !== 'prototype') kept = target;
    return target;
  }
  function* orderedStream(): Task<unknown> {
    return (yield* get({ optional: true, as: 'list' })) ?? [];
  }
  if (lazy) return lazyProxy(getObject, dependency.prototype);
  return {
    getObject: () => handOver(DEFERRED_LOOKUP, getObject()),
    getIfAvailable: () => handOver(DEFERRED_LOOKUP, get({ optional: true })),
    orderedStream: () => handOver(DEFERRED_LOOKUP, orderedStream()),
  };
}
