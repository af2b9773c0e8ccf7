import { findOnAny } from '../../java/source/annotations';
import { sourceAncestors } from '../../java/source/types';
import { proxiesBeanMethods } from '../../java/spring/components';
import type { Bean } from '../beans/bean';
import { injectionPointsOf } from '../reach/bean-graph';
import { methodsOf } from '../reach/callbacks';
import { beanLookedUp, LOOKUPS, pathToUnfinished } from '../reach/lookups';
import { atSites, departureOf, isOnSameObject, mayBeCaught } from '../reach/search';
import type { Timeline } from '../reach/timeline';
import { callerName, finding, hereOrThrough, type Fault } from './finding';
import { failureAt, failureToCreate } from './stops';
import {
  locksAllSingletons,
  mayAllowCyclesElsewhere,
  probablyAllowsCycles,
  usesWeaving,
} from './switches';

// The cases of `circular-dependency` that the definitions alone do not show.

const BEAN_METHOD_CALLS = atSites(
  ({ target }) => target?.direct && findOnAny(target.chain, 'Bean') && target.chain[0],
);

/** Such a call asks the container for the bean, which needs its configuration to be finished. */
function ownBeanMethodCalls(timeline: Timeline): Fault[] {
  const hits = timeline.reached(BEAN_METHOD_CALLS, ({ creates, hook }) => creates && !!hook);
  return hits.filter(isOnSameObject).flatMap((hit) => {
    const { from, value: method } = hit;
    const { bean } = from;
    if (method.modifiers.includes('static') || !proxiesBeanMethods(bean.type.source!)) return [];
    if (timeline.prediction.inactive.has(method)) return [];
    const cause = `${callerName(from)} asks for a bean of its own unfinished class`;
    return finding('circular-dependency', hit.site, {
      severity: 'warning',
      message: `${callerName(from)} asks for the bean of ${method.name}() here, which Spring cannot make until ${bean.name} is initialised. The start fails, unless spring.main.allow-circular-references is on.`,
      fix: `Move this code into ${method.name}(), or to another bean that injects its bean.`,
      stop: failureAt(hit, cause, timeline),
    });
  });
}

/** `@Lazy` and providers break a cycle only if they are not used while the bean is created. */
function lookupsOfUnfinished(timeline: Timeline): Fault[] {
  return timeline
    .reached(LOOKUPS, ({ creates }) => creates)
    .flatMap((hit) => {
      const { from } = hit;
      const wanted = beanLookedUp(hit, timeline);
      const path = wanted && pathToUnfinished(wanted, from.index, timeline);
      if (!path || mayBeCaught(hit) || (hit.guarded && !isOnSameObject(hit))) return [];
      const needs = path.length > 1 ? `, which needs ${path.at(-1)!.name}` : '';
      const cause = `${callerName(from)} asks for the bean ${wanted.name}${needs}, while that is still being created`;
      return finding('circular-dependency', departureOf(hit), {
        severity: 'warning',
        message: `${callerName(from)} asks for the bean ${wanted.name} ${hereOrThrough(hit)}${needs}, while that is still being created. This closes a cycle, and the start fails.`,
        fix: 'Make the call later, in afterSingletonsInstantiated() or a runner.',
        stop: failureAt(hit, cause, timeline),
      });
    });
}

function hasAsyncMethods(bean: Bean): boolean {
  const { source } = bean.type;
  return !!source && !!findOnAny([...sourceAncestors(source), ...methodsOf(bean)], 'Async');
}

/** The proxy for `@Async` is made last, too late for a bean that took this one unfinished. */
function asyncBeansInCycles(timeline: Timeline): Fault[] {
  const { prediction, graph } = timeline;
  if (!prediction.asyncEnabled || usesWeaving(prediction)) return [];
  return [...prediction.created.keys()].flatMap((user) =>
    injectionPointsOf(user).flatMap((point) => {
      const { ready } = timeline.creationOf(user)!;
      const injected =
        point.as === 'lazy' || point.as === 'provider' ? [] : graph.injectedAt(point);
      const bean = injected.find(
        (each) =>
          each !== user && timeline.stateAt(each, ready) === 'unfinished' && hasAsyncMethods(each),
      );
      if (!bean) return [];
      // From Spring Boot 3.4 on, a bean that nothing has asked for yet is skipped and tried again.
      const fails =
        !!timeline.creationOf(bean)!.neededBy || locksAllSingletons(prediction.application);
      const cause = `${bean.name} is in a cycle and has @Async methods`;
      return finding('circular-dependency', point, {
        severity: 'warning',
        message: `${user.name} gets ${bean.name} here before it has its proxy for @Async. Spring refuses this even where cycles are allowed${fails ? ', and the start fails' : ', so the start depends on which bean it comes to first'}.`,
        fix: 'Break the cycle, or mark this injection point @Lazy.',
        guide: '/docs/troubleshooting/circular-dependency#async-cycle',
        stop: fails ? failureToCreate(bean, 'field', cause, timeline) : undefined,
      });
    }),
  );
}

export function cycleAtRunTime(timeline: Timeline): Fault[] {
  const { application } = timeline.prediction;
  if (application.allowsCycles) return asyncBeansInCycles(timeline);
  if (probablyAllowsCycles(application)) return [];
  const faults = [...ownBeanMethodCalls(timeline), ...lookupsOfUnfinished(timeline)];
  return mayAllowCyclesElsewhere(application)
    ? faults.map((fault) => ({ ...fault, severity: 'note' }))
    : faults;
}
