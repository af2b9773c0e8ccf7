import { SpringException } from './exceptions';
import { LIMITS, run } from './run';
import { park } from './threading';

/** A point at which other threads may get a turn. */
export const PAUSE = Symbol('pause');

/**
 * Container code is written as generators, so that the same code can finish at once for a
 * synchronous caller such as `getBean`, or wait when a hook sleeps. `yield` stands for `await`.
 */
export type Task<T = void> = Generator<unknown, T, unknown>;

/** The value itself, unless the call had to wait. `await` handles both. */
export type Awaitable<T> = T | PromiseLike<T>;

type Progress<T> = IteratorResult<Promise<unknown>, T>;

function isThenable(value: unknown): boolean {
  return typeof (value as PromiseLike<unknown>)?.then === 'function';
}

/** Goes on until the task ends or has to wait. */
function advance<T>(task: Task<T>, givesWay: boolean, step = task.next()): Progress<T> {
  for (; !step.done; step = task.next(step.value)) {
    const pauses = givesWay && step.value === PAUSE;
    if (pauses && [...run.threads].some((each) => run.dueAt(each) <= run.now))
      return { value: park(0) };
    if (!isThenable(step.value)) continue;
    const value = Promise.resolve(step.value);
    // If nothing awaits this, the run is refused for that, not for an unhandled rejection.
    value.catch(() => {});
    return { value };
  }
  return step;
}

/** Runs a task for the program's call named `caller`. */
export function perform<T>(caller: string, task: Task<T>, givesWay = false): Awaitable<T> {
  const { thread } = run;
  let progress = advance(task, givesWay);
  if (progress.done) return progress.value;
  thread.unawaited = caller;
  async function finish(): Promise<T> {
    thread.unawaited = undefined;
    while (!progress.done) {
      const step = await progress.value.then(task.next.bind(task), task.throw.bind(task));
      progress = advance(task, givesWay, step);
    }
    return progress.value;
  }
  return { then: (resolve, reject) => finish().then(resolve, reject) };
}

/** Runs a task for a call that cannot be awaited. */
export function performNow<T>(caller: string, task: Task<T>): T {
  const { done, value } = advance(task, false);
  return done ? value : run.refuse(`${caller} reached an async hook, which is not modelled.`);
}

/** Gives a compiled Java caller the task to yield. Any other caller cannot wait for it. */
export function handOver<T>(caller: string, task: Task<T>): T {
  return run.options.yieldsCalls ? (task as T) : performNow(caller, task);
}

export function isTask(value: unknown): value is Task<unknown> {
  return (value as Task | undefined)?.[Symbol.toStringTag as never] === 'Generator';
}

/**
 * Waits for what a call into the program gave. Compiled Java gives a task, which yields the task
 * of each method that it calls. That keeps its call stack here, and off JavaScript's.
 */
export function* complete(result: unknown): Task<unknown> {
  if (!isTask(result)) return yield result;
  const stack = [result];
  let value: unknown;
  let threw = false;
  while (stack.length) {
    let step: IteratorResult<unknown> | undefined;
    try {
      step = threw ? stack.at(-1)!.throw(value) : stack.at(-1)!.next(value);
      value = step.value;
      threw = false;
      if (step.done) stack.pop();
      if (isTask(value)) {
        if (stack.length >= LIMITS.calls) throw new SpringException('StackOverflowError', '');
        stack.push(value);
      } else if (value === PAUSE || isThenable(value)) value = yield value;
    } catch (error) {
      if (!step) stack.pop();
      value = error;
      threw = true;
    }
  }
  if (threw) throw value;
  return value;
}

/** Runs a task, and throws what `wrap` makes of its exception. */
export function* wrapFailure<T>(task: Task<T>, wrap: (error: unknown) => unknown): Task<T> {
  try {
    return yield* task;
  } catch (error) {
    throw wrap(error);
  }
}

/** Runs a task whose exception Spring only logs. */
export function* logFailure(task: Task<unknown>): Task {
  try {
    yield* task;
  } catch (error) {
    run.recordError(error, 'Spring logs it and carries on');
  }
}

/** Runs a task with one field changed, and puts the field back however the task ends. */
export function* during<O, K extends keyof O, T>(
  owner: O,
  key: K,
  to: O[K],
  task: Task<T>,
): Task<T> {
  const outer = owner[key];
  owner[key] = to;
  try {
    return yield* task;
  } finally {
    owner[key] = outer;
  }
}

/** Runs a task one level deeper in the trace. */
export function nested<T>(task: Task<T>): Task<T> {
  return during(run.thread, 'depth', run.thread.depth + 1, task);
}
