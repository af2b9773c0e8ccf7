import { isProperties } from '../../java/spring/components';
import { injectionAnnotations } from '../../java/spring/injection';
import type { Bean } from '../beans/bean';
import type { Timeline } from '../reach/timeline';
import { errorIf, finding, lombokFix, type Fault } from './finding';
import { failureToCreate } from './stops';
import { definesBeansInCode } from './unseen-beans';

/** No library has a bean of these types. */
const PLAIN_VALUE = /^(String|boolean|int|long|double|Boolean|Integer|Long|Double|Duration)$/;

function lostItsValue({ creator, parameters }: Bean, at: number): boolean {
  const { owner } = creator;
  const parameter = creator.parameters[at];
  return (
    parameters[at].lostAnnotation === 'Value' &&
    PLAIN_VALUE.test(parameter.type) &&
    !injectionAnnotations(parameter, owner, creator).isOptional &&
    // Boot binds the parameters of such a class itself.
    !isProperties(owner)
  );
}

/** Lombok leaves a field's `@Value` off the constructor's parameter, so Spring looks for a bean. */
export function valuesNotCopied(timeline: Timeline): Fault[] {
  const { beans, application } = timeline.prediction;
  return beans.flatMap((bean) => {
    const point = bean.parameters.find((_, at) => lostItsValue(bean, at));
    if (!point || timeline.graph.ofType(point.wanted.key).length) return [];
    const cause = `${bean.name} needs a bean of type ${point.wanted.key}, and there is none`;
    const stop = failureToCreate(bean, 'constructor', cause, timeline);
    const isAllRead = application.complete && application.hasBuild;
    return finding('missing-bean', point, {
      severity: errorIf(!!stop?.certain && isAllRead && !definesBeansInCode(timeline.prediction)),
      message: `${cause}: the constructor's parameter ${point.name} has no @Value.`,
      fix: lombokFix(point)!,
      stop,
    });
  });
}
