import type { Place } from '../../java/source/model';
import { unreadInBodies, type Sources } from '../project/sources';
import type { Timeline } from '../reach/timeline';
import { SEVERITIES, type Finding, type Report } from '../report';
import { groupedBy } from '../summary';
import { ambiguousBeans } from './ambiguous-bean';
import { backgroundWorkInInit } from './background-work-in-init';
import { beforeMigration } from './before-migration';
import { blocksStartup } from './blocks-startup';
import { cacheNotReady } from './cache-not-ready';
import { circularDependency } from './circular-dependency';
import { createdBeforeProxying } from './created-before-proxying';
import { cycleAtRunTime } from './cycle-at-run-time';
import { deadlockInInit } from './deadlock-in-init';
import { eventLost } from './event-lost';
import { exitInHook } from './exit-in-hook';
import { exitsAfterStart } from './exits-after-start';
import { fieldNeverInjected } from './field-never-injected';
import { fieldReadInConstructor } from './field-read-in-constructor';
import type { Fault } from './finding';
import { invalidHooks } from './invalid-hooks';
import { javaxIgnored } from './javax-ignored';
import { missingBean } from './missing-bean';
import { neverFires } from './never-fires';
import { orderIgnored } from './order-ignored';
import { portNotKnownYet } from './port-not-known-yet';
import { proxyBypassed } from './proxy-bypassed';
import { runsTwice } from './runs-twice';
import { scheduledBeforeRunner } from './scheduled-before-runner';
import { scopeNotActive } from './scope-not-active';
import { silencerFor } from './silencing';
import { staticHolderNotSet } from './static-holder-not-set';
import { throwsInHook } from './throws-in-hook';
import { unspecifiedOrder } from './unspecified-order';
import { valuesNotCopied } from './value-not-copied';

/** The rules that look at one application at a time. */
const RULES: ((timeline: Timeline, sources: Sources) => Fault[])[] = [
  missingBean,
  ambiguousBeans,
  valuesNotCopied,
  circularDependency,
  cycleAtRunTime,
  invalidHooks,
  javaxIgnored,
  runsTwice,
  eventLost,
  fieldReadInConstructor,
  fieldNeverInjected,
  staticHolderNotSet,
  proxyBypassed,
  createdBeforeProxying,
  cacheNotReady,
  beforeMigration,
  scopeNotActive,
  portNotKnownYet,
  scheduledBeforeRunner,
  backgroundWorkInInit,
  blocksStartup,
  deadlockInInit,
  throwsInHook,
  exitInHook,
  exitsAfterStart,
  orderIgnored,
  unspecifiedOrder,
];

export interface Judgement extends Pick<Report, 'findings' | 'silenced' | 'idle'> {
  /** For each prediction, its own findings that no comment silences. */
  faults: Fault[][];
}

function byPlace(a: Place, b: Place): number {
  return a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1;
}

/** Applications share classes, and beans share superclasses. The gravest at each place is kept. */
function distinct(faults: Fault[]): Fault[] {
  const gravity = ({ severity }: Fault): number => SEVERITIES.indexOf(severity);
  const sorted = faults.toSorted((a, b) => gravity(a) - gravity(b) || byPlace(a, b));
  return groupedBy(sorted, ({ rule, file, line }) => `${rule} ${file}:${line}`).map(
    ([first]) => first,
  );
}

export function asFinding({ rule, severity, file, line, message, fix, guide }: Fault): Finding {
  return { rule, severity, file, line, message, fix, guide };
}

export function applyRules(sources: Sources, timelines: Timeline[]): Judgement {
  const predictions = timelines.map(({ prediction }) => prediction);
  const isSilenced = silencerFor(sources);

  const { findings: silentHooks, idle } = neverFires(sources, predictions);
  const found = timelines.map((timeline) => RULES.flatMap((rule) => rule(timeline, sources)));
  const damaged = new Set([...sources.unread, ...unreadInBodies(sources)].map(({ file }) => file));
  const doubtIfDamaged = (fault: Fault): Fault =>
    fault.severity === 'error' && damaged.has(fault.file)
      ? { ...fault, severity: 'warning' }
      : fault;
  const faults = found.map((own) => own.map(doubtIfDamaged));
  const all = distinct([...silentHooks.map(doubtIfDamaged), ...faults.flat()]);
  const findings = all.filter((fault) => !isSilenced(fault)).map(asFinding);
  return {
    findings,
    silenced: all.length - findings.length,
    idle: idle.sort(byPlace),
    faults: faults.map((own) => own.filter((fault) => !isSilenced(fault))),
  };
}
