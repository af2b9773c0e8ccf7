import { handOver, type Task } from '../process/task';
import type { Bean } from './bean';
import { callMethod, hasMethod } from './invocation';

export const DEFERRED_LOOKUP = 'A deferred lookup';

const proxies = new WeakSet<object>();

export const AopUtils = {
  isAopProxy: (object: unknown): boolean => proxies.has(object as object),
};

type Interceptor = (method: string, args: unknown[]) => unknown;

/** A class-based proxy. Its own fields are null, and the target's `this` is not the proxy. */
function proxy(intercept: Interceptor, prototype?: object, target = prototype): object {
  const wrapper = new Proxy(Object.create(prototype ?? Object.prototype) as object, {
    get(own, key) {
      const isJavaScripts = typeof key === 'symbol' || key === 'constructor' || key === 'then';
      if (isJavaScripts) return Reflect.get(own, key);
      // Java's proxies are equal to themselves, which the target would deny.
      if (key === 'equals(Object)') return (other: unknown) => other === wrapper;
      if (target && !hasMethod(target, key)) return Reflect.get(own, key) ?? null;
      return (...args: unknown[]) => intercept(key, args);
    },
  });
  proxies.add(wrapper);
  return wrapper;
}

/** Stands in for a `@Lazy` dependency, which `target` gives on each call. */
export function lazyProxy(target: () => Task<object>, prototype?: object): object {
  function* forward(method: string, args: unknown[]): Task<unknown> {
    return callMethod(yield* target(), method, args);
  }
  return proxy((method, args) => handOver(DEFERRED_LOOKUP, forward(method, args)), prototype);
}

/** Wraps the bean in a proxy that hands these methods to the advice, if there are any. */
export function advise(bean: Bean, methods: string[] | undefined, advice: Interceptor): void {
  const inner = bean.exposed;
  const intercept: Interceptor = (method, args) =>
    methods!.includes(method) ? advice(method, args) : callMethod(inner, method, args);
  if (methods?.length) bean.exposed = proxy(intercept, Object.getPrototypeOf(inner), inner);
}
