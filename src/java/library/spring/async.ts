import type { BeanFactory } from '../../../runtime/beans/bean-factory';
import { visible } from '../../../runtime/beans/candidates';
import { executorNamed, type AsyncCall } from '../../../runtime/context/async';
import { EXECUTOR } from '../../../runtime/context/executor';
import { SpringException } from '../../../runtime/process/exceptions';
import { complete, logFailure, type Task } from '../../../runtime/process/task';
import { memo } from '../../memo';
import { call, create, type Calling } from '../../vm/calls';
import { isInstance } from '../../vm/class-loader';
import type { Value } from '../../vm/library-classes';
import { unsupported } from '../../vm/process';
import type { TypeDescription } from '../../vm/program';
import { caught } from '../../vm/throwables';
import { SUBMITTERS } from './executors';

/** AsyncExecutionAspectSupport#getDefaultExecutor. Undefined where Spring starts a thread for each call. */
function defaultExecutor(factory: BeanFactory): string | undefined {
  if (factory.registry.definitions.has(EXECUTOR)) return EXECUTOR;
  const all = visible(factory, 'TaskExecutor');
  const primary = all.filter((each) => each.primary);
  // Boot's scheduler is a TaskExecutor too.
  const isScheduling = factory.registry.enabled.has('scheduling');
  if (isScheduling && !all.length)
    unsupported("@Async on Boot's scheduler, which is the only TaskExecutor,");
  if (primary.length === 1) return primary[0].name;
  if (all.length === 1 && !isScheduling) return all[0].name;
  return visible(factory, 'Executor').find(({ name }) => name === 'taskExecutor')?.name;
}

function qualifiedExecutor(factory: BeanFactory, qualifier: string): string {
  const [found, rival] = visible(factory, 'Executor').filter((each) =>
    [each.name, each.qualifier].includes(qualifier),
  );
  return found && !rival
    ? found.name
    : unsupported(`@Async("${qualifier}") without one such Executor bean`);
}

/** By qualifier, the executors that a context has looked up. */
const executorsOf = memo<BeanFactory, Map<string, Value>>(() => new Map());

function* executorFor(factory: BeanFactory, qualifier = ''): Calling {
  const known = executorsOf(factory);
  if (!known.has(qualifier)) {
    const name = qualifier ? qualifiedExecutor(factory, qualifier) : defaultExecutor(factory);
    known.set(
      qualifier,
      yield name ? executorNamed(factory, name) : create('SimpleAsyncTaskExecutor'),
    );
  }
  return known.get(qualifier);
}

/** The pool's thread waits for the future that the method returned, and passes its result on. */
function* resultOf(task: Task<unknown>): Calling {
  try {
    const future = yield task;
    return future && (yield call(future, 'get()'));
  } catch (thrown) {
    throw isInstance(caught(thrown), 'ExecutionException') ? caught(thrown).cause : thrown;
  }
}

/** AsyncExecutionInterceptor#invoke */
function* submit(factory: BeanFactory, { type, method, task }: AsyncCall): Calling {
  const { future, qualifier } = (type as TypeDescription).asyncMethods![method];
  const executor = yield executorFor(factory, qualifier);
  try {
    const result = yield SUBMITTERS[future ?? 'Future'](executor, () =>
      future ? resultOf(task) : logFailure(task),
    );
    return future && result;
  } catch (thrown) {
    const isBare = caught(thrown).name === 'RejectedExecutionException';
    throw isBare
      ? new SpringException('TaskRejectedException', 'The executor rejects the task', thrown)
      : thrown;
  }
}

export function submitAsync(factory: BeanFactory, asyncCall: AsyncCall): Task<unknown> {
  return complete(submit(factory, asyncCall));
}
