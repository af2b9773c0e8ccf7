import { has } from '../../java/source/model';
import type { Bean } from '../beans/bean';
import { injectionPointsOf } from '../reach/bean-graph';
import { isCallOn, type Site } from '../reach/frames';
import { atSites, departureOf, isOnSameObject, mayBeCaught } from '../reach/search';
import { byBean, type Timeline } from '../reach/timeline';
import { callerName, errorIf, finding, hereOrThrough, type Fault } from './finding';
import { isOnDependency } from './injected-fields';
import { failureAt, failureToCreate } from './stops';
import { sourceMentions } from './switches';

const needsRequest = ({ scope }: Bean): boolean => scope === 'request' || scope === 'session';

/** Code can replace a scope, or bind a request to the starting thread. */
const hasOwnScopes = sourceMentions(/registerScope|CustomScopeConfigurer|setRequestAttributes/);

/** What the call uses that exists only during a request. */
function requestUse(site: Site, { graph }: Timeline): string | false {
  const { call, target } = site;
  if (!call?.receiver || /^(toString|hashCode|equals|getClass)$/.test(call.name)) return false;
  if (call.name === 'currentRequestAttributes') return 'the current request';
  if (isCallOn(site, /^(HttpServletRequest|HttpSession)$/))
    return isOnDependency(site) && 'the current request';
  const [bean, other] = graph.ofType(site.receiverType?.key ?? '');
  const isForwarded = !target || !(has(target.chain[0], 'final') || has(target.chain[0], 'static'));
  const isScoped = bean && !other && needsRequest(bean) && bean.scopedProxy;
  return (
    !!isScoped &&
    isForwarded &&
    isOnDependency(site) &&
    `the ${bean.scope}-scoped bean ${bean.name}`
  );
}

function callsDuringStartup(timeline: Timeline): Fault[] {
  const hits = timeline
    .reached(atSites((site) => requestUse(site, timeline)))
    .filter((hit) => !mayBeCaught(hit) && (!hit.guarded || isOnSameObject(hit)));
  return byBean(hits).map((own) => {
    const hit = own.find(({ guarded }) => !guarded) ?? own[0];
    const stop = failureAt(
      hit,
      `${callerName(hit.from)} uses ${hit.value} outside any request`,
      timeline,
    );
    return finding('scope-not-active', departureOf(hit), {
      severity: errorIf(
        !!stop?.certain &&
          timeline.prediction.application.complete &&
          !hasOwnScopes(timeline.prediction.application),
      ),
      message: `${callerName(hit.from)} uses ${hit.value} ${hereOrThrough(hit)}. There is no request during startup, so the call throws.`,
      fix: 'Pass the values that the code needs as arguments, and read the request only while serving one.',
      stop,
    });
  });
}

function injectedWithoutProxy(timeline: Timeline): Fault[] {
  const { prediction, graph } = timeline;
  if (!prediction.beans.some((bean) => needsRequest(bean) && !bean.scopedProxy)) return [];
  return [...prediction.created.keys()].flatMap((user) =>
    injectionPointsOf(user).flatMap((point) => {
      const [bean] = point.as || needsRequest(user) ? [] : graph.injectedAt(point);
      if (!bean || !needsRequest(bean) || bean.scopedProxy) return [];
      const cause = `${user.name} needs the ${bean.scope}-scoped bean ${bean.name} outside any request`;
      const stop = failureToCreate(user, point.via, cause, timeline);
      return finding('scope-not-active', point, {
        severity: errorIf(
          !!stop?.certain &&
            !bean.conditional &&
            prediction.application.complete &&
            !hasOwnScopes(timeline.prediction.application),
        ),
        message: `${bean.name} has ${bean.scope} scope and no proxy, so Spring has to create it for ${user.name} during startup, when there is no request.`,
        fix: `Mark it @${bean.scope === 'request' ? 'Request' : 'Session'}Scope, which makes a proxy, or inject an ObjectProvider.`,
        stop,
      });
    }),
  );
}

export function scopeNotActive(timeline: Timeline): Fault[] {
  return [...callsDuringStartup(timeline), ...injectedWithoutProxy(timeline)];
}
