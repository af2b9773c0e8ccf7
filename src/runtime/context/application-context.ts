import type { BeanFactory } from '../beans/bean-factory';
import { resolve } from '../beans/dependencies';
import type { Environment } from '../environment/environment';
import { IllegalArgumentException } from '../process/exceptions';
import { run } from '../process/run';
import { during, perform, performNow, type Awaitable, type Task } from '../process/task';

export type Class<T = unknown> = abstract new (...args: never[]) => T;

/** The side of a context that the facade hands its calls to. */
interface Delegate {
  factory: BeanFactory;
  parent?: { facade: ApplicationContext };
  active: boolean;
  isRunning(): boolean;
  assertActive(): void;
  start(): Task;
  stop(): Task;
  close(): Task;
  publish(event: object): Task;
}

/** What a program sees of a context. A call needs `await` only if it reaches an `async` hook. */
export class ApplicationContext {
  readonly #context: Delegate;

  constructor(context: Delegate) {
    this.#context = context;
  }

  getEnvironment = (): Environment => this.#context.factory.environment;
  getParent = (): ApplicationContext | null => this.#context.parent?.facade ?? null;
  isActive = (): boolean => this.#context.active;
  isRunning = (): boolean => this.#context.isRunning();
  start = (): Awaitable<void> => perform('start()', this.#context.start());
  stop = (): Awaitable<void> => perform('stop()', this.#context.stop());
  close = (): Awaitable<void> =>
    perform('close()', during(run, 'stage', 'shutdown', this.#context.close()), true);

  getBean<T>(wanted: Class<T> | string): T {
    const { factory } = this.#context;
    this.#context.assertActive();
    return typeof wanted === 'string'
      ? (performNow('getBean()', factory.get(wanted, 'getBean asks for it')).exposed as T)
      : (performNow('getBean()', resolve({ factory }, { type: wanted.name })) as T);
  }

  publishEvent(event: object): Awaitable<void> {
    if (event == null) throw new IllegalArgumentException('An event cannot be null');
    return perform('publishEvent()', this.#context.publish(event));
  }
}
