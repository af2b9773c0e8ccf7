import { run, perRun } from '../../runtime/process/run';
import type { SimulatedThread } from '../../runtime/process/thread';
import { park } from '../../runtime/process/threading';
import type { Calling } from './calls';
import type { Value } from './library-classes';
import { throwNullPointer } from './throwables';

export interface Monitor {
  owner?: SimulatedThread;
  /** How often the owner has entered it. */
  holds: number;
  /** The threads in `wait`, the longest waiting first. */
  waiting: Set<SimulatedThread>;
}

const monitors = perRun(() => new Map<Value, Monitor>());

export function monitorOf(object: Value): Monitor {
  if (!monitors().has(object)) monitors().set(object, { holds: 0, waiting: new Set() });
  return monitors().get(object)!;
}

export function* enterMonitor(object: Value, ifNull?: string): Calling<void> {
  const monitor = monitorOf(object ?? throwNullPointer(ifNull));
  while (monitor.owner && monitor.owner !== run.thread) yield park(Infinity, () => !monitor.owner);
  monitor.owner = run.thread;
  monitor.holds++;
}

export function exitMonitor(object: Value): void {
  const monitor = monitorOf(object);
  if (!--monitor.holds) monitor.owner = undefined;
}
