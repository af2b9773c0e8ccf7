import type { Bean } from '../../../runtime/beans/bean';
import type { BeanClass } from '../../../runtime/beans/definitions';
import { bootExecutor, TaskExecutor } from '../../../runtime/context/executor';
import { STOP_WITH_CALLBACK } from '../../../runtime/context/lifecycle';
import { POOL_TYPE } from '../../../runtime/context/pool';
import { complete, type Task } from '../../../runtime/process/task';
import { call } from '../../vm/calls';
import { isInstance } from '../../vm/class-loader';
import { declare, type Implementation, type Value } from '../../vm/library-classes';
import { unsupported } from '../../vm/process';
import { newThrowable, nonNull } from '../../vm/throwables';
import { runRunnable } from './executors';

/** The model's executor, with what Java code and its bean's callbacks can do to it. */
export class ThreadPoolTaskExecutor extends TaskExecutor {
  isInitialized = false;
  hasPrefix = false;
  override prefix = 'ThreadPoolTaskExecutor-';
  readonly #runnables = new WeakMap<Task<unknown>, Value>();

  setBeanName(name: string): void {
    if (!this.hasPrefix) this.prefix = `${name}-`;
  }

  afterPropertiesSet(): void {
    if (this.workers.size || this.isShutDown)
      unsupported('Initialising an executor that has been used');
    if (this.maxSize < (this.coreSize || 1) || this.coreSize < 0)
      unsupported('A pool whose sizes contradict each other');
    this.isInitialized = true;
  }

  shutdown(): Task {
    return this.destroy();
  }

  executeRunnable(runnable: Value): void {
    if (!this.isInitialized)
      throw newThrowable('IllegalStateException', 'ThreadPoolTaskExecutor not initialized');
    const task = complete(runRunnable(nonNull(runnable)));
    this.#runnables.set(task, runnable);
    this.execute(task);
  }

  override *onDropped(task: Task<unknown>): Task {
    const runnable = this.#runnables.get(task);
    if (isInstance(runnable, 'Future')) yield* complete(call(runnable, 'cancel(boolean)', true));
  }
}

export const EXECUTOR_TYPE: BeanClass = {
  ...POOL_TYPE,
  name: 'ThreadPoolTaskExecutor',
  supertypes: [
    ...POOL_TYPE.supertypes,
    ...'Executor TaskExecutor AsyncTaskExecutor BeanNameAware InitializingBean DisposableBean'.split(
      ' ',
    ),
  ],
  libraryMethods: [
    STOP_WITH_CALLBACK,
    ...'start destroy shutdown afterPropertiesSet onApplicationEvent'.split(' '),
  ],
};

/** Boot adds it unless the application has an Executor of its own. */
export function bootExecutorBean(): Bean {
  const executor = Object.assign(new ThreadPoolTaskExecutor(), { hasPrefix: true });
  const supertypes = [EXECUTOR_TYPE.name, ...EXECUTOR_TYPE.supertypes!];
  return { ...bootExecutor(executor), type: { ...EXECUTOR_TYPE, name: 'Executor', supertypes } };
}

const setting =
  (change: (self: ThreadPoolTaskExecutor, value: Value) => unknown): Implementation =>
  (self: ThreadPoolTaskExecutor, value) => {
    if (self.workers.size) unsupported('Changing an executor that has threads');
    change(self, value);
  };

declare(
  'org.springframework.scheduling.concurrent',
  'final class ThreadPoolTaskExecutor implements AsyncTaskExecutor',
  {
    'ThreadPoolTaskExecutor()': () => new ThreadPoolTaskExecutor(),
    'void setCorePoolSize(int)': setting((self, size) => (self.coreSize = size)),
    'void setMaxPoolSize(int)': setting((self, size) => (self.maxSize = size)),
    'void setQueueCapacity(int)': setting((self, capacity) => (self.queueCapacity = capacity)),
    'void setKeepAliveSeconds(int)': setting(
      (self, seconds) => (self.keepAliveMillis = seconds * 1000),
    ),
    'void setAllowCoreThreadTimeOut(boolean)': setting(
      (self, allow) => (self.coreTimesOut = allow),
    ),
    'void setThreadNamePrefix(String)': setting((self, prefix) =>
      Object.assign(self, { prefix, hasPrefix: true }),
    ),
    'void setAcceptTasksAfterContextClose(boolean)': setting(
      (self, accept) => (self.acceptsAfterClose = accept),
    ),
    'void setWaitForTasksToCompleteOnShutdown(boolean)': setting(
      (self, wait) => (self.finishesTasks = wait),
    ),
    'void setAwaitTerminationSeconds(int)': setting(
      (self, seconds) => (self.terminationMillis = seconds * 1000),
    ),
    'void initialize()': (self: ThreadPoolTaskExecutor) => self.afterPropertiesSet(),
    'void shutdown()': (self: ThreadPoolTaskExecutor) => self.destroy(),
    'void execute(Runnable)': (self: ThreadPoolTaskExecutor, runnable) =>
      self.executeRunnable(runnable),
    'int getCorePoolSize()': (self: ThreadPoolTaskExecutor) => self.coreSize,
    'int getPoolSize()': (self: ThreadPoolTaskExecutor) => self.workers.size,
    'int getQueueSize()': (self: ThreadPoolTaskExecutor) => self.queue.length,
    'String getThreadNamePrefix()': (self: ThreadPoolTaskExecutor) => self.prefix,
  },
  ThreadPoolTaskExecutor,
);
