import { memo } from '../../java/memo';
import { has } from '../../java/source/model';
import type { Application } from '../project/application';
import { carrierOf } from '../reach/carriers';
import { enclosing, isCallOn, type Frame } from '../reach/frames';
import { beanLookedUp, LOOKUPS } from '../reach/lookups';
import { atSites, distanceOf, isOnSameObject, type Hit, type Matcher } from '../reach/search';
import { isDelayed, taskOf, type TaskStart } from '../reach/tasks';
import type { Invocation, Timeline } from '../reach/timeline';
import { UNSTOPPABLE_LOOPS, WAITS } from '../reach/waits';
import { EVENT_PUBLICATIONS, listenersOf } from './event-lost';
import { nameOf } from './finding';
import { isOnDependency } from './injected-fields';
import { hasShutdownCallback } from './own-servers';
import { sitesInMain } from './switches';

// What can go wrong with a task that a bean starts while it is created.

export type Start = TaskStart & { from: Invocation };

interface Risk {
  sentence: string;
  /** The source shows the harm, and not only that there may be some. */
  doesHarm: boolean;
}

const STAYS_UP = 'so the process stays up if the start fails later';

const QUEUE_WAITS = atSites(
  (site) =>
    /^(take|poll)$/.test(site.call?.name ?? '') && isCallOn(site, /(Blocking|Delay)(Queue|Deque)$/),
);

const SLEEPS = atSites(({ call, visit }) => call?.name === 'sleep' && !visit.guarded);

const ACCEPTS = atSites(
  (site) => site.call?.name === 'accept' && isCallOn(site, /^ServerSocket(Channel)?$/),
);

/** Finds the calls on an injected bean that does work, and gives the name of its field. */
const DEPENDENCY_CALLS = atSites((site) => {
  if (!isOnDependency(site)) return undefined;
  const { key, source } = site.receiverType ?? { key: '' };
  const doesWork = source ? !/(Properties|Config\w*)$/.test(key) : /(Template|Client)$/.test(key);
  return doesWork && site.receiverField!.name;
});

/** What the task does itself, or in an object that it calls. */
function nearHits<Value>(matcher: Matcher<Value>, task: Frame, timeline: Timeline): Hit<Value>[] {
  return timeline.search(matcher, task).filter((hit) => distanceOf(hit) <= 1);
}

/** What the task meets before it is ready. */
function unreadyUse(start: Start, task: Frame, timeline: Timeline): Risk | undefined {
  const near = <Value>(matcher: Matcher<Value>): Hit<Value>[] => nearHits(matcher, task, timeline);
  if (near(ACCEPTS).length) {
    const sentence = 'It takes connections before the application is ready.';
    return { sentence, doesHarm: !hasShutdownCallback(start, timeline) };
  }
  // A worker that waits on a queue does nothing until other code gives it work.
  if (isDelayed(start) || near(QUEUE_WAITS).length || near(SLEEPS).length) return undefined;
  for (const publication of near(EVENT_PUBLICATIONS)) {
    const [listener] = listenersOf(publication, timeline);
    if (!listener) continue;
    const sentence = `The task publishes an event that ${nameOf(listener.hook.chain[0])} does not hear until all beans exist.`;
    return { sentence, doesHarm: !publication.guarded };
  }
  for (const lookup of near(LOOKUPS)) {
    const bean = beanLookedUp(lookup, timeline);
    if (!bean || timeline.stateAt(bean, start.from.index) === 'ready') continue;
    const sentence = `The task asks for the bean ${bean.name}, which is not ready by then.`;
    return { sentence, doesHarm: !lookup.guarded };
  }
  return undefined;
}

const mainExitsOnFailure = memo((application: Application): boolean =>
  sitesInMain(application).some(
    ({ call, visit }) =>
      /^(exit|halt)$/.test(call?.name ?? '') &&
      enclosing(visit).some(({ node }) => /^(catch|finally)_clause$/.test(node.type)),
  ),
);

function isRepeated({ value, site }: Start): boolean {
  const { name, args } = site.call!;
  const isTimerWithPeriod = isCallOn(site, /^Timer$/) && args.length === 3;
  return value === 'schedule' && (name !== 'schedule' || isTimerWithPeriod);
}

/** Why the work would keep the JVM up after a failed start. It does harm if it is seen to go on. */
function survival(start: Start, task: Frame | undefined, timeline: Timeline): Risk | undefined {
  const carrier = carrierOf(start);
  const reaches = (matcher: Matcher<unknown>): boolean =>
    !!task && nearHits(matcher, task, timeline).length > 0;
  if (carrier === 'spring') {
    const sentence = `Its loop catches the interrupt that would end it, ${STAYS_UP}.`;
    return reaches(UNSTOPPABLE_LOOPS) ? { sentence, doesHarm: true } : undefined;
  }
  if (carrier === 'daemon' || carrier === 'unknown' || hasShutdownCallback(start, timeline))
    return undefined;
  if (reaches(WAITS)) {
    const sentence = `It never ends, is on no daemon thread and no bean stops it, ${STAYS_UP}.`;
    return { sentence, doesHarm: true };
  }
  if (carrier === 'thread') return undefined;
  const lasts = `Its pool has no daemon threads and no bean shuts it down, ${STAYS_UP}`;
  const used =
    task && isRepeated(start) && timeline.search(DEPENDENCY_CALLS, task).find(isOnSameObject);
  return used
    ? { sentence: `${lasts}, and the task goes on calling ${used.value}.`, doesHarm: true }
    : { sentence: `${lasts}.`, doesHarm: false };
}

export function riskOf(start: Start, timeline: Timeline): Risk | undefined {
  const { application } = timeline.prediction;
  const task = taskOf(start, timeline);
  const early = task && unreadyUse(start, task, timeline);
  // A static helper's pool is shared, and not this bean's to stop.
  const isShared =
    has(start.site.frame.method, 'static') && start.value !== 'thread' && distanceOf(start) > 1;
  if (early?.doesHarm || isShared || mainExitsOnFailure(application)) return early;
  const late = survival(start, task, timeline);
  return late?.doesHarm ? late : (early ?? late);
}
