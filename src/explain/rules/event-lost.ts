import { append, memo } from '../../java/memo';
import { instanceOf } from '../../java/source/instances';
import type { JavaMethod } from '../../java/source/model';
import { simpleName } from '../../java/source/names';
import type { Type } from '../../java/source/types';
import { keysOf, type Hook } from '../../java/spring/hooks';
import type { Bean } from '../beans/bean';
import { isCallOn, sitesOf, type Frame } from '../reach/frames';
import { atSites, departureOf, isOnSameObject, isUnavoidable, type Hit } from '../reach/search';
import { frameIn, isDuringBeanCreation, type Timeline } from '../reach/timeline';
import { originOf } from '../reach/values';
import { listed } from '../wording';
import { callerName, errorIf, finding, hereOrThrough, nameOf, type Fault } from './finding';

export const EVENT_PUBLICATIONS = atSites((site) => {
  const { call, target } = site;
  if (call?.name !== 'publishEvent' || call.args.length !== 1 || target) return false;
  const isUnknown = !call.receiver || !site.receiverType;
  return isUnknown || isCallOn(site, /^(ApplicationEventPublisher|\w*ApplicationContext)$/);
});

interface Listener {
  bean: Bean;
  hook: Hook;
}

const listenersByEvent = memo(({ prediction: { beans } }: Timeline): Map<string, Listener[]> => {
  const byEvent = new Map<string, Listener[]>();
  for (const bean of beans) {
    for (const hook of bean.shape.hooks.filter(({ annotation }) => annotation))
      for (const event of hook.events ?? []) append(byEvent, event, { bean, hook });
  }
  return byEvent;
});

function typeOfEvent({ site, path }: Hit<unknown>): Type | undefined {
  const callers = path.map((call) => call.site);
  const event = originOf(site.call!.args[0], site.frame, callers);
  return instanceOf(event.node, event.frame.method).type;
}

/** The `@EventListener` methods for the event that a call publishes. */
export function listenersOf(publication: Hit<unknown>, timeline: Timeline): Listener[] {
  const type = typeOfEvent(publication);
  return [...(type ? keysOf(type) : [])].flatMap(
    (key) => listenersByEvent(timeline).get(key) ?? [],
  );
}

/** Whether the listener's bean does the same work in its own init method, and so needs no event. */
function catchesUp({ bean, hook }: Listener, timeline: Timeline): boolean {
  const called = (frame: Frame): JavaMethod[] => [
    frame.method,
    ...sitesOf(frame).flatMap(({ target }) => (target?.direct ? target.chain[0] : [])),
  ];
  const inits = timeline.invocationsOf(bean).filter(({ creates }) => creates);
  const done = inits.flatMap(({ frame }) => called(frame));
  return called(frameIn(bean, hook.chain[0])).some((method) => done.includes(method));
}

export function eventLost(timeline: Timeline): Fault[] {
  const { application } = timeline.prediction;
  // Spring registers the @EventListener methods once it has made all singletons.
  const early = timeline.reached(EVENT_PUBLICATIONS, ({ step }) => isDuringBeanCreation(step));
  return early.flatMap((hit) => {
    const { from } = hit;
    const missing = listenersOf(hit, timeline);
    if (!missing.length) return [];
    const { bean: publisher } = from;
    // A parent context has its listeners by the time that its child starts.
    const alone = application.launch.contexts.length === 1;
    const exists = missing.some(({ bean }) => !bean.conditional || bean === publisher);
    const isEager = !publisher.scope && !(publisher.settings.lazy ?? application.lazy);
    const certain = isUnavoidable(hit) && alone && exists && isEager && application.allSettingsRead;
    const names = listed(missing.map(({ hook }) => nameOf(hook.chain[0])));
    const isHarmless =
      (hit.guarded && !isOnSameObject(hit)) || missing.every((each) => catchesUp(each, timeline));
    return finding('event-lost', departureOf(hit), {
      severity: isHarmless ? 'note' : errorIf(certain),
      message: `${callerName(from)} publishes ${simpleName(typeOfEvent(hit)!.key)} ${hereOrThrough(hit)}, before Spring has registered any @EventListener method, so ${names} will not hear it.`,
      fix: 'Publish it on ContextRefreshedEvent or later, or implement ApplicationListener.',
    });
  });
}
