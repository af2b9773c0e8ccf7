import type { Context } from './context';
import { resolve } from './dependencies';
import type { Environment } from './environment';
import { IllegalArgumentException } from './errors';
import { ContextStartedEvent, ContextStoppedEvent } from './events';
import { startBeans, stopBeans } from './lifecycle';
import { run } from './run';
import { during, perform, performNow, type Awaitable, type Task } from './task';

export type Class<T = unknown> = abstract new (...args: never[]) => T;

const contexts = new WeakMap<ApplicationContext, Context>();

export function contextBehind(facade: ApplicationContext): Context {
  return contexts.get(facade) ?? run.refuse('That object is no ApplicationContext.');
}

/** What a program sees of a context. A call needs `await` only if it reaches an `async` hook. */
export class ApplicationContext {
  readonly #context: Context;

  constructor(context: Context) {
    this.#context = context;
    contexts.set(this, context);
  }

  getEnvironment = (): Environment => this.#context.environment;
  getParent = (): ApplicationContext | null => this.#context.parent?.facade ?? null;
  isActive = (): boolean => this.#context.active;
  isRunning = (): boolean => this.#context.active && this.#context.running;
  start = (): Awaitable<void> => perform('start()', this.#change(true));
  stop = (): Awaitable<void> => perform('stop()', this.#change(false));
  close = (): Awaitable<void> =>
    perform('close()', during(run, 'stage', 'shutdown', this.#context.close()), true);

  getBean<T>(wanted: Class<T> | string): T {
    const context = this.#context;
    context.assertActive();
    return typeof wanted === 'string'
      ? (performNow('getBean()', context.factory.get(wanted, 'getBean asks for it')).exposed as T)
      : (performNow('getBean()', resolve({ context }, { type: wanted.name })) as T);
  }

  publishEvent(event: object): Awaitable<void> {
    if (event == null) throw new IllegalArgumentException('An event cannot be null');
    return perform('publishEvent()', this.#context.publish(event));
  }

  *#change(starts: boolean): Task {
    this.#context.assertActive();
    yield* starts ? startBeans(this.#context, false) : stopBeans(this.#context);
    yield* this.#context.publish(new (starts ? ContextStartedEvent : ContextStoppedEvent)(this));
  }
}
