import { ownBean, type Bean } from '../beans/bean';
import type { BeanFactory, BeanPostProcessor } from '../beans/bean-factory';
import type { Advice, Caches } from '../beans/definitions';
import { callMethod } from '../beans/invocation';
import { Ordered } from '../beans/order';
import { advise } from '../beans/proxies';
import { run } from '../process/run';
import { handOver, type Task } from '../process/task';

export const CACHING_AFTER_DESTRUCTION =
  'With @EnableCaching, creating a bean after the beans were destroyed is not modelled.';

/** InfrastructureAdvisorAutoProxyCreator, for caching and transactions. It can proxy a bean early. */
export function autoProxyCreator(
  { registry, singletons }: BeanFactory,
  caches: Caches,
): BeanPostProcessor {
  const wrappedEarly = new Set<object>();
  const entries = new Map<string, unknown>();
  const caching = registry.enabled.has('caching');
  // eslint-disable-next-line require-yield -- An advice is a task, though this one never waits.
  function* cached(key: string, call: () => unknown): Task<unknown> {
    const value = entries.has(key) ? entries.get(key) : call();
    if (caches.areReady) entries.set(key, value);
    return value;
  }
  function apply(bean: Bean, advice: Record<string, Advice> = {}): void {
    const inner = bean.exposed;
    advise(bean, Object.keys(advice), (method, args) =>
      handOver(
        '@Cacheable',
        advice[method](() => callMethod(inner, method, args), args, caches),
      ),
    );
  }
  function wrap(bean: Bean): void {
    const { name, cacheable = [], transactional } = bean.type;
    const byJson = (method: string): [string, Advice] => [
      method,
      (call, args) => cached(JSON.stringify([name, method, args]), call),
    ];
    apply(bean, transactional);
    if (caching) apply(bean, bean.type.caching ?? Object.fromEntries(cacheable.map(byJson)));
  }
  return {
    rank: Ordered.HIGHEST_PRECEDENCE,
    early(bean) {
      wrap(bean);
      wrappedEarly.add(bean.target);
    },
    after(bean) {
      if (caching && singletons.state === 'destroyed') run.refuse(CACHING_AFTER_DESTRUCTION);
      if (!wrappedEarly.has(bean.exposed)) wrap(bean);
    },
  };
}

/** CacheInterceptor. It caches nothing until, with the singletons made, it finds its manager. */
export function cacheInterceptor(factory: BeanFactory, caches: Caches): Bean {
  function* afterSingletonsInstantiated(): Task {
    yield* factory.getAll(factory.registry.ofType('CacheManager'), 'caching needs it');
    caches.areReady = true;
  }
  const supertypes = ['SmartInitializingSingleton'];
  return ownBean('cacheInterceptor', { afterSingletonsInstantiated }, { supertypes });
}
