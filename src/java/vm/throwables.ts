import { isEngineLimit } from '../engine-limit';
import { Exception } from '../../runtime/process/exceptions';
import { run } from '../../runtime/process/run';
import { allocate, classOf } from './class-loader';
import type { Value } from './library-classes';
import { CLASS } from './loaded-class';
import { position } from './process';

/** `name`, `message` and `cause` are what the model reads. */
export interface Throwable extends Error {
  /** Java's message. Undefined where Java has one whose text is not known here. */
  detail?: string | null;
  place?: number;
  suppressed?: Throwable[];
}

export function initThrowable(self: Throwable, detail?: string | null, cause?: Value): void {
  const { simpleName, superclass } = classOf(self);
  const name = simpleName || superclass!.simpleName;
  Object.assign(self, {
    name,
    message: detail ?? '',
    detail,
    cause,
    suppressed: [],
    place: position.place,
  });
}

/** Give `null` where Java has no message, and leave it out only where Java's text is unknown. */
export function newThrowable(className: string, detail?: string | null, cause?: Value): Throwable {
  const throwable = allocate(className);
  initThrowable(throwable, detail, cause);
  return throwable;
}

export function throwNullPointer(message?: string | null): never {
  throw newThrowable('NullPointerException', message);
}

/** Throws as `Objects.requireNonNull` does. */
export function nonNull<T>(value: T | null): T {
  return value ?? throwNullPointer(null);
}

export const OUR_FAULT =
  'Boot Order cannot run this line. That is a fault of ours, not of your code.';

/** Whether Java or the model of Spring has made it, and not JavaScript. */
export function isThrowable(thrown: Value): boolean {
  return !!thrown?.[CLASS] || thrown instanceof Exception;
}

/** What Java code sees of something that was thrown. It can catch neither a refusal nor our fault. */
export function caught(thrown: Value): Throwable {
  if (run.refusal) throw thrown;
  if (isThrowable(thrown)) return thrown;
  const text = String(thrown?.message);
  if (thrown instanceof TypeError && /\bnull\b/.test(text))
    return newThrowable('NullPointerException');
  if (/call stack|recursion/.test(text)) return newThrowable('StackOverflowError', null);
  if (isEngineLimit(thrown)) return run.refuse('This needs more memory than a run has here.');
  return run.refuse(OUR_FAULT);
}

export function addSuppressed(self: Throwable, other: Throwable | null): void {
  if (other === self)
    throw newThrowable('IllegalArgumentException', 'Self-suppression not permitted', other);
  (self.suppressed ??= []).push(other ?? throwNullPointer('Cannot suppress a null exception.'));
}
