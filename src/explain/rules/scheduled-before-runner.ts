import type { Present } from '../../java/source/annotations';
import type { Field } from '../../java/source/model';
import { injectionMark } from '../../java/spring/injection';
import { scheduledMethods } from '../reach/callbacks';
import { assignmentsTo, fieldUses, hasInitialValue } from '../reach/fields';
import { departureOf, distanceOf } from '../reach/search';
import { frameIn, type Invocation, type Timeline } from '../reach/timeline';
import { callerName, finding, hereOrThrough, nameOf, type Fault } from './finding';
import { enables } from './switches';

/** Scheduling starts on ContextRefreshedEvent, and these stages come after it. */
const isLate = ({ step }: Invocation): boolean => /^(started|runners|ready)$/.test(step.stage);

function startsAtOnce(schedule: Present): boolean {
  const delay = schedule.attribute('initialDelay', 'initialDelayString')?.syntax.text ?? '0';
  return !schedule.attribute('cron') && /^"?0L?"?$/.test(delay);
}

const startsNull = (field: Field): boolean =>
  !hasInitialValue(field) && !/^[a-z]+$/.test(field.type) && !injectionMark(field, field.owner);

/** The fields that stay null until a runner or a late listener sets them, each with that hook. */
function fieldsSetLate(timeline: Timeline): Map<Field, Invocation> {
  const candidates = [...timeline.prediction.created.keys()]
    .flatMap(({ type: { source } }) => source?.fields ?? [])
    .filter((field) => startsNull(field) && !field.modifiers.includes('final'));
  const writes = timeline
    .reached(fieldUses(candidates))
    .filter(({ value }) => value.kind === 'write');
  const setEarly = new Set(
    writes.filter(({ from }) => !isLate(from)).map(({ value }) => value.field),
  );
  const late = writes.filter(
    ({ value: { field }, site }) =>
      !setEarly.has(field) &&
      assignmentsTo(field).every(({ method }) => method === site.frame.method),
  );
  return new Map(late.map(({ value, from }) => [value.field, from]));
}

export function scheduledBeforeRunner(timeline: Timeline): Fault[] {
  const { prediction } = timeline;
  const tasks = [...prediction.created.keys()].flatMap((bean) =>
    scheduledMethods(bean).flatMap(({ method, schedule }) =>
      startsAtOnce(schedule) ? frameIn(bean, method) : [],
    ),
  );
  if (
    !tasks.length ||
    !timeline.invocations.some(isLate) ||
    !enables(prediction, 'EnableScheduling')
  )
    return [];
  const setLate = fieldsSetLate(timeline);
  const uses = fieldUses(setLate.keys());
  return tasks.flatMap((task) => {
    const hits = setLate.size ? timeline.search(uses, task) : [];
    // A task that checks or sets the field is prepared to find it null.
    const handled = hits.filter(({ value: { kind } }) => kind === 'check' || kind === 'write');
    const hit = hits.find(
      (each) =>
        !each.guarded &&
        distanceOf(each) <= 2 &&
        !handled.some(({ value }) => value.field === each.value.field),
    );
    if (!hit) return [];
    const { field } = hit.value;
    return finding('scheduled-before-runner', departureOf(hit), {
      severity: 'warning',
      message: `The scheduled method ${nameOf(task.method)} reads ${field.name} ${hereOrThrough(hit)}, which is null until ${callerName(setLate.get(field)!)} sets it. Scheduling starts before that is called.`,
      fix: `Set ${field.name} in a @PostConstruct method, or let the task return until it is set.`,
    });
  });
}
