import { complete, perform } from '../../../runtime/process/task';
import { SimulatedThread } from '../../../runtime/process/thread';
import { startThread } from '../../../runtime/process/threading';
import { call, invokeStatic, type Calling } from '../../vm/calls';
import { classNamed } from '../../vm/class-loader';
import { lambda } from '../../vm/lambdas';
import { declare, type Value } from '../../vm/library-classes';
import { position } from '../../vm/process';
import { submit, workOfCallable, workOfRunnable, type FutureTask } from '../concurrent/future';

export function* runRunnable(runnable: Value): Calling<void> {
  yield call(runnable, 'run()');
}

function submitCompletable(executor: Value, work: FutureTask['work']): unknown {
  const supplier = lambda('Supplier', work);
  return invokeStatic(
    position.place,
    classNamed('CompletableFuture'),
    'supplyAsync(Supplier,Executor)',
    supplier,
    executor,
  );
}

/** By the type of future that the caller wants. */
export const SUBMITTERS: Record<string, typeof submitCompletable> = {
  Future: submit,
  CompletableFuture: submitCompletable,
};

const TASK = 'org.springframework.core.task';

declare(TASK, 'interface TaskExecutor extends Executor');
declare(TASK, 'interface AsyncTaskExecutor extends TaskExecutor', {
  'default Future<?> submit(Runnable)': (self, task) => submit(self, workOfRunnable(task)),
  'default <T> Future<T> submit(Callable<T>)': (self, task) => submit(self, workOfCallable(task)),
  'default CompletableFuture<Void> submitCompletable(Runnable)': (self, task) =>
    submitCompletable(self, workOfRunnable(task)),
  'default <T> CompletableFuture<T> submitCompletable(Callable<T>)': (self, task) =>
    submitCompletable(self, workOfCallable(task)),
});

function construct(self: Value, prefix = 'SimpleAsyncTaskExecutor-'): void {
  Object.assign(self, { prefix, started: 0 });
}

declare(TASK, 'final class SimpleAsyncTaskExecutor implements AsyncTaskExecutor', {
  'SimpleAsyncTaskExecutor()': construct,
  'SimpleAsyncTaskExecutor(String)': construct,
  'void execute(Runnable)': (self, runnable) =>
    startThread(new SimulatedThread(self.prefix + ++self.started), () =>
      perform('A task', complete(runRunnable(runnable))),
    ),
});
