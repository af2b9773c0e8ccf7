import type { Call, Step } from '../trace';

/** A thread on the simulated clock. It keeps its turn until it waits. */
export class SimulatedThread {
  daemon = false;
  interrupted = false;
  /** It has called `System.exit`. */
  exited = false;
  depth = 0;
  tie?: Step['tie'];
  /** The innermost hook that the thread is in. */
  call?: Call;
  wait?: { until: number; over?(): boolean; resume(): void };
  /** A call that had to wait and that nothing has awaited yet. */
  unawaited?: string;
  /** How often the thread has waited since the step numbered `loopStart`. */
  waits = 0;
  loopStart = 0;
  /** Turns that a looping thread gets to notice what other threads have changed. */
  grace = 0;

  constructor(public name: string) {}
}
