import { ownBean, type Bean } from './bean';
import { LivenessState, ReadinessState, type AvailabilityChangeEvent } from './events';

/** ApplicationAvailabilityBean: a listener like any other, with fallbacks until the first event. */
export function availabilityBean(): Bean {
  let liveness: string = LivenessState.BROKEN;
  let readiness: string = ReadinessState.REFUSING_TRAFFIC;
  const target = {
    getLivenessState: () => liveness,
    getReadinessState: () => readiness,
    onApplicationEvent(event: AvailabilityChangeEvent): void {
      if (event.getState() in LivenessState) liveness = event.getState();
      else readiness = event.getState();
    },
  };
  const supertypes = ['ApplicationAvailability', 'ApplicationListener'];
  const listensTo = 'AvailabilityChangeEvent';
  return ownBean('applicationAvailability', target, { supertypes, listensTo });
}
