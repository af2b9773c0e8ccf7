import { invoke, isA, ownBean, type Bean } from './bean';
import type { Context } from './context';
import { isChecked, keepNames, SpringException } from './errors';
import * as events from './events';
import { groupBy, groupByRank, inAnyOrder, rankOf } from './order';
import type { Processor } from './post-processors';
import { run } from './run';
import { logFailure, nested, wrapFailure, type Task } from './task';
import type { Call, CallbackId } from './trace';

keepNames(events);

export interface Listener {
  name: string;
  method: string;
  events: string[];
  order?: number;
  /** Absent for an `@EventListener` method, whose bean is looked up for each event. */
  bean?: Bean;
}

const HOOKS = new Map<string, CallbackId>([
  ['ContextRefreshedEvent', 'context-refreshed-event'],
  ['ContextStartedEvent', 'context-started-event'],
  ['ApplicationStartedEvent', 'application-started-event'],
  ['ApplicationReadyEvent', 'application-ready-event'],
]);

/** The interfaces of event classes, for which JavaScript has no place of its own. */
export const interfacesOf = new WeakMap<object, string[]>();

/** One publication of an event, on its way up through the contexts. */
export class Publication {
  readonly name: string;
  readonly types = ['ApplicationEvent'];

  constructor(
    readonly event: object,
    private recorded = false,
  ) {
    for (let type = event; (type = Object.getPrototypeOf(type));) {
      this.types.push(type.constructor.name, ...(interfacesOf.get(type.constructor) ?? []));
    }
    this.name = Object.getPrototypeOf(event)?.constructor.name;
    if (event instanceof events.AvailabilityChangeEvent) {
      const kind = event.getState() in events.LivenessState ? 'LivenessState' : 'ReadinessState';
      this.name = `${kind}.${event.getState()}`;
      this.types.push(`AvailabilityChangeEvent<${kind}>`);
    }
  }

  record(): void {
    if (!this.recorded) run.record({ kind: 'event', event: this.name });
    this.recorded = true;
  }
}

export function listenerOf(bean: Bean): Listener {
  const { listensTo = 'ApplicationEvent' } = bean.type;
  return { name: bean.name, method: 'onApplicationEvent', events: [listensTo], bean };
}

/** SimpleApplicationEventMulticaster#multicastEvent: one stable sort, then one by one. */
export function* multicast(
  publication: Publication,
  listeners: Listener[],
  context?: Context,
  logsFailures = false,
): Task {
  const { event, name, types } = publication;
  const hook = HOOKS.get(name) ?? 'event-listener';
  const callOf = ({ name: bean, method }: Listener): Call => ({ hook, bean, method, event: name });
  const wrap = (error: unknown): unknown =>
    isChecked(error)
      ? new SpringException('UndeclaredThrowableException', 'A listener threw', error)
      : error;

  function* deliver(listener: Listener): Task<unknown> {
    const call = { ...callOf(listener), args: [event] };
    if (listener.bean) return yield* invoke(listener.bean, call);
    context!.assertActive();
    const bean = yield* context!.factory.get(listener.name, `it listens for ${name}`);
    // What an @EventListener method returns is published in its turn.
    for (const next of [(yield* invoke(bean, call)) ?? []].flat()) yield* context!.publish(next);
  }

  publication.record();
  const hearing = listeners.filter((listener) =>
    listener.events.some((each) => types.includes(each)),
  );
  for (const group of groupByRank(hearing, ({ bean, order }) => order ?? (bean && rankOf(bean)))) {
    // Reflection finds the methods of one class in no promised order.
    for (const tied of groupBy(group, ({ bean, name }) => bean ?? name).values()) {
      yield* inAnyOrder(tied, callOf, (listener) => {
        const task = wrapFailure(deliver(listener), wrap);
        return nested(logsFailures ? logFailure(task) : task);
      });
    }
  }
}

/** A listener is known by its object, so a bean's proxy replaces the bare bean, at the end. */
function enlist(listeners: Map<object, Listener> | undefined, listener: Listener): void {
  const { target, exposed = listener } = listener.bean ?? {};
  if (target && target !== exposed) listeners?.delete(target);
  listeners?.set(exposed, listener);
}

const isListener = ({ type }: Bean): boolean => isA(type, 'ApplicationListener');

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
  readonly detector: Processor = {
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

  constructor(private readonly context: Context) {}

  add(listener: Listener): void {
    this.everAdded.push(listener);
    enlist(this.current, listener);
  }

  /** Adds one of Spring's own listeners, which ignores the events of child contexts. */
  onOwn(event: string, react: () => Task | void, order?: number): void {
    const onApplicationEvent = (heard: events.ApplicationEvent): Task | void =>
      heard.getSource() === this.context.facade ? react() : undefined;
    this.add(listenerOf(ownBean(event, { onApplicationEvent }, { listensTo: event, order })));
  }

  /** AbstractApplicationContext#registerListeners */
  *open(): Task {
    const buffered = this.#buffered ?? [];
    for (const listener of this.everAdded) enlist(this.current, listener);
    const definitions = this.context.registry.ofType('ApplicationListener');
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
    const { factory, registry } = this.context;
    const listeners = new Map(this.current);
    publication.record();
    for (const name of [...this.#definitions]) {
      const { listensTo = 'ApplicationEvent' } = registry.definitions.get(name)!.type;
      if (publication.types.includes(listensTo)) {
        const bean = yield* factory.get(name, `it listens for ${publication.name}`, true);
        enlist(listeners, listenerOf(bean));
      } else {
        // Spring looks the bean up all the same, which can make its proxy early.
        factory.earlyReference(name);
      }
    }
    yield* multicast(publication, [...listeners.values()], this.context);
  }
}
