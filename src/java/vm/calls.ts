import type { Task } from '../../runtime/process/task';
import { allocate, classNamed, classOf } from './class-loader';
import { initialize } from './initialization';
import type { Value } from './library-classes';
import type { LoadedClass } from './loaded-class';
import { position, unsupported } from './process';
import { throwNullPointer } from './throwables';

/** Code of the library that calls Java. It yields each call, and is handed the result. */
export type Calling<T = Value> = Generator<unknown, T, Value>;

/** A virtual call, by a key such as `apply(Object)`. Yield what it gives. */
export function call(receiver: Value, key: string, ...args: Value[]): unknown {
  if (receiver == null) throwNullPointer();
  const method = receiver[key] ?? classOf(receiver).prototype[key];
  if (!method) unsupported(`${classOf(receiver).simpleName}.${key}`);
  return method.apply(receiver, args);
}

/** A call in the program. `ifNull` is the message of the NullPointerException. */
export function invoke(
  place: number,
  ifNull: string | null,
  receiver: Value,
  key: string,
  ...args: Value[]
): unknown {
  position.place = place;
  return call(receiver ?? throwNullPointer(ifNull), key, ...args);
}

/** Calls the method of that very class: for `super`, and for a private or final method. */
export function invokeSpecial(
  place: number,
  ifNull: string | null,
  type: LoadedClass,
  receiver: Value,
  key: string,
  ...args: Value[]
): unknown {
  position.place = place;
  const method = type.prototype[key] ?? classNamed('Object').prototype[key];
  return method.apply(receiver ?? throwNullPointer(ifNull), args);
}

export function invokeStatic(
  place: number,
  type: LoadedClass,
  key: string,
  ...args: Value[]
): unknown {
  position.place = place;
  if (type.initialization === 'done') return type.statics[key](...args);
  return (function* (): Calling {
    yield initialize(type);
    return type.statics[key](...args);
  })();
}

/** `state` is what the object has before any constructor runs, such as its enclosing instance. */
export function* instantiate(
  place: number,
  type: LoadedClass,
  state: object | undefined,
  key: string,
  ...args: Value[]
): Calling {
  position.place = place;
  if (type.initialization !== 'done') yield initialize(type);
  const self = allocate(type, state);
  // A constructor of the library may give the object itself, as String's do.
  return (yield type.prototype[key].apply(self, args)) ?? self;
}

/** `new` for the library, as in `yield create('ArrayList', '<init>()')`. */
export function create(className: string, key = '<init>()', ...args: Value[]): Task<Value> {
  return instantiate(position.place, classNamed(className), undefined, key, ...args);
}
