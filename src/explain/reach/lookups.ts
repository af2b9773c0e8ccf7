import { memo } from '../../java/memo';
import { classLiteral } from '../../java/source/annotations';
import { evaluate } from '../../java/source/constants';
import { typeOf } from '../../java/source/expression-types';
import type { Field } from '../../java/source/model';
import { resolveType } from '../../java/source/types';
import { lazinessOf } from '../../java/spring/injection';
import type { Bean } from '../beans/bean';
import { assignmentsTo } from './fields';
import { isCallOn, type Site } from './frames';
import { atSites, type Hit } from './search';
import type { Timeline } from './timeline';
import { originOf } from './values';

const isLazyProxy = memo(
  (field: Field): boolean =>
    !!lazinessOf(field, field.owner) ||
    assignmentsTo(field).some(({ value, method }) => {
      const parameter = method.parameters.find(({ name }) => name === value.text);
      return parameter && [parameter, method].some((each) => lazinessOf(each, method.owner));
    }),
);

function lookupAt(site: Site): 'getBean' | 'provider' | 'proxy' | undefined {
  const { call, target } = site;
  if (!call?.receiver) return undefined;
  if (call.name === 'getBean' && !target) return 'getBean';
  const asksProvider = /^get(Object|IfAvailable|IfUnique)?$/.test(call.name);
  if (asksProvider && isCallOn(site, /^(ObjectProvider|ObjectFactory|Provider)$/))
    return 'provider';
  const field = target && !target.direct && site.receiverField;
  return field && isLazyProxy(field) ? 'proxy' : undefined;
}

/** Finds code that asks the container for a bean: `getBean`, a provider, or a `@Lazy` dependency. */
export const LOOKUPS = atSites(lookupAt);

export type Lookup = Hit<NonNullable<ReturnType<typeof lookupAt>>>;

/** The bean that a lookup gives, if the source shows it. */
export function beanLookedUp({ site, value, path }: Lookup, { graph }: Timeline): Bean | undefined {
  const sole = (key = ''): Bean | undefined =>
    graph.ofType(key).length === 1 ? graph.ofType(key)[0] : undefined;
  const callers = path.map((call) => call.site);
  if (value === 'provider') {
    const origin = originOf(site.call!.receiver!, site.frame, callers);
    return (
      sole(site.receiverType?.args[0]?.key) ??
      sole(typeOf(origin.node, origin.frame.method)?.args[0]?.key)
    );
  }
  if (value === 'proxy') {
    const { type, owner } = site.receiverField!;
    return sole(resolveType(type, owner).key);
  }
  const [first] = site.call!.args;
  if (!first) return undefined;
  const { node: syntax, frame } = originOf(first, site.frame, callers);
  const expression = { syntax, scope: frame.method.owner };
  return sole(classLiteral(expression)?.key) ?? graph.named(String(evaluate(expression)));
}

/** The beans from the wanted one to an unfinished one that it needs, if creating it now meets one. */
export function pathToUnfinished(
  wanted: Bean,
  index: number,
  timeline: Timeline,
): Bean[] | undefined {
  const paths = new Map([[wanted, [wanted]]]);
  for (const [bean, path] of paths) {
    const state = timeline.stateAt(bean, index);
    if (state === 'unfinished') return path;
    for (const next of state === 'absent' ? timeline.graph.dependenciesOf(bean) : [])
      if (!paths.has(next)) paths.set(next, [...path, next]);
  }
  return undefined;
}
