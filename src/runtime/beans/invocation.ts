import { run } from '../process/run';
import { complete, during, isTask, nested, PAUSE, performNow, type Task } from '../process/task';
import type { Call, Source, Step } from '../trace';
import type { Bean, Invocation } from './bean';
import type { BeanClass } from './definitions';

type Methods = Record<string, ((...args: unknown[]) => unknown) | undefined>;

export function hasMethod(object: object, method: string): boolean {
  return typeof (object as Methods)[method] === 'function';
}

/** `fallback` is what an interface's default method would give. */
export function callMethod<T>(
  object: object,
  method: string,
  args: unknown[] = [],
  fallback?: T,
): T {
  if (hasMethod(object, method)) return (object as Methods)[method]!(...args) as T;
  return fallback ?? run.refuse(`${object.constructor.name} has no method ${method}().`);
}

/** Calls a method that is not expected to wait, such as `getOrder`. */
export function ask<T>(object: object, method: string, args: unknown[] = [], fallback?: T): T {
  const answer = callMethod(object, method, args, fallback);
  return isTask(answer) ? (performNow(`${method}()`, complete(answer)) as T) : answer;
}

/** A call as the trace has it. A method may be given with its parameter types, as overloads are. */
export function withoutSignature(call: Call): Call {
  const end = call.method.indexOf('(');
  return end < 0 ? call : { ...call, method: call.method.slice(0, end) };
}

export function sourceOf({ sources = {} }: BeanClass, method: string): Source | undefined {
  return Object.hasOwn(sources, method) ? sources[method] : undefined;
}

/** Records a call into application code, and makes it. */
export function* traceCall(
  given: Call,
  details: Partial<Step>,
  body: () => unknown,
): Task<unknown> {
  const call = withoutSignature(given);
  const { thread } = run;
  if (thread.name === 'main' && !thread.call) {
    thread.waits = 0;
    thread.loopStart = run.steps.length;
  }
  run.record({ kind: 'hook', ...call }, details);
  const result = yield* nested(during(thread, 'call', call, settle(body)));
  run.checkAwaited();
  return result;
}

function* settle(body: () => unknown): Task<unknown> {
  return yield* complete(body());
}

/** Calls a hook on the bare object, as during initialisation and destruction. */
export function* invokeOnTarget(
  bean: Bean,
  invocation: Invocation,
  on = bean.target,
): Task<unknown> {
  const { hook, method, event, args = [], reason } = invocation;
  const body = (): unknown => callMethod(on, method, args);
  if (bean.infrastructure || bean.type.libraryMethods?.includes(method)) {
    return yield* nested(settle(body));
  }
  const details = { source: sourceOf(bean.type, method), reason };
  const result = yield* traceCall({ hook, bean: bean.name, method, event }, details, body);
  yield PAUSE;
  return result;
}

/** Calls a hook on the finished bean, and so through its proxy. */
export function invoke(bean: Bean, invocation: Invocation): Task<unknown> {
  const submit = bean.type.async?.includes(invocation.method) && bean.submit;
  if (submit) return submit(invocation);
  return invokeOnTarget(bean, invocation, bean.exposed);
}
