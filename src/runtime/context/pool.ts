import type { BeanClass } from '../beans/definitions';
import { run } from '../process/run';
import type { Task } from '../process/task';
import type { SimulatedThread } from '../process/thread';
import { interrupt, park } from '../process/threading';
import type { ApplicationEvent } from './events';
import { STOP_WITH_CALLBACK } from './lifecycle';

const POOL_PHASE = 2 ** 30 - 1;

/** What makes a context start, stop and notify a pool's bean. */
export const POOL_TYPE = {
  supertypes: ['SmartLifecycle', 'Lifecycle', 'ApplicationListener', 'ApplicationContextAware'],
  listensTo: 'ContextClosedEvent',
  asRunnable: (callback) => callback,
} satisfies Partial<BeanClass>;

/** ExecutorConfigurationSupport: how a pool of threads follows the life of its context. */
export class Pool {
  /** It takes no more tasks. */
  isShutDown = false;
  /** The threads that have a task, whether or not they have begun it. */
  protected readonly busy = new Set<SimulatedThread>();
  #closing = false;
  onClose?(): void;
  #context?: unknown;
  #paused = false;
  #executing = 0;
  #onIdle?: () => void;

  setApplicationContext(context: unknown): void {
    this.#context = context;
  }

  /** Whether it goes on as it is through a close, until it is destroyed. */
  protected get stopsLate(): boolean {
    return false;
  }

  /** Whether a close has ended any pause. */
  get #isReleased(): boolean {
    return this.#closing && (!this.stopsLate || this.isShutDown);
  }

  getPhase(): number {
    return POOL_PHASE;
  }

  isRunning(): boolean {
    return !this.#paused;
  }

  start(): void {
    this.#paused = false;
  }

  /** A stop waits for the tasks that have begun, and holds the others back. */
  [STOP_WITH_CALLBACK](callback: () => void): void {
    if (this.#closing && this.stopsLate) return callback();
    this.#paused = true;
    this.#onIdle = this.#executing ? callback : void callback();
  }

  onApplicationEvent(closed: ApplicationEvent): void {
    if (closed.getSource() !== this.#context) return;
    this.#closing = true;
    this.onClose?.();
  }

  /** Destruction interrupts the tasks, and does not wait. */
  destroy(): Task | void {
    this.isShutDown = true;
    for (const thread of this.busy) interrupt(thread);
  }

  /** Counts a task as begun, if the pool may begin one. */
  tryBegin(): boolean {
    const mayBegin = !this.#paused || this.#isReleased || this.isShutDown;
    if (mayBegin) this.#executing++;
    return mayBegin;
  }

  /** ExecutorLifecycleDelegate: runs a task on the current thread. */
  *runTask(task: Task<unknown>, hasBegun = this.tryBegin()): Task {
    const { thread } = run;
    this.busy.add(thread);
    if (!hasBegun) {
      const isReleased = (): boolean => run.behaviour.closeReleasesHeldTasks && this.#isReleased;
      yield park(Infinity, () => !this.#paused || thread.interrupted || isReleased());
      this.#executing++;
    }
    try {
      yield* task;
    } finally {
      this.busy.delete(thread);
      if (!--this.#executing) this.#onIdle = void this.#onIdle?.();
    }
  }
}
