import { isAsync, isRunner } from '../../java/spring/hooks';
import { distanceOf, isUnavoidable } from '../reach/search';
import type { Invocation, Reached, Timeline } from '../reach/timeline';
import { WAITS, type Wait } from '../reach/waits';
import { callerName, errorIf, finding, type Fault } from './finding';
import { isSurelyInvoked, stopIn } from './stops';

function consequence({ step, index }: Invocation, { prediction, portOpens }: Timeline): string {
  const { web, webIsGuess } = prediction.application;
  if (step.stage === 'running') return 'main() never returns';
  if (web === 'none' || webIsGuess) return 'Nothing after it runs';
  return index > portOpens
    ? 'The port is open, but the application never becomes ready'
    : 'The port never opens';
}

function judge(hit: Reached<Wait>, timeline: Timeline): Fault {
  const { from, value: wait } = hit;
  const { hook, step, creates, index } = from;
  const hasServer = timeline.prediction.application.web !== 'none';
  // Without a web server, a runner that never returns may be the whole program.
  const mayBeMeant = !hasServer && !!hook && (isRunner(hook) || step.stage === 'ready');
  const endless = wait.endless && isUnavoidable(hit) && !(hook && !creates && isAsync(hook));
  // A wait that a shutdown ends is then how such a program stays up, unless it holds up another hook.
  const isMeant =
    mayBeMeant &&
    !wait.endless &&
    !timeline.invocations.some((each) => each.hook && each.index > index);
  const certain = endless && !mayBeMeant && isSurelyInvoked(from, timeline);
  if (certain) step.remarks = [...new Set([...(step.remarks ?? []), 'never returns' as const])];

  const claim = `${callerName(from)} ${endless ? 'never returns' : 'may never return'}`;
  const result = consequence(from, timeline);
  const then = endless ? result : `Then ${result[0].toLowerCase()}${result.slice(1)}`;
  return finding('blocks-startup', hit.site, {
    severity: isMeant ? 'note' : errorIf(certain),
    message: `${claim}: ${wait.why}. ${then}.`,
    fix: 'Run it on a thread of its own that a SmartLifecycle starts and stops, or give it a time limit.',
    guide:
      hasServer && index < timeline.portOpens
        ? '/docs/guides/process-up-port-closed#diagnose'
        : undefined,
    stop:
      step.stage === 'running'
        ? undefined
        : stopIn(from, { outcome: 'hangs', certain, cause: claim }),
  });
}

export function blocksStartup(timeline: Timeline): Fault[] {
  // Far from the hook, a wait that has a condition or a way to end is mostly meant.
  const counts = (hit: Reached<Wait>): boolean =>
    distanceOf(hit) <= 1 || (hit.value.endless && !hit.guarded);
  return timeline
    .reached(WAITS)
    .filter(counts)
    .map((hit) => judge(hit, timeline));
}
