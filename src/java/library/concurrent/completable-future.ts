import { call, type Calling } from '../../vm/calls';
import { allocate, isInstance } from '../../vm/class-loader';
import { lambda } from '../../vm/lambdas';
import { declare, type LibraryClass, type Value } from '../../vm/library-classes';
import { unsupported } from '../../vm/process';
import { addSuppressed, caught, newThrowable, nonNull, type Throwable } from '../../vm/throwables';
import { commonPool } from './executors';
import { awaitResult, GET, TIMED_GET, wrapping, type Result } from './future';
import { millisOf } from './time-unit';
import { awaitUninterruptibly } from './waiting';

export interface CompletableFuture {
  result?: Result;
  /** What runs once it is done, the latest first, as in the JDK. */
  dependents: (() => unknown)[];
}

const newFuture = (result?: Result): CompletableFuture =>
  allocate('CompletableFuture', { result, dependents: [] });

function* settle(future: CompletableFuture, result: Result): Calling<boolean> {
  if (future.result) return false;
  future.result = result;
  while (future.dependents.length) yield future.dependents.pop()!();
  return true;
}

/** A dependent stage gets an exception inside a CompletionException. */
function* relayed(error: Throwable): Calling<Result> {
  return {
    error: isInstance(error, 'CompletionException')
      ? error
      : yield wrapping('CompletionException', error),
  };
}

/** Completes the future with what the work gives or throws. */
function* completeWith(future: CompletableFuture, work: () => unknown): Calling<void> {
  let result: Result;
  try {
    result = { value: (yield work()) ?? null };
  } catch (error) {
    result = yield relayed(caught(error));
  }
  yield settle(future, result);
}

function whenDone(future: CompletableFuture, action: () => unknown): unknown {
  return future.result ? action() : future.dependents.push(action);
}

function valueOf({ value, error }: Result): Value {
  if (error) throw error;
  return value;
}

/** A future for what `step` makes of this one's result, on the executor or else on the thread at hand. */
function* then(
  self: CompletableFuture,
  step: (result: Result) => unknown,
  executor?: Value,
): Calling<CompletableFuture> {
  const next = newFuture();
  const work = (): unknown => completeWith(next, () => step(self.result!));
  yield whenDone(self, () =>
    executor ? call(executor, 'execute(Runnable)', lambda('Runnable', work)) : work(),
  );
  return next;
}

const discarding = (step: Step): Step =>
  function* (result, action): Calling<null> {
    yield step(result, action);
    return null;
  };

type Step = (result: Result, action: Value) => unknown;

const apply: Step = (result, action) => call(action, 'apply(Object)', valueOf(result));
const runAction: Step = discarding((result, action) => (valueOf(result), call(action, 'run()')));

function* observe(result: Result, action: Value): Calling {
  try {
    yield call(action, 'accept(Object,Object)', result.value ?? null, result.error ?? null);
  } catch (error) {
    if (!result.error) throw error;
    if (error !== result.error) addSuppressed(result.error, caught(error));
  }
  return valueOf(result);
}

/** A stage in its three forms: on the thread at hand, on the common pool, and on a given executor. */
function stage(head: string, parameter: string, step: Step): LibraryClass['members'] {
  const on = (self: CompletableFuture, action: Value, executor?: Value): unknown =>
    then(self, (result) => step(result, action), executor);
  return {
    [`${head}(${parameter})`]: on,
    [`${head}Async(${parameter})`]: (self, action) => on(self, action, commonPool()),
    [`${head}Async(${parameter}, Executor)`]: on,
  };
}

function* allOf(
  futures: CompletableFuture[],
  value: () => unknown = () => null,
): Calling<CompletableFuture> {
  const all = newFuture();
  const check = (): unknown =>
    !all.result &&
    futures.every(({ result }) => result) &&
    completeWith(all, () => (futures.forEach(({ result }) => valueOf(result!)), value()));
  for (const each of futures) if (!each.result) each.dependents.push(check);
  yield check();
  return all;
}

const follow = (source: CompletableFuture, target: CompletableFuture): unknown =>
  whenDone(source, () => completeWith(target, () => valueOf(source.result!)));

function* thenCompose(self: CompletableFuture, action: Value): Calling<CompletableFuture> {
  const next = newFuture();
  const inner: CompletableFuture = yield then(self, (result) => apply(result, action));
  yield whenDone(inner, () =>
    follow(inner.result!.error ? inner : nonNull(inner.result!.value), next),
  );
  return next;
}

function* get(self: CompletableFuture, millis?: number): Calling {
  const { value, error }: Result = yield awaitResult(self, millis);
  if (!error) return value;
  if (isInstance(error, 'CancellationException')) throw error;
  throw yield wrapping(
    'ExecutionException',
    ((isInstance(error, 'CompletionException') && error.cause) || error) as Throwable,
  );
}

function* join(self: CompletableFuture): Calling {
  yield awaitUninterruptibly(() => !!self.result);
  const { value, error } = self.result!;
  return error && !isInstance(error, 'CancellationException')
    ? valueOf(yield relayed(error))
    : valueOf({ value, error });
}

const isCancelled = ({ result }: CompletableFuture): boolean =>
  isInstance(result?.error, 'CancellationException');
const supplyAsync = (supplier: Value, executor: Value = commonPool()): unknown =>
  then(newFuture({}), () => call(supplier, 'get()'), executor);
const runAsync = (runnable: Value, executor: Value = commonPool()): unknown =>
  then(newFuture({}), (result) => runAction(result, runnable), executor);

const FUTURE = 'CompletableFuture';

declare('java.util.concurrent', 'interface CompletionStage<T>');
declare('java.util.concurrent', `class ${FUTURE}<T> implements Future<T>, CompletionStage<T>`, {
  [`${FUTURE}()`]: (self: CompletableFuture) =>
    void Object.assign(self, { result: undefined, dependents: [] }),
  [`static <U> ${FUTURE}<U> completedFuture(U)`]: (value) => newFuture({ value }),
  [`static <U> ${FUTURE}<U> failedFuture(Throwable)`]: (error) =>
    newFuture({ error: nonNull(error) }),
  [`static <U> ${FUTURE}<U> supplyAsync(Supplier<U>)`]: supplyAsync,
  [`static <U> ${FUTURE}<U> supplyAsync(Supplier<U>, Executor)`]: supplyAsync,
  [`static ${FUTURE}<Void> runAsync(Runnable)`]: runAsync,
  [`static ${FUTURE}<Void> runAsync(Runnable, Executor)`]: runAsync,
  [`static ${FUTURE}<Void> allOf(${FUTURE}<?>...)`]: allOf,
  *[`static ${FUTURE}<Object> anyOf(${FUTURE}<?>...)`](futures: CompletableFuture[]): Calling {
    const any = newFuture();
    for (const each of futures) yield follow(each, any);
    return any;
  },
  ...stage(`<U> ${FUTURE}<U> thenApply`, 'Function<? super T, ? extends U>', apply),
  ...stage(
    `${FUTURE}<Void> thenAccept`,
    'Consumer<? super T>',
    discarding((result, action) => call(action, 'accept(Object)', valueOf(result))),
  ),
  ...stage(`${FUTURE}<Void> thenRun`, 'Runnable', runAction),
  ...stage(`${FUTURE}<T> whenComplete`, 'BiConsumer<? super T, ? super Throwable>', observe),
  ...stage(
    `<U> ${FUTURE}<U> handle`,
    'BiFunction<? super T, Throwable, ? extends U>',
    ({ value, error }, action) =>
      call(action, 'apply(Object,Object)', value ?? null, error ?? null),
  ),
  [`${FUTURE}<T> exceptionally(Function<Throwable, ? extends T>)`]: (self, action) =>
    then(self, ({ value, error }) => (error ? call(action, 'apply(Object)', error) : value)),
  [`<U> ${FUTURE}<U> thenCompose(Function<? super T, ? extends CompletionStage<U>>)`]: thenCompose,
  [`<U, V> ${FUTURE}<V> thenCombine(CompletionStage<? extends U>, BiFunction<? super T, ? super U, ? extends V>)`]:
    (self, other, action) =>
      allOf([self, other], () =>
        call(action, 'apply(Object,Object)', self.result.value, other.result.value),
      ),
  'boolean complete(T)': (self, value) => settle(self, { value }),
  'boolean completeExceptionally(Throwable)': (self, error) =>
    settle(self, { error: nonNull(error) }),
  *'boolean cancel(boolean)'(self): Calling<boolean> {
    yield settle(self, { error: newThrowable('CancellationException', null) });
    return isCancelled(self);
  },
  'T join()': join,
  [`T ${GET}`]: get,
  [`T ${TIMED_GET}`]: (self, amount, unit) => get(self, millisOf(amount, unit)),
  'T getNow(T)': (self, fallback) => (self.result ? join(self) : fallback),
  'boolean isDone()': ({ result }: CompletableFuture) => !!result,
  'boolean isCancelled()': isCancelled,
  'boolean isCompletedExceptionally()': ({ result }: CompletableFuture) => !!result?.error,
  'String toString()': () => unsupported('The text of a CompletableFuture'),
});
