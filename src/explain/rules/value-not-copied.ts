import type { Timeline } from '../reach/timeline';
import { errorIf, finding, lombokFix, type Fault } from './finding';
import { failureToCreate } from './stops';

/** No library has a bean of these types. */
const PLAIN_VALUE = /^(String|boolean|int|long|double|Boolean|Integer|Long|Double|Duration)$/;

/** Lombok leaves a field's `@Value` off the constructor's parameter, so Spring looks for a bean. */
export function valuesNotCopied(timeline: Timeline, mayHaveOtherBeans: () => boolean): Fault[] {
  const { beans, application } = timeline.prediction;
  return beans.flatMap((bean) => {
    const point = bean.parameters.find(
      ({ lostAnnotation, as, wanted }) =>
        lostAnnotation === 'Value' &&
        !as &&
        PLAIN_VALUE.test(wanted.key) &&
        !timeline.graph.ofType(wanted.key).length,
    );
    if (!point) return [];
    const cause = `${bean.name} needs a bean of type ${point.wanted.key}, and there is none`;
    const stop = failureToCreate(bean, 'constructor', cause, timeline);
    const isAllRead = application.complete && application.hasBuild;
    return finding('missing-bean', point, {
      severity: errorIf(!!stop?.certain && isAllRead && !mayHaveOtherBeans()),
      message: `${cause}: the constructor's parameter ${point.name} has no @Value.`,
      fix: lombokFix(point)!,
      stop,
    });
  });
}
