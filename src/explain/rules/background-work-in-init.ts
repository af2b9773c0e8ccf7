import { departureOf, distanceOf, type Hit } from '../reach/search';
import { TASK_STARTS, waitFor } from '../reach/tasks';
import { byBean, type Invocation, type Reached, type Timeline } from '../reach/timeline';
import { callerName, finding, hereOrThrough, nameOf, warningIf, type Fault } from './finding';
import { isStoppedOnClose, SERVER_STARTS } from './own-servers';
import { riskOf, type Start } from './task-risks';

const FIX = 'Start it in a SmartLifecycle, which also stops it, or on ApplicationReadyEvent.';

/** Work further off than this many objects is a library's business rather than the bean's. */
const MAX_DISTANCE = 3;

function describe({ value, site }: Start): string {
  if (value === 'async') return `calls the @Async method ${nameOf(site.target!.chain[0])}`;
  if (value === 'thread') return 'starts a thread';
  return value === 'schedule' ? 'schedules a task' : 'hands a task to an executor';
}

function judgeTask(start: Start, timeline: Timeline): Fault {
  const risk = riskOf(start, timeline);
  // Work that an object starts as it is made is that class's to move, whoever makes it.
  const isInConstructor =
    start.path.some(({ kind }) => kind === 'constructor') &&
    start.path.every(({ kind }) => kind === 'constructor' || kind === 'own');
  const caller = callerName(isInConstructor ? start.site : start.from);
  return finding('background-work-in-init', isInConstructor ? start.site : departureOf(start), {
    severity: warningIf(!!risk?.doesHarm),
    message: `${caller} ${describe(start)} ${isInConstructor ? 'here' : hereOrThrough(start)}, while beans are still being created.${risk ? ` ${risk.sentence}` : ''}`,
    fix: FIX,
  });
}

function judgeServer(hit: Reached<string>, timeline: Timeline): Fault {
  // Further off, the object that has the server may be stopped by whatever manages it.
  const isLeftOpen = distanceOf(hit) <= 1 && !isStoppedOnClose(hit, timeline);
  return finding('background-work-in-init', departureOf(hit), {
    severity: warningIf(isLeftOpen),
    message: `${callerName(hit.from)} starts ${hit.value} ${hereOrThrough(hit)}, while beans are still being created. It takes calls from outside before the application is ready${isLeftOpen ? ', and no bean stops it if the start then fails' : ''}.`,
    fix: FIX,
  });
}

export function backgroundWorkInInit(timeline: Timeline): Fault[] {
  const creates = (invocation: Invocation): boolean => invocation.creates;
  const isOwn = (hit: Hit<unknown>): boolean => distanceOf(hit) <= MAX_DISTANCE;
  const starts = timeline
    .reached(TASK_STARTS, creates)
    .filter((start) => start.value !== 'async' || timeline.prediction.asyncEnabled)
    .filter((start) => isOwn(start) && !waitFor(start));
  // One change moves all that a bean starts, so one finding is enough for it.
  const tasks = byBean(starts).map((own) => {
    const faults = own.map((start) => judgeTask(start, timeline));
    return faults.find(({ severity }) => severity === 'warning') ?? faults[0];
  });
  const servers = byBean(timeline.reached(SERVER_STARTS, creates).filter(isOwn));
  return [...servers.map(([first]) => judgeServer(first, timeline)), ...tasks];
}
