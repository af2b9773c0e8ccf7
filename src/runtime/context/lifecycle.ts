import { isA, type Bean } from '../beans/bean';
import type { BeanFactory } from '../beans/bean-factory';
import { BeansException } from '../beans/exceptions';
import { ask, invoke } from '../beans/invocation';
import { postOrder } from '../beans/links';
import { groupByRank, Ordered, sortByRank } from '../beans/order';
import type { Environment } from '../environment/environment';
import { worded } from '../process/exceptions';
import { run } from '../process/run';
import { logFailure, type Task } from '../process/task';
import { park } from '../process/threading';

export const STOP_WITH_CALLBACK = 'stop(Runnable)';

const STOP_TIMEOUT = 'spring.lifecycle.timeout-per-shutdown-phase';
const MILLIS_PER_UNIT: Record<string, number> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };

const isSmart = ({ type }: Pick<Bean, 'type'>): boolean => isA(type, 'SmartLifecycle');
const autoStarts = (bean: Bean): boolean =>
  isSmart(bean) && ask(bean.exposed, 'isAutoStartup', [], true);

function phaseOf(bean: Bean): number {
  if (isSmart(bean)) return ask(bean.exposed, 'getPhase', [], Ordered.LOWEST_PRECEDENCE);
  return isA(bean.type, 'Phased') ? ask(bean.exposed, 'getPhase', [], 0) : 0;
}

/** A SmartLifecycle is created even when lazy. A plain Lifecycle counts only if it exists. */
function* lifecycleBeans(factory: BeanFactory): Task<Map<string, Bean>> {
  const { registry, singletons } = factory;
  const beans = new Map<string, Bean>();
  for (const { name, scope, type } of registry.ofType('Lifecycle')) {
    if (scope === 'prototype' || !(singletons.finished.has(name) || isSmart({ type }))) continue;
    beans.set(name, yield* factory.get(name, 'a SmartLifecycle is created even when lazy'));
  }
  return beans;
}

function stopTimeout(environment: Environment): number {
  const text = environment.getProperty(STOP_TIMEOUT, '30s');
  const [, amount, unit = 'ms'] =
    /^(\d+)(ms|s|m|h)?$/.exec(text) ?? run.refuse(`Write ${STOP_TIMEOUT} as in 10s.`);
  return Number(amount) * MILLIS_PER_UNIT[unit];
}

/** DefaultLifecycleProcessor#doStop. A bean that takes a callback says itself when it has stopped. */
function* stopBean(bean: Bean, reason: string, stopped: () => void): Task {
  let callback;
  try {
    if (!ask(bean.exposed, 'isRunning')) return;
    callback = bean.type.asRunnable?.(stopped);
    const method = callback ? STOP_WITH_CALLBACK : 'stop';
    yield* invoke(bean, {
      hook: 'lifecycle-stop',
      method,
      reason,
      args: callback ? [callback] : [],
    });
  } catch (error) {
    callback = undefined;
    throw error;
  } finally {
    if (!callback && isSmart(bean)) stopped();
  }
}

export class LifecycleProcessor {
  /** Whether the lifecycle beans have been started, and not stopped since. */
  running = false;

  constructor(private readonly factory: BeanFactory) {}

  /** DefaultLifecycleProcessor#startBeans. A refresh starts only what starts by itself. */
  *startBeans(refreshing: boolean): Task {
    const beans = yield* lifecycleBeans(this.factory);
    const wanted = [...beans.values()].filter((bean) => !refreshing || autoStarts(bean));
    const roots = sortByRank(wanted, phaseOf).map(({ name }) => name);
    for (const [name, root] of postOrder(roots, this.factory.singletons.dependencies, beans)) {
      const bean = beans.get(name)!;
      if (ask(bean.exposed, 'isRunning')) continue;
      if (refreshing && isSmart(bean) && !autoStarts(bean)) continue;
      const hook = isSmart(bean) ? 'smart-lifecycle' : 'lifecycle-start';
      const reason = name === root ? `its phase is ${phaseOf(bean)}` : `${root} depends on it`;
      try {
        yield* invoke(bean, { hook, method: 'start', reason });
      } catch (error) {
        if (refreshing) yield* this.stopBeans();
        const failure = new BeansException(
          'ApplicationContextException',
          `${name} did not start`,
          error,
        );
        throw worded(failure, `Failed to start bean '${name}'`);
      }
    }
    this.running = true;
  }

  /** DefaultLifecycleProcessor#stopBeans. Phases go in reverse, but the beans of one phase do not. */
  *stopBeans(): Task {
    const left = yield* lifecycleBeans(this.factory);
    const { thread } = run;
    for (const phase of groupByRank(left.values(), (bean) => -phaseOf(bean))) {
      // Spring counts the phase's own beans, yet a dependent from another phase counts down too.
      let pending = phase.filter((bean) => isSmart(bean) && left.has(bean.name)).length;
      const roots = phase.map(({ name }) => name);
      for (const [name, root] of postOrder(roots, this.factory.singletons.dependents, left)) {
        const bean = left.get(name)!;
        const reason = name === root ? `its phase is ${phaseOf(bean)}` : `it depends on ${root}`;
        left.delete(name);
        yield* logFailure(stopBean(bean, reason, () => void pending--));
      }
      const isOver = (): boolean => pending <= 0 || thread.interrupted;
      if (!isOver()) yield park(stopTimeout(this.factory.environment), isOver);
    }
    this.running = false;
  }
}
