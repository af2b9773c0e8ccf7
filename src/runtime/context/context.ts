import type { BeanFactory, BeanPostProcessor } from '../beans/bean-factory';
import { DefaultBeanFactory } from '../beans/default-bean-factory';
import type { Caches } from '../beans/definitions';
import { createSingletons, notifySingletons } from '../beans/eager-singletons';
import { registerPostProcessors } from '../beans/post-processors';
import { Environment } from '../environment/environment';
import { IllegalStateException } from '../process/exceptions';
import { run } from '../process/run';
import { during, logFailure, type Task } from '../process/task';
import type { SimulatedThread } from '../process/thread';
import { ApplicationContext } from './application-context';
import { asyncProcessor, type AsyncSubmitter } from './async';
import { autoProxyCreator } from './auto-proxy';
import { registerClasses, type ContextClasses } from './configuration-classes';
import { ContextEvents } from './context-events';
import {
  ContextClosedEvent,
  ContextRefreshedEvent,
  ContextStartedEvent,
  ContextStoppedEvent,
} from './events';
import { EXECUTOR } from './executor';
import { LifecycleProcessor } from './lifecycle';
import { Publication } from './publication';
import { schedulingProcessor } from './scheduling';

export interface ContextDefinition extends ContextClasses {
  /** Without it, Boot's executor takes every `@Async` call. */
  submitAsync?: AsyncSubmitter;
}

const contexts = new WeakMap<ApplicationContext, Context>();

export function contextBehind(facade: ApplicationContext): Context {
  return contexts.get(facade) ?? run.refuse('That object is no ApplicationContext.');
}

/** AbstractApplicationContext */
export class Context {
  readonly facade: ApplicationContext = new ApplicationContext(this);
  readonly events: ContextEvents = new ContextEvents(this);
  readonly factory: BeanFactory;
  readonly #lifecycle: LifecycleProcessor;
  readonly #caches: Caches = { areReady: false };
  parent?: Context;
  lazyByDefault = false;
  active = false;
  closing = false;
  /** The thread that is in `refresh` or `close`, and so holds Spring's lock on both. */
  lockedBy?: SimulatedThread;

  constructor(environment = new Environment({})) {
    this.factory = new DefaultBeanFactory(environment, this.facade);
    this.#lifecycle = new LifecycleProcessor(this.factory);
    contexts.set(this.facade, this);
  }

  setParent(parent: Context): void {
    this.parent = parent;
    this.factory.parent = parent.factory;
  }

  /** For a child that Boot did not start, and that has no settings of its own. */
  inheritFrom(parent: Context): void {
    this.setParent(parent);
    this.factory.args = parent.factory.args;
    this.factory.environment = parent.factory.environment;
  }

  refresh(definition: ContextDefinition): Task {
    return this.#locked(this.doRefresh(definition));
  }

  close(): Task {
    return this.#locked(this.doClose());
  }

  #locked(task: Task): Task {
    return during<Context, 'lockedBy', void>(this, 'lockedBy', run.thread, task);
  }

  /** AbstractApplicationContext#refresh */
  protected *doRefresh(definition: ContextDefinition): Task {
    const { factory, events } = this;
    this.active = true;
    try {
      run.stage = 'post-processors';
      registerClasses(factory, definition, this.#caches);
      yield* registerPostProcessors(factory, events.detector, () =>
        this.#enabledProcessors(definition),
      );
      events.current = new Map();

      run.stage = 'web-server';
      yield* this.onRefresh?.() ?? [];

      run.stage = 'singletons';
      yield* events.open();
      // Boot's executor is also the bootstrap executor, so it outlives the other singletons.
      if (factory.registry.definitions.get(EXECUTOR)?.infrastructure) yield* factory.get(EXECUTOR);
      factory.frozen = true;
      yield* createSingletons(factory, this.lazyByDefault);

      run.stage = 'after-singletons';
      events.addListenerMethods();
      yield* notifySingletons(factory);

      run.stage = 'lifecycle';
      yield* this.#lifecycle.startBeans(true);

      run.stage = 'refreshed';
      yield* this.publish(new ContextRefreshedEvent(this.facade));
    } catch (error) {
      run.recordError(error, 'the refresh is cancelled');
      run.stage = 'failure';
      if (run.behaviour.stopsAfterFailedRefresh && this.#lifecycle.running) {
        yield* logFailure(this.#lifecycle.stopBeans());
      }
      yield* factory.singletons.destroyAll();
      this.active = false;
      throw error;
    }
  }

  /** Where a web application makes its server. */
  protected onRefresh?(): Task;

  /** The post-processors that the `@Enable` annotations add. */
  #enabledProcessors({ submitAsync }: ContextDefinition): BeanPostProcessor[] {
    const { enabled } = this.factory.registry;
    const scheduling = enabled.has('scheduling') ? [schedulingProcessor(this)] : [];
    const advises = enabled.has('caching') || enabled.has('transactions');
    const proxying = advises ? [autoProxyCreator(this.factory, this.#caches)] : [];
    const async = enabled.has('async') ? [asyncProcessor(this.factory, submitAsync)] : [];
    return [...proxying, ...async, ...scheduling];
  }

  /** AbstractApplicationContext#doClose. After a failed refresh there is nothing left to do. */
  protected *doClose(): Task {
    if (!this.active || this.closing) return;
    this.closing = true;
    yield* logFailure(this.publish(new ContextClosedEvent(this.facade)));
    yield* logFailure(this.#lifecycle.stopBeans());
    yield* this.factory.singletons.destroyAll();
    this.events.current = undefined;
    this.events.everAdded = [];
    this.active = false;
  }

  *start(): Task {
    this.assertActive();
    yield* this.#lifecycle.startBeans(false);
    yield* this.publish(new ContextStartedEvent(this.facade));
  }

  *stop(): Task {
    this.assertActive();
    yield* this.#lifecycle.stopBeans();
    yield* this.publish(new ContextStoppedEvent(this.facade));
  }

  isRunning(): boolean {
    return this.active && this.#lifecycle.running;
  }

  publish(event: object): Task {
    return this.events.publish(new Publication(event));
  }

  assertActive(): void {
    if (!this.active) throw new IllegalStateException('The context is closed or not yet refreshed');
  }
}
