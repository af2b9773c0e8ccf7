import { ownBean, type Bean } from '../beans/bean';
import type { BeanFactory, BeanPostProcessor } from '../beans/bean-factory';
import type { BeanClass } from '../beans/definitions';
import { invokeOnTarget } from '../beans/invocation';
import { advise } from '../beans/proxies';
import { run } from '../process/run';
import { handOver, logFailure, type Task } from '../process/task';
import { bootExecutor, EXECUTOR, type TaskExecutor } from './executor';

/** Boot's bean that hands its executor to `@Async`. */
const ASYNC_CONFIGURER = 'applicationTaskExecutorAsyncConfigurer';

export interface AsyncCall {
  type: BeanClass;
  method: string;
  task: Task<unknown>;
}

/** Hands an `@Async` call to an executor. */
export type AsyncSubmitter = (factory: BeanFactory, call: AsyncCall) => Task<unknown>;

/** Spring looks an executor up once, which creates its bean if the call is an early one. */
export function* executorNamed(factory: BeanFactory, name: string): Task<object> {
  if (factory.singletons.state === 'destroyed') {
    run.refuse('A first @Async call after the beans were destroyed is not modelled.');
  }
  if (name === EXECUTOR) yield* factory.get(ASYNC_CONFIGURER);
  return (yield* factory.get(name, 'an @Async call needs it')).exposed;
}

function submitToBootExecutor(factory: BeanFactory): AsyncSubmitter {
  let executor: TaskExecutor | undefined;
  factory.registry.add(bootExecutor());
  return function* (_, { task }) {
    executor ??= (yield* executorNamed(factory, EXECUTOR)) as TaskExecutor;
    executor.execute(logFailure(task));
  };
}

/** AsyncAnnotationBeanPostProcessor */
export function asyncProcessor(
  factory: BeanFactory,
  submitAsync = submitToBootExecutor(factory),
): BeanPostProcessor {
  factory.registry.add(ownBean(ASYNC_CONFIGURER, {}, {}));
  return {
    after(bean) {
      const { exposed: inner, type } = bean;
      const submit: Bean['submit'] = (invocation) => {
        const task = invokeOnTarget(bean, invocation, inner);
        return submitAsync(factory, { type, method: invocation.method, task });
      };
      bean.submit = submit;
      advise(bean, type.async, (method, args) =>
        handOver('@Async', submit({ hook: 'async', method, args })),
      );
    },
  };
}
