import type { Call, Explanation, Observation, Outcome, Source, Stage, Step } from '../trace';
import type { BootBehaviour, BootVersion } from '../versions';
import { causesOf } from './exceptions';
import { SimulatedThread } from './thread';

export interface ProcessOptions {
  boot?: BootVersion;
  /** The command line, already split. */
  args?: string[];
  /** As in application.properties. */
  properties?: Record<string, string>;
  /** Lowers or raises the limit on the length of the trace. */
  maxSteps?: number;
  /** Picks the index of the call that goes next where Spring leaves the order open. */
  pickTied?(tied: Call[], stepsSoFar: readonly Step[]): number;
  /** The program is compiled Java, which yields the result of each call. */
  yieldsCalls?: boolean;
  /** Finds the program's own line in an error's stack. */
  locate?(error: Error): Source | undefined;
}

/** A thread that passes `waits` is taken to loop for ever. Passing another ends the run. */
export const LIMITS = {
  beans: 20_000,
  calls: 10_000,
  depth: 250,
  steps: 200_000,
  threads: 200,
  waits: 500,
};

/** One simulated process: its threads, its clock and the trace so far. */
export class Run {
  readonly steps: Step[] = [];
  /** The live threads, the one that has gone longest without a turn first. */
  readonly threads = new Set<SimulatedThread>();
  /** Starts each shutdown hook that the program has added, and gives its thread. */
  readonly shutdownHooks: (() => SimulatedThread)[] = [];
  /** Whether `System.exit` has been called. */
  exiting = false;
  thread = new SimulatedThread('main');
  now = 0;
  stage: Stage = 'prepare';
  tieGroups = 0;
  refusal?: Outcome;

  constructor(
    readonly options: ProcessOptions,
    readonly behaviour: BootBehaviour,
  ) {}

  /** The current thread, which may not act while it is meant to be waiting. */
  running(): SimulatedThread {
    if (this.refusal) throw new Error('The run has ended.');
    if (this.thread.wait) this.refuse('A call that waits, such as Thread.sleep, needs await.');
    return this.thread;
  }

  /** When a thread can go on. Never, unless it is parked. */
  dueAt({ wait }: SimulatedThread): number {
    return wait?.over?.() ? this.now : (wait?.until ?? Infinity);
  }

  checkAwaited(): void {
    const { unawaited } = this.running();
    if (unawaited) this.refuse(`${unawaited} has to wait here, so it needs await.`);
  }

  record(what: Observation | Explanation, details?: Partial<Step>): void {
    const { name: thread, depth, tie } = this.running();
    const { maxSteps = LIMITS.steps } = this.options;
    if (this.steps.length >= maxSteps) this.refuse(`The run passed ${maxSteps} steps.`);
    if (depth > LIMITS.depth) {
      this.refuse(`Beans, hooks and events are nested more than ${LIMITS.depth} deep.`);
    }
    const place = { thread, stage: this.stage, depth, time: this.now, tie };
    this.steps.push(Object.assign(what, place, details));
  }

  /** Notes an exception that Spring logs or that ends a thread. */
  recordError(error: unknown, reason: string): void {
    this.record({ kind: 'error', error: causesOf(error, this.options.locate) }, { reason });
  }

  /** Ends the run. Code that catches the throw gets no further, as every later step throws too. */
  refuse(message: string): never {
    const error = new Error(message);
    this.refusal ??= { kind: 'refused', message, source: this.options.locate?.(error) };
    throw error;
  }
}

const NO_RUN = new Proxy({} as Run, {
  get() {
    throw new Error('This only works inside simulate(main).');
  },
});

/** Static calls such as `Thread.sleep` find their process here, so runs take turns. */
export let run: Run = NO_RUN;

export function activate(next = NO_RUN): void {
  run = next;
}

/** Stands for a static field: each run gets a value of its own, on first use. */
export function perRun<State>(create: () => State): () => State {
  const states = new WeakMap<Run, State>();
  return () => {
    if (!states.has(run)) states.set(run, create());
    return states.get(run)!;
  };
}
