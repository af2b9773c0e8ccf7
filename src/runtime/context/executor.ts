import { ownBean, type Bean } from '../beans/bean';
import { SpringException } from '../process/exceptions';
import { LIMITS, run } from '../process/run';
import { perform, type Task } from '../process/task';
import { SimulatedThread } from '../process/thread';
import { park, startThread } from '../process/threading';
import { Pool, POOL_TYPE } from './pool';

export const EXECUTOR = 'applicationTaskExecutor';

const BOOT_SETTINGS = { prefix: 'task-', coreSize: 8, coreTimesOut: true };

interface Worker {
  thread: SimulatedThread;
  /** Absent while the thread is idle. */
  next?: Task<unknown>;
}

/** ThreadPoolTaskExecutor. Its threads are not daemons, so they keep the process up. */
export class TaskExecutor extends Pool {
  prefix = '';
  coreSize = 1;
  maxSize = Infinity;
  queueCapacity = Infinity;
  keepAliveMillis = 60_000;
  coreTimesOut = false;
  acceptsAfterClose = false;
  /** Whether destruction lets the tasks go on, and how long it then waits for the threads. */
  finishesTasks = false;
  terminationMillis = 0;
  readonly queue: Task<unknown>[] = [];
  /** The one that has been idle for longest comes first among the idle. */
  readonly workers = new Set<Worker>();
  /** Hears of each queued task that destruction drops. */
  onDropped?(task: Task<unknown>): Task;
  #started = 0;

  /** ThreadPoolExecutor#execute. Beyond the core size, a thread is added only if the queue is full. */
  execute(task: Task<unknown>): void {
    const { size } = this.workers;
    const idle = [...this.workers].find(({ next }) => !next);
    const isFull = !idle && this.queue.length >= this.queueCapacity;
    if (this.isShutDown || (isFull && size >= this.maxSize)) {
      const problem = this.isShutDown ? 'The pool is shut down' : 'The pool is full';
      const cause = new SpringException('RejectedExecutionException', problem);
      throw new SpringException('TaskRejectedException', problem, cause);
    }
    if (size < (this.coreSize || 1) || isFull) this.#addWorker(task);
    else if (idle) this.#assign(idle, task);
    else this.queue.push(task);
  }

  protected override get stopsLate(): boolean {
    return this.acceptsAfterClose || this.finishesTasks;
  }

  override *destroy(): Task {
    this.isShutDown = true;
    if (!this.finishesTasks) {
      super.destroy();
      for (const task of this.queue.splice(0)) yield* this.onDropped?.(task) ?? [];
    }
    if (this.terminationMillis) yield park(this.terminationMillis, () => !this.workers.size);
  }

  #assign(worker: Worker, task?: Task<unknown>): void {
    const { thread } = worker;
    worker.next = task && this.runTask(task, this.tryBegin());
    if (task) this.busy.add(thread);
    // The tasks that an endless loop hands over are part of that loop.
    if (run.thread !== thread) thread.waits = run.thread.waits > LIMITS.waits ? Infinity : 0;
  }

  #addWorker(task?: Task<unknown>): void {
    const worker: Worker = { thread: new SimulatedThread(this.prefix + ++this.#started) };
    this.workers.add(worker);
    this.#assign(worker, task);
    startThread(worker.thread, () => perform('A task', this.#work(worker)));
  }

  /** ThreadPoolExecutor#runWorker. An exception ends the thread, and a new one takes its place. */
  *#work(worker: Worker): Task {
    const timesOut = (): boolean => this.coreTimesOut || this.workers.size > this.coreSize;
    try {
      do {
        if (worker.next) yield* worker.next;
        worker.thread.interrupted = false;
        this.workers.delete(worker);
        this.workers.add(worker);
        this.#assign(worker, this.queue.shift());
        const isWanted = (): boolean => !!worker.next || this.isShutDown;
        if (!isWanted()) yield park(timesOut() ? this.keepAliveMillis : Infinity, isWanted);
      } while (worker.next || !(this.isShutDown || timesOut()));
    } catch (error) {
      if (!this.isShutDown || this.queue.length) this.#addWorker();
      throw error;
    } finally {
      this.workers.delete(worker);
    }
  }
}

/** TaskExecutionAutoConfiguration */
export function bootExecutor(executor = new TaskExecutor()): Bean {
  Object.assign(executor, BOOT_SETTINGS);
  return { ...ownBean(EXECUTOR, executor, POOL_TYPE), destroyMethod: 'destroy' };
}
