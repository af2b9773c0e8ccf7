import { ownBean, type Bean } from '../beans/bean';
import type { Context } from '../context/context';
import { AvailabilityChangeEvent, LivenessState, ReadinessState } from '../context/events';
import type { Task } from '../process/task';

/** ApplicationAvailabilityBean: a listener like any other, with fallbacks until the first event. */
export class Availability {
  #liveness: string = LivenessState.BROKEN;
  #readiness: string = ReadinessState.REFUSING_TRAFFIC;

  getLivenessState = (): string => this.#liveness;
  getReadinessState = (): string => this.#readiness;

  onApplicationEvent(event: AvailabilityChangeEvent): void {
    if (event.getState() in LivenessState) this.#liveness = event.getState();
    else this.#readiness = event.getState();
  }
}

export function availabilityBean(): Bean {
  const supertypes = ['ApplicationAvailability', 'ApplicationListener'];
  const listensTo = 'AvailabilityChangeEvent';
  return ownBean('applicationAvailability', new Availability(), { supertypes, listensTo });
}

export function publishState(context: Context, state: LivenessState | ReadinessState): Task {
  return context.publish(new AvailabilityChangeEvent(context.facade, state));
}
