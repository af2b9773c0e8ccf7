import { IllegalArgumentException, SpringException } from '../../runtime/process/exceptions';
import { run } from '../../runtime/process/run';
import { SimulatedThread } from '../../runtime/process/thread';
import { interrupt, startThread, block } from '../../runtime/process/threading';

/** `java.lang.Thread` on the simulated clock. Await whatever blocks in Java. */
export class Thread {
  #thread: SimulatedThread;
  /** Absent once the thread has been started. */
  #body?: () => unknown;

  constructor(body: () => unknown, name = 'Thread') {
    this.#body = body;
    this.#thread = new SimulatedThread(name);
    this.#thread.daemon = run.thread.daemon;
  }

  static currentThread(): Thread {
    const handle = new Thread(() => {});
    handle.#thread = run.thread;
    handle.#body = undefined;
    return handle;
  }

  static sleep(millis: number): Promise<void> {
    if (!(millis >= 0)) throw new IllegalArgumentException(`Cannot sleep for ${millis} ms`);
    return block(millis);
  }

  start(): void {
    if (!this.#body) {
      throw new SpringException('IllegalThreadStateException', 'The thread was started before');
    }
    startThread(this.#thread, this.#body);
    this.#body = undefined;
  }

  join(millis = 0): Promise<void> {
    return block(millis || Infinity, () => !this.isAlive());
  }

  interrupt(): void {
    interrupt(this.#thread);
  }

  isInterrupted(): boolean {
    return this.#thread.interrupted;
  }

  isAlive(): boolean {
    return run.threads.has(this.#thread);
  }

  setDaemon(daemon: boolean): void {
    this.#thread.daemon = daemon;
  }

  getName(): string {
    return this.#thread.name;
  }
}

export class CountDownLatch {
  #count: number;

  constructor(count: number) {
    this.#count = count;
  }

  countDown(): void {
    this.#count--;
  }

  /** Whether the count reached zero in time. */
  async await(millis = Infinity): Promise<boolean> {
    await block(millis, () => this.#count <= 0);
    return this.#count <= 0;
  }
}
