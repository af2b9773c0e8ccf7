import { run } from '../../../runtime/process/run';
import type { SimulatedThread } from '../../../runtime/process/thread';
import { interrupt } from '../../../runtime/process/threading';
import { call, type Calling } from '../../vm/calls';
import { allocate } from '../../vm/class-loader';
import { ABSTRACT, declare, type Value } from '../../vm/library-classes';
import { textOf } from '../../vm/text';
import { caught, newThrowable, nonNull, type Throwable } from '../../vm/throwables';
import { declareThrowable } from '../lang/throwable';
import { millisOf } from './time-unit';
import { awaitUntil } from './waiting';

const CONCURRENT = 'java.util.concurrent';

export interface Result {
  value?: Value;
  error?: Throwable;
  isCancelled?: boolean;
}

export interface FutureTask {
  work(): unknown;
  /** Absent until it is done. */
  result?: Result;
  runner?: SimulatedThread;
  /** It runs again and again, and is done only once it throws or is cancelled. */
  repeats?: boolean;
}

/** An exception whose message is its cause, as `new ExecutionException(cause)` has. */
export function* wrapping(className: string, cause: Throwable): Calling<Throwable> {
  return newThrowable(className, yield textOf(cause), cause);
}

export function* awaitResult(future: { result?: Result }, millis = Infinity): Calling<Result> {
  if (!future.result && !(yield awaitUntil(() => !!future.result, millis)))
    throw newThrowable('TimeoutException', null);
  return future.result!;
}

function* getResult(self: FutureTask, millis?: number): Calling {
  const { value, error, isCancelled }: Result = yield awaitResult(self, millis);
  if (isCancelled) throw newThrowable('CancellationException', null);
  if (error) throw yield wrapping('ExecutionException', error);
  return value;
}

function* runTask(self: FutureTask): Calling<void> {
  if (self.result) return;
  self.runner = run.thread;
  try {
    const value = yield self.work();
    if (!self.repeats) self.result ??= { value };
  } catch (error) {
    self.result ??= { error: caught(error) };
  }
  self.runner = undefined;
}

export function cancel(self: FutureTask, mayInterrupt: boolean): boolean {
  if (self.result) return false;
  self.result = { isCancelled: true };
  if (mayInterrupt && self.runner) interrupt(self.runner);
  return true;
}

export function workOfCallable(callable: Value): FutureTask['work'] {
  nonNull(callable);
  return () => call(callable, 'call()');
}

export function workOfRunnable(runnable: Value, result: Value = null): FutureTask['work'] {
  nonNull(runnable);
  return function* (): Calling {
    yield call(runnable, 'run()');
    return result;
  };
}

function construct(self: FutureTask, work: FutureTask['work']): void {
  Object.assign(self, { work, result: undefined, runner: undefined, repeats: false });
}

declareThrowable(CONCURRENT, 'class ExecutionException extends Exception', 'all');
declareThrowable(CONCURRENT, 'class TimeoutException extends Exception', 'message');
declareThrowable(CONCURRENT, 'class CompletionException extends RuntimeException', 'all');
declareThrowable(
  CONCURRENT,
  'class CancellationException extends IllegalStateException',
  'message',
);
declareThrowable(CONCURRENT, 'class RejectedExecutionException extends RuntimeException', 'all');

export const GET = 'get() throws InterruptedException, ExecutionException';
export const TIMED_GET =
  'get(long, TimeUnit) throws InterruptedException, ExecutionException, TimeoutException';

declare(CONCURRENT, 'interface Callable<V>', { 'V call() throws Exception': ABSTRACT });

declare(CONCURRENT, 'interface Future<V>', {
  [`V ${GET}`]: ABSTRACT,
  [`V ${TIMED_GET}`]: ABSTRACT,
  'boolean cancel(boolean)': ABSTRACT,
  'boolean isCancelled()': ABSTRACT,
  'boolean isDone()': ABSTRACT,
});

declare(CONCURRENT, 'class FutureTask<V> implements Runnable, Future<V>', {
  'FutureTask(Callable<V>)': (self, callable) => construct(self, workOfCallable(callable)),
  'FutureTask(Runnable, V)': (self, runnable, result) =>
    construct(self, workOfRunnable(runnable, result)),
  'void run()': runTask,
  [`V ${GET}`]: getResult,
  [`V ${TIMED_GET}`]: (self, amount, unit) => getResult(self, millisOf(amount, unit)),
  'boolean cancel(boolean)': cancel,
  'boolean isCancelled()': ({ result }: FutureTask) => !!result?.isCancelled,
  'boolean isDone()': ({ result }: FutureTask) => !!result,
});

export function* submit(executor: Value, work: FutureTask['work']): Calling<FutureTask> {
  const task = allocate('FutureTask', { work });
  yield call(executor, 'execute(Runnable)', task);
  return task;
}
