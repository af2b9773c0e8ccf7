import { perRun, run } from '../../../runtime/process/run';
import type { Calling } from '../../vm/calls';
import { allocate } from '../../vm/class-loader';
import { lambda } from '../../vm/lambdas';
import { ABSTRACT, declare, type LibraryClass, type Value } from '../../vm/library-classes';
import { newThrowable } from '../../vm/throwables';
import { itemsOf } from '../util/collection';
import { newArrayList } from '../util/list-storage';
import { awaitResult, submit, workOfCallable, workOfRunnable, type FutureTask } from './future';
import { newThread } from './thread';
import { ThreadPool, type PoolSettings } from './thread-pool';
import { millisOf } from './time-unit';
import { awaitUntil } from './waiting';

const CONCURRENT = 'java.util.concurrent';

interface Service {
  pool: ThreadPool;
}

const factories = perRun(() => ({ count: 0 }));

function defaultThreadFactory(): Value {
  const prefix = `pool-${++factories().count}-thread-`;
  let count = 0;
  return lambda('ThreadFactory', (runnable) => newThread(runnable, prefix + ++count, false));
}

function* invokeAll(self: Service, callables: Value): Calling {
  const tasks: FutureTask[] = [];
  for (const callable of yield itemsOf(callables))
    tasks.push(yield submit(self, workOfCallable(callable)));
  for (const task of tasks) yield awaitResult(task);
  return newArrayList(tasks);
}

declare(CONCURRENT, 'interface Executor', { 'void execute(Runnable)': ABSTRACT });
declare(CONCURRENT, 'interface ThreadFactory', { 'Thread newThread(Runnable)': ABSTRACT });

declare(CONCURRENT, 'interface ExecutorService extends Executor', {
  'void execute(Runnable)': ({ pool }: Service, runnable) => pool.execute(runnable),
  'Future<?> submit(Runnable)': (self, runnable) => submit(self, workOfRunnable(runnable)),
  '<T> Future<T> submit(Runnable, T)': (self, runnable, result) =>
    submit(self, workOfRunnable(runnable, result)),
  '<T> Future<T> submit(Callable<T>)': (self, callable) => submit(self, workOfCallable(callable)),
  '<T> List<Future<T>> invokeAll(Collection<? extends Callable<T>>) throws InterruptedException':
    invokeAll,
  'void shutdown()': ({ pool }: Service) => pool.shutdown(),
  'List<Runnable> shutdownNow()': ({ pool }: Service) => newArrayList(pool.shutdownNow()),
  'boolean isShutdown()': ({ pool }: Service) => pool.state !== 'running',
  'boolean isTerminated()': ({ pool }: Service) => pool.isTerminated,
  'boolean awaitTermination(long, TimeUnit) throws InterruptedException': (
    { pool }: Service,
    amount,
    unit,
  ) => pool.isTerminated || awaitUntil(() => pool.isTerminated, millisOf(amount, unit)),
});

function* schedule(
  { pool }: Service,
  work: FutureTask['work'],
  delay: number,
  next?: (due: number) => number,
): Calling<FutureTask> {
  const task = allocate('ScheduledThreadPoolExecutor.ScheduledFutureTask', {
    work,
    repeats: !!next,
  });
  yield pool.execute(task, delay, next);
  return task;
}

const repeating =
  (from: (due: number) => number) =>
  (self: Service, runnable: Value, delay: bigint, period: bigint, unit: Value) => {
    if (period <= 0) throw newThrowable('IllegalArgumentException', null);
    return schedule(
      self,
      workOfRunnable(runnable),
      millisOf(delay, unit),
      (due) => from(due) + millisOf(period, unit),
    );
  };

declare(CONCURRENT, 'interface ScheduledFuture<V> extends Future<V>');
declare(
  CONCURRENT,
  'class ScheduledThreadPoolExecutor.ScheduledFutureTask<V> extends FutureTask<V> implements ScheduledFuture<V>',
);

declare(CONCURRENT, 'interface ScheduledExecutorService extends ExecutorService', {
  'void execute(Runnable)': (self, runnable) => schedule(self, workOfRunnable(runnable), 0),
  'ScheduledFuture<?> schedule(Runnable, long, TimeUnit)': (self, runnable, delay, unit) =>
    schedule(self, workOfRunnable(runnable), millisOf(delay, unit)),
  '<V> ScheduledFuture<V> schedule(Callable<V>, long, TimeUnit)': (self, callable, delay, unit) =>
    schedule(self, workOfCallable(callable), millisOf(delay, unit)),
  'ScheduledFuture<?> scheduleAtFixedRate(Runnable, long, long, TimeUnit)': repeating((due) => due),
  'ScheduledFuture<?> scheduleWithFixedDelay(Runnable, long, long, TimeUnit)': repeating(
    () => run.now,
  ),
});

declare(CONCURRENT, 'class ThreadPoolExecutor implements ExecutorService');
declare(
  CONCURRENT,
  'class ScheduledThreadPoolExecutor extends ThreadPoolExecutor implements ScheduledExecutorService',
);

declare(CONCURRENT, 'class Unnamed.SingleThreadExecutor implements ExecutorService');
declare(
  CONCURRENT,
  'class Unnamed.SingleThreadScheduledExecutor implements ScheduledExecutorService',
);

function newService(
  settings: Partial<PoolSettings> & Pick<PoolSettings, 'size'>,
  threadFactory: Value = defaultThreadFactory(),
): Service {
  if (settings.size < 1) throw newThrowable('IllegalArgumentException', null);
  const pool = new ThreadPool({ keepAliveMillis: Infinity, ...settings, threadFactory });
  return allocate(settings.schedules ? 'ScheduledThreadPoolExecutor' : 'ThreadPoolExecutor', {
    pool,
  });
}

/** A factory method with and without its last parameter, a ThreadFactory. */
function withFactory(
  head: string,
  parameter: string,
  create: (...args: Value[]) => Service,
): LibraryClass['members'] {
  return {
    [`static ${head}(${parameter})`]: create,
    [`static ${head}(${parameter && `${parameter}, `}ThreadFactory)`]: create,
  };
}

declare(CONCURRENT, 'class Executors', {
  'static ThreadFactory defaultThreadFactory()': defaultThreadFactory,
  ...withFactory('ExecutorService newFixedThreadPool', 'int', (size, factory) =>
    newService({ size }, factory),
  ),
  ...withFactory('ExecutorService newSingleThreadExecutor', '', (factory) =>
    allocate('Unnamed.SingleThreadExecutor', newService({ size: 1 }, factory)),
  ),
  ...withFactory('ExecutorService newCachedThreadPool', '', (factory) =>
    newService({ size: Infinity, keepAliveMillis: 60_000 }, factory),
  ),
  ...withFactory('ScheduledExecutorService newScheduledThreadPool', 'int', (size, factory) =>
    newService({ size: size || 1, schedules: true }, factory),
  ),
  ...withFactory('ScheduledExecutorService newSingleThreadScheduledExecutor', '', (factory) =>
    allocate(
      'Unnamed.SingleThreadScheduledExecutor',
      newService({ size: 1, schedules: true }, factory),
    ),
  ),
});

/** ForkJoinPool#commonPool, as on a machine with many processors. Its threads are daemons. */
export const commonPool = perRun((): Service => {
  let count = 0;
  const factory = lambda('ThreadFactory', (runnable) =>
    newThread(runnable, `ForkJoinPool.commonPool-worker-${++count}`, true),
  );
  return newService({ size: Infinity, keepAliveMillis: 60_000 }, factory);
});
