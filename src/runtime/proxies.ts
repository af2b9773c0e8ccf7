import { callMethod, hasMethod, invokeOnTarget, ownBean, type Bean } from './bean';
import type { Context } from './context';
import { EXECUTOR, ThreadPool } from './executor';
import { Ordered } from './order';
import type { Processor } from './post-processors';
import { run } from './run';
import { performNow, type Task } from './task';

export const CACHING_AFTER_DESTRUCTION =
  'With @EnableCaching, creating a bean after the beans were destroyed is not modelled.';

const proxies = new WeakSet<object>();

export const AopUtils = {
  isAopProxy: (object: unknown): boolean => proxies.has(object as object),
};

type Interceptor = (method: string, args: unknown[]) => unknown;

/** A class-based proxy. Its own fields are null, and the target's `this` is not the proxy. */
function proxy(intercept: Interceptor, target?: object): object {
  const wrapper = new Proxy(Object.create(Object.getPrototypeOf(target ?? {})) as object, {
    get(own, key) {
      const isJavaScripts = typeof key === 'symbol' || key === 'constructor' || key === 'then';
      if (isJavaScripts) return Reflect.get(own, key);
      if (target && !hasMethod(target, key)) return Reflect.get(own, key) ?? null;
      return (...args: unknown[]) => intercept(key, args);
    },
  });
  proxies.add(wrapper);
  return wrapper;
}

/** Stands in for a `@Lazy` dependency, which `target` gives on each call. */
export function lazyProxy(target: () => object): object {
  return proxy((method, args) => callMethod(target(), method, args));
}

/** Wraps the bean in a proxy that hands these methods to the advice, if there are any. */
function advise(bean: Bean, methods: string[] | undefined, advice: Interceptor): void {
  const inner = bean.exposed;
  const intercept: Interceptor = (method, args) =>
    methods!.includes(method) ? advice(method, args) : callMethod(inner, method, args);
  if (methods?.length) bean.exposed = proxy(intercept, inner);
}

/** InfrastructureAdvisorAutoProxyCreator, for `@Cacheable`. It can also proxy a bean early. */
export function cachingProcessor(context: Context): Processor {
  const wrappedEarly = new Set<object>();
  const caches = new Map<string, unknown>();
  function wrap(bean: Bean): void {
    const inner = bean.exposed;
    advise(bean, bean.type.cacheable, (method, args) => {
      const key = JSON.stringify([bean.type.name, method, args]);
      const value = caches.has(key) ? caches.get(key) : callMethod(inner, method, args);
      if (context.cachesAreReady) caches.set(key, value);
      return value;
    });
  }
  return {
    rank: Ordered.HIGHEST_PRECEDENCE,
    early(bean) {
      wrap(bean);
      wrappedEarly.add(bean.target);
    },
    after(bean) {
      if (context.singletons.state === 'destroyed') run.refuse(CACHING_AFTER_DESTRUCTION);
      if (!wrappedEarly.has(bean.exposed)) wrap(bean);
    },
  };
}

/** CacheInterceptor. It caches nothing until, with the singletons made, it finds its manager. */
export function cacheInterceptor(context: Context): Bean {
  function* afterSingletonsInstantiated(): Task {
    yield* context.factory.getAll(context.registry.ofType('CacheManager'), 'caching needs it');
    context.cachesAreReady = true;
  }
  const supertypes = ['SmartInitializingSingleton'];
  return ownBean('cacheInterceptor', { afterSingletonsInstantiated }, { supertypes });
}

/** AsyncAnnotationBeanPostProcessor */
export function asyncProcessor(context: Context): Processor {
  const pool = new ThreadPool(context, EXECUTOR);
  return {
    after(bean) {
      bean.submit = (task) => pool.submit(task);
      advise(bean, bean.type.async, (method, args) =>
        performNow('@Async', pool.submit(invokeOnTarget(bean, { hook: 'async', method, args }))),
      );
    },
  };
}
