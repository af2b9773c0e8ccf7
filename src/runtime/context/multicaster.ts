import type { Bean, Invocation } from '../beans/bean';
import { invoke } from '../beans/invocation';
import { groupBy, groupByRank, inAnyOrder, rankOf } from '../beans/order';
import { isChecked, SpringException } from '../process/exceptions';
import { logFailure, nested, wrapFailure, type Task } from '../process/task';
import type { Call, CallbackId } from '../trace';
import type { Publication } from './publication';

export interface Listener {
  name: string;
  method: string;
  events: string[];
  order?: number;
  /** Absent for an `@EventListener` method, whose bean is looked up for each event. */
  bean?: Bean;
  invoke(invocation: Invocation): Task<unknown>;
}

const HOOKS = new Map<string, CallbackId>([
  ['ContextRefreshedEvent', 'context-refreshed-event'],
  ['ContextStartedEvent', 'context-started-event'],
  ['ApplicationStartedEvent', 'application-started-event'],
  ['ApplicationReadyEvent', 'application-ready-event'],
]);

export function listenerOf(bean: Bean): Listener {
  const { listensTo = 'ApplicationEvent' } = bean.type;
  return {
    name: bean.name,
    method: 'onApplicationEvent',
    events: [listensTo],
    bean,
    invoke: (invocation) => invoke(bean, invocation),
  };
}

/** SimpleApplicationEventMulticaster#multicastEvent: one stable sort, then one by one. */
export function* multicast(
  publication: Publication,
  listeners: Listener[],
  logsFailures = false,
): Task {
  const { event, name, types } = publication;
  const hook = HOOKS.get(name) ?? 'event-listener';
  const callOf = ({ name: bean, method }: Listener): Call => ({ hook, bean, method, event: name });
  const wrap = (error: unknown): unknown =>
    isChecked(error)
      ? new SpringException('UndeclaredThrowableException', 'A listener threw', error)
      : error;

  publication.record();
  const hearing = listeners.filter((listener) =>
    listener.events.some((each) => types.includes(each)),
  );
  for (const group of groupByRank(hearing, ({ bean, order }) => order ?? (bean && rankOf(bean)))) {
    // Reflection finds the methods of one class in no promised order.
    for (const tied of groupBy(group, ({ bean, name }) => bean ?? name).values()) {
      yield* inAnyOrder(tied, callOf, (listener) => {
        const task = wrapFailure(listener.invoke({ ...callOf(listener), args: [event] }), wrap);
        return nested(logsFailures ? logFailure(task) : task);
      });
    }
  }
}
