import { keepNames } from '../process/exceptions';
import { run } from '../process/run';
import * as events from './events';

keepNames(events);

/** The interfaces of event classes, for which JavaScript has no place of its own. */
export const interfacesOf = new WeakMap<object, string[]>();

/** One publication of an event, on its way up through the contexts. */
export class Publication {
  readonly name: string;
  readonly types = ['ApplicationEvent'];

  constructor(
    readonly event: object,
    private recorded = false,
  ) {
    for (let type = event; (type = Object.getPrototypeOf(type));) {
      this.types.push(type.constructor.name, ...(interfacesOf.get(type.constructor) ?? []));
    }
    this.name = Object.getPrototypeOf(event)?.constructor.name;
    if (event instanceof events.AvailabilityChangeEvent) {
      const kind = event.getState() in events.LivenessState ? 'LivenessState' : 'ReadinessState';
      this.name = `${kind}.${event.getState()}`;
      this.types.push(`AvailabilityChangeEvent<${kind}>`);
    }
  }

  record(): void {
    if (!this.recorded) run.record({ kind: 'event', event: this.name });
    this.recorded = true;
  }
}
