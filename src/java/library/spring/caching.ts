import type { Advice, Caches } from '../../../runtime/beans/definitions';
import { memo } from '../../memo';
import { box } from '../../vm/boxes';
import { call, create, type Calling } from '../../vm/calls';
import { declare, type Value } from '../../vm/library-classes';
import { unsupported } from '../../vm/process';
import type { CacheDescription } from '../../vm/program';
import { newArrayList } from '../util/list-storage';

/** By name, each cache of a context as a Java map. */
const cachesOf = memo<Caches, Map<string, Value>>(() => new Map());

/** SimpleKeyGenerator. A list stands for its SimpleKey, and the marker keeps it apart from a real list. */
function keyOf(args: Value[], { keyParameter, primitives }: CacheDescription): Value {
  const boxed = args.map((arg, at) => (primitives[at] ? box(primitives[at], arg) : arg));
  const parts = keyParameter === undefined ? boxed : [boxed[keyParameter]];
  if (parts.some(Array.isArray)) unsupported('An array as a cache key');
  if (keyParameter !== undefined && parts[0] === null) unsupported('A cache key that is null');
  return parts.length === 1 && parts[0] !== null ? parts[0] : newArrayList(['SimpleKey', ...parts]);
}

/** CacheAspectSupport#execute */
export function cacheAdvice(description: CacheDescription): Advice {
  const { operation, cache: name, allEntries } = description;
  return function* (invoke, args, ofContext): Calling {
    if (!ofContext.areReady) return yield invoke();
    const caches = cachesOf(ofContext);
    if (!caches.has(name)) caches.set(name, yield create('HashMap'));
    const cache = caches.get(name);
    const key = allEntries ? null : keyOf(args, description);
    const hit = operation === 'Cacheable' && (yield call(cache, 'get(Object)', key));
    if (hit && hit.returns !== description.returns)
      unsupported('One cache entry for methods of different return types');
    if (hit) return hit.value;
    const value = yield invoke();
    if (allEntries) yield call(cache, 'clear()');
    else if (operation === 'CacheEvict') yield call(cache, 'remove(Object)', key);
    else yield call(cache, 'put(Object,Object)', key, { value, returns: description.returns });
    return value;
  };
}

declare('org.springframework.cache', 'interface CacheManager');
declare(
  'org.springframework.cache.concurrent',
  'final class ConcurrentMapCacheManager implements CacheManager',
  {
    'ConcurrentMapCacheManager()': () => {},
  },
);
