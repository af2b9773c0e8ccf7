import type { BeanLookup, Dependency } from '../../../runtime/beans/definitions';
import { asArray } from '../../vm/arrays';
import { call, type Calling } from '../../vm/calls';
import type { Value } from '../../vm/library-classes';
import type { LoadedClass } from '../../vm/loaded-class';
import { loadClass } from '../../vm/loaded-program';
import { unsupported } from '../../vm/process';
import type { PointDescription } from '../../vm/program';
import { newLinkedHashMap, newLinkedHashSet } from '../util/hash-collections';
import { newArrayList } from '../util/list-storage';
import { newOptional } from '../util/optional';
import { converted } from './conversion';
import { newProvider } from './providers';

function injectedValue(text: string, { className, wrappers }: PointDescription): unknown {
  const type = loadClass(className);
  if (text === '#{null}' && type.kind !== 'primitive' && wrappers[0] !== 'Optional') return null;
  if (text.includes('#{')) unsupported('An expression #{...} in @Value');
  return converted(text, type, wrappers);
}

/** The model gives a bean, a list of beans, a map of them by name, or a provider. */
function* injectedBeans(resolved: Value, point: PointDescription, lookup: BeanLookup): Calling {
  const [outer, ...inner] = point.wrappers;
  if (outer === 'Optional') {
    const value = yield injectedBeans(resolved, { ...point, wrappers: inner }, lookup);
    return newOptional(value ?? undefined);
  }
  if (resolved === null || !outer) return resolved;
  if (outer === 'List') return newArrayList(resolved);
  if (outer === '[]') return asArray(loadClass(point.className), resolved);
  if (outer === 'Set') return newLinkedHashSet(resolved.values());
  if (point.as === 'provider') return newProvider(resolved, lookup, point);
  const map = newLinkedHashMap(resolved);
  return outer === 'Map' ? map : yield call(map, 'values()');
}

/** A lazy proxy forwards each method that its prototype has, so the abstract ones must be there too. */
function lazyPrototype(type: LoadedClass): object {
  const keys = [...type.supertypes].flatMap(({ abstractKeys = [] }) => abstractKeys);
  const forwarded = [...keys, 'toString()'].map((key) => [key, () => {}]);
  return Object.assign(Object.create(type.prototype), Object.fromEntries(forwarded));
}

export function dependencyOf(given: Dependency): Dependency {
  const point = given as PointDescription;
  return {
    ...point,
    prototype: point.as === 'lazy' ? lazyPrototype(loadClass(point.className)) : undefined,
    convert: (resolved: Value, lookup) =>
      point.value === undefined
        ? injectedBeans(resolved, point, lookup)
        : injectedValue(resolved, point),
  };
}
