import { memo } from '../../java/memo';
import { fieldOf } from '../../java/source/field-access';
import { has, type Field, type JavaMethod } from '../../java/source/model';
import { descendants } from '../../java/source/syntax';
import type { Bean } from '../beans/bean';
import { assignmentsTo, hasInitialValue } from '../reach/fields';
import { atSites, departureOf, isUnavoidable, mayBeCaught } from '../reach/search';
import { byBean, type Reached, type Timeline } from '../reach/timeline';
import { callerName, finding, hereOrThrough, warningIf, type Fault } from './finding';
import { failureAt } from './stops';

const AWARE_SETTER =
  /^set(ApplicationContext|BeanFactory|Environment|ApplicationEventPublisher|ResourceLoader)$/;

const comparedWithNull = memo((method: JavaMethod): (Field | undefined)[] =>
  descendants(method.body!.syntax).flatMap(({ type, children }) =>
    type === 'binary_expression' && children.some((each) => each.type === 'null_literal')
      ? children.map((each) => fieldOf(each, method))
      : [],
  ),
);

/** Finds the calls on a static field that starts out null, and that the method does not check. */
const STATIC_USES = atSites((site) => {
  const field = site.receiverField;
  const startsNull =
    field && has(field, 'static') && !has(field, 'final') && !hasInitialValue(field);
  return startsNull && !comparedWithNull(site.frame.method).includes(field) && field;
});

/** The bean whose creation, and nothing else, sets the field. */
function holderOf(field: Field, { graph }: Timeline): Bean | undefined {
  const bean = graph.soleBeanOf(field.owner);
  const setters = assignmentsTo(field).filter(({ value }) => value.type !== 'null_literal');
  const isCalledBySpring = ({ method }: { method: JavaMethod }): boolean =>
    !has(method, 'static') &&
    (method.name === 'constructor' ||
      AWARE_SETTER.test(method.name) ||
      [...bean!.shape.setters.values()].includes(method) ||
      bean!.shape.hooks.some(
        ({ kind, chain }) => /construct|init/.test(kind) && chain[0] === method,
      ));
  return bean && setters.length && setters.every(isCalledBySpring) ? bean : undefined;
}

/** Whether something makes Spring create the holder before it runs the code. */
function isSurelyEarlier(holder: Bean, { from }: Reached<Field>, timeline: Timeline): boolean {
  const stage = timeline.prediction.created.get(holder);
  return stage !== from.step.stage || !from.creates || timeline.graph.needs(from.bean, holder);
}

function judge(hit: Reached<Field>, timeline: Timeline): Fault | [] {
  const { from, value: field } = hit;
  const holder = holderOf(field, timeline);
  if (!holder || holder === from.bean) return [];
  const state = timeline.stateAt(holder, from.index);
  if (state === 'unfinished' || (state === 'ready' && isSurelyEarlier(holder, hit, timeline)))
    return [];

  const name = `${field.owner.name}.${field.name}`;
  const use = `${callerName(from)} uses ${name} ${hereOrThrough(hit)}`;
  const fix = `Inject what you need, or add @DependsOn("${holder.name}") to ${from.bean.name}.`;
  if (state === 'ready') {
    // The owner relies on it to put the holder first, which it does not do.
    const hasOrder = holder.shape.type.order !== undefined;
    return finding('static-holder-not-set', departureOf(hit), {
      severity: warningIf(hasOrder && isUnavoidable(hit)),
      message: `${use}. That works only while ${holder.name} happens to be created before ${from.bean.name}, which a new name or another packaging can change.${hasOrder ? ` @Order on ${field.owner.name} has no say in it.` : ''}`,
      fix,
    });
  }
  const when = timeline.creationOf(holder) ? 'comes later' : 'startup does not create';
  // A library's bean may ask for the holder earlier, so this is never certain.
  return finding('static-holder-not-set', departureOf(hit), {
    severity: warningIf(!hit.guarded || (hit.path.length <= 2 && !mayBeCaught(hit))),
    message: `${use}, while it is still null: it is set by the bean ${holder.name}, which ${when}.`,
    fix,
    stop: failureAt(hit, `${name} is still null in ${callerName(from)}`, timeline),
  });
}

export function staticHolderNotSet(timeline: Timeline): Fault[] {
  return byBean(timeline.reached(STATIC_USES)).flatMap((own) => {
    const faults = own.flatMap((hit) => judge(hit, timeline));
    const warnings = faults.filter(({ severity }) => severity === 'warning');
    return warnings.find(({ stop }) => stop) ?? warnings[0] ?? faults[0] ?? [];
  });
}
