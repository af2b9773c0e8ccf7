import { findOnAny } from '../../java/source/annotations';
import { dispatch } from '../reach/calls';
import type { Frame, Site } from '../reach/frames';
import { atSites, departureOf, isOnSameObject, type Matcher } from '../reach/search';
import {
  byBean,
  isDuringBeanCreation,
  type Invocation,
  type Reached,
  type Timeline,
} from '../reach/timeline';
import { callerName, finding, nameOf, warningIf, type Fault } from './finding';
import { enables, usesWeaving } from './switches';

/** Finds the calls of another bean's cached methods. */
function cachedCalls(timeline: Timeline): Matcher<Frame> {
  return atSites((site) => {
    if (!site.target || site.target.direct) return undefined;
    const callee = dispatch(site, timeline.beanClassOf);
    const isCached = findOnAny([callee.method, ...site.target.chain], 'Cacheable', 'CachePut');
    return isCached && callee;
  });
}

/** A call whose result is dropped can only be meant to fill the cache. */
export function dropsResult({ visit: { node, parent } }: Site): boolean {
  return (
    node.type === 'method_reference' ||
    /^(expression_statement|lambda_expression)$/.test(parent?.node.type ?? '')
  );
}

/** Spring's cache interceptor starts in its own `afterSingletonsInstantiated()`, after those of scanned beans. */
const isTooEarly = ({ step }: Invocation): boolean =>
  isDuringBeanCreation(step) || step.stage === 'after-singletons';

export function cacheNotReady(timeline: Timeline): Fault[] {
  const { prediction } = timeline;
  if (!enables(prediction, 'EnableCaching') || usesWeaving(prediction)) return [];
  const warmsUp = (hit: Reached<Frame>): boolean => isOnSameObject(hit) && dropsResult(hit.site);
  return byBean(timeline.reached(cachedCalls(timeline), isTooEarly)).map((own) => {
    const hit = own.find(warmsUp) ?? own[0];
    return finding('cache-not-ready', departureOf(hit), {
      severity: warningIf(warmsUp(hit)),
      message: `${callerName(hit.from)} calls ${nameOf(hit.value.method)} before caching has started. The method runs, and its result is not kept.`,
      fix: 'Fill the cache from a runner, or from a listener for ContextRefreshedEvent.',
    });
  });
}
