import { run } from '../../../runtime/process/run';
import { interrupt, park } from '../../../runtime/process/threading';
import { call, type Calling } from '../../vm/calls';
import { lambda } from '../../vm/lambdas';
import type { Value } from '../../vm/library-classes';
import { newThrowable, nonNull } from '../../vm/throwables';
import { cancel, type FutureTask } from './future';
import type { Thread } from './thread';

interface Queued {
  runnable: Value;
  due: number;
  /** Of a repeating task, when it is next due after this run. */
  next?(due: number): number;
}

interface Worker {
  thread: Thread;
  isIdle: boolean;
}

export interface PoolSettings {
  /** Infinity for a pool that starts a thread whenever none is idle. */
  size: number;
  /** How long a thread waits for work before it ends. */
  keepAliveMillis: number;
  threadFactory: Value;
  /** Its tasks all go through the queue, as they may have a delay. */
  schedules?: boolean;
}

/** What ThreadPoolExecutor and ScheduledThreadPoolExecutor do, with a queue that has no limit. */
export class ThreadPool {
  state: 'running' | 'shutdown' | 'stopped' = 'running';
  private readonly workers = new Set<Worker>();
  private queue: Queued[] = [];

  constructor(private readonly settings: PoolSettings) {}

  get isTerminated(): boolean {
    return this.state !== 'running' && !this.workers.size;
  }

  *execute(runnable: Value, delay = 0, next?: Queued['next']): Calling<void> {
    const task = { runnable: nonNull(runnable), due: run.now + Math.max(delay, 0), next };
    if (this.state !== 'running') throw newThrowable('RejectedExecutionException');
    const { size, schedules } = this.settings;
    const idle = [...this.workers].filter(({ isIdle }) => isIdle).length;
    const needsThread = size === Infinity ? idle <= this.queue.length : this.workers.size < size;
    if (schedules || !needsThread) this.enqueue(task);
    if (needsThread) yield this.addWorker(schedules ? undefined : task);
  }

  /** Repeating tasks end. The others still run, even those that are not due yet. */
  shutdown(): void {
    if (this.state === 'running') this.state = 'shutdown';
    for (const { runnable, next } of this.queue) if (next) cancel(runnable, false);
    this.queue = this.queue.filter(
      ({ runnable }) => !this.settings.schedules || !(runnable as FutureTask).result,
    );
  }

  /** Gives the tasks that never began. */
  shutdownNow(): Value[] {
    this.state = 'stopped';
    for (const { thread, isIdle } of this.workers) if (!isIdle) interrupt(thread.simulated);
    return this.queue.splice(0).map(({ runnable }) => runnable);
  }

  private enqueue(task: Queued): void {
    this.queue.splice(this.queue.findLastIndex(({ due }) => due <= task.due) + 1, 0, task);
  }

  private *addWorker(first?: Queued): Calling<void> {
    const body = lambda('Runnable', () => this.work(worker, first));
    const worker: Worker = {
      thread: yield call(this.settings.threadFactory, 'newThread(Runnable)', body),
      isIdle: false,
    };
    this.workers.add(worker);
    yield call(worker.thread, 'start()');
  }

  private *take(worker: Worker): Calling<Queued | undefined> {
    const deadline = run.now + this.settings.keepAliveMillis;
    worker.isIdle = true;
    for (;;) {
      const [head] = this.queue;
      const { state } = this;
      if (head && head.due <= run.now) break;
      if ((!head && state !== 'running') || run.now >= deadline) return undefined;
      yield park(
        Math.min(head?.due ?? Infinity, deadline) - run.now,
        () => this.queue[0] !== head || this.state !== state,
      );
    }
    worker.isIdle = false;
    return this.queue.shift();
  }

  private *work(worker: Worker, first?: Queued): Calling<void> {
    let hasFailed = true;
    try {
      for (
        let task: Queued | undefined = first ?? (yield this.take(worker));
        task;
        task = yield this.take(worker)
      ) {
        run.thread.interrupted = this.state === 'stopped';
        yield call(task.runnable, 'run()');
        if (!task.next || task.runnable.result) continue;
        run.thread.waits++;
        if (this.state === 'running') this.enqueue({ ...task, due: task.next(task.due) });
        else cancel(task.runnable, false);
      }
      hasFailed = false;
    } finally {
      this.workers.delete(worker);
      // A task's exception ends its thread, and another takes its place.
      if (hasFailed && this.state !== 'stopped' && !run.refusal) yield this.addWorker();
    }
  }
}
