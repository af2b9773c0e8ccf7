import { isA, ownBean, type Bean, type Invocation } from '../beans/bean';
import type { BeanFactory, BeanPostProcessor } from '../beans/bean-factory';
import { invoke } from '../beans/invocation';
import type { Task } from '../process/task';
import type { ApplicationEvent } from './events';
import { listenerOf, multicast, type Listener } from './multicaster';
import { Publication } from './publication';

/** A listener is known by its object, so a bean's proxy replaces the bare bean, at the end. */
function enlist(listeners: Map<object, Listener> | undefined, listener: Listener): void {
  const { target, exposed = listener } = listener.bean ?? {};
  if (target && target !== exposed) listeners?.delete(target);
  listeners?.set(exposed, listener);
}

const isListener = ({ type }: Bean): boolean => isA(type, 'ApplicationListener');

interface PublishingContext {
  factory: BeanFactory;
  parent?: { events: ContextEvents };
  assertActive(): void;
}

/** A context's listeners and its side of publishing. */
export class ContextEvents {
  /** Everything ever added, destroyed beans included. These hear of a failed refresh. */
  everAdded: Listener[] = [];
  /** The multicaster's listeners. It exists only once the post-processors do. */
  current?: Map<object, Listener>;
  /** ApplicationListener beans, which an event creates if they do not exist yet. */
  readonly #definitions = new Set<string>();
  #buffered?: Publication[] = [];

  /** ApplicationListenerDetector: a listener takes its place when it finishes initialising. */
  readonly detector: BeanPostProcessor = {
    after: (bean) => {
      if (bean.scope !== 'prototype' && isListener(bean)) this.add(listenerOf({ ...bean }));
    },
    // It is given the bare object, so a proxy stays on the list.
    disposal: (bean) =>
      isListener(bean) &&
      (() => {
        this.current?.delete(bean.target);
        this.#definitions.delete(bean.name);
      }),
  };

  constructor(private readonly context: PublishingContext) {}

  add(listener: Listener): void {
    this.everAdded.push(listener);
    enlist(this.current, listener);
  }

  /** Adds one of Spring's own listeners, which ignores the events of child contexts. */
  onOwn(event: string, react: () => Task | void, order?: number): void {
    const onApplicationEvent = (heard: ApplicationEvent): Task | void =>
      heard.getSource() === this.context.factory.applicationContext ? react() : undefined;
    this.add(listenerOf(ownBean(event, { onApplicationEvent }, { listensTo: event, order })));
  }

  /** EventListenerMethodProcessor */
  addListenerMethods(): void {
    for (const { name, type } of this.context.factory.registry.definitions.values()) {
      for (const method of type.eventListeners ?? []) {
        this.add({ ...method, name, invoke: (invocation) => this.#invokeMethod(name, invocation) });
      }
    }
  }

  /** ApplicationListenerMethodAdapter. What the method returns is published in its turn. */
  *#invokeMethod(name: string, invocation: Invocation): Task {
    this.context.assertActive();
    const bean = yield* this.context.factory.get(name, `it listens for ${invocation.event}`);
    const results = [(yield* invoke(bean, invocation)) ?? []].flat();
    for (const event of results) yield* this.publish(new Publication(event));
  }

  /** AbstractApplicationContext#registerListeners */
  *open(): Task {
    const buffered = this.#buffered ?? [];
    for (const listener of this.everAdded) enlist(this.current, listener);
    const definitions = this.context.factory.registry.ofType('ApplicationListener');
    for (const { name } of definitions) this.#definitions.add(name);
    this.#buffered = undefined;
    for (const publication of buffered) yield* this.#deliver(publication);
  }

  /** AbstractApplicationContext#publishEvent: here first, then up, and never down. */
  *publish(publication: Publication): Task {
    if (this.#buffered) this.#buffered.push(publication);
    else if (this.current) yield* this.#deliver(publication);
    if (this.context.parent) yield* this.context.parent.events.publish(publication);
  }

  /** AbstractApplicationEventMulticaster#retrieveApplicationListeners */
  *#deliver(publication: Publication): Task {
    const { factory } = this.context;
    const listeners = new Map(this.current);
    publication.record();
    for (const name of [...this.#definitions]) {
      const { listensTo = 'ApplicationEvent' } = factory.registry.definitions.get(name)!.type;
      if (publication.types.includes(listensTo)) {
        const bean = yield* factory.get(name, `it listens for ${publication.name}`, true);
        enlist(listeners, listenerOf(bean));
      } else {
        // Spring looks the bean up all the same, which can make its proxy early.
        factory.earlyReference(name);
      }
    }
    yield* multicast(publication, [...listeners.values()]);
  }
}
