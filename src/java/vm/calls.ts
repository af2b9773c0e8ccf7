import { run } from '../../runtime/process/run';
import type { Task } from '../../runtime/process/task';
import { memo } from '../memo';
import { allocate, classNamed, classOf, isInstance } from './class-loader';
import type { Value } from './library-classes';
import { implementorOf, link, type LoadedClass } from './loaded-class';
import { position, unsupported } from './process';
import { caught, newThrowable, throwNullPointer } from './throwables';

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

const initializingThreads = new WeakMap<LoadedClass, object>();

/** The interfaces that are initialised with a class, in that order (JLS 12.4.2). */
function interfacesWithDefaults({ interfaces = [] }: LoadedClass): LoadedClass[] {
  return interfaces.flatMap((each) => [
    ...interfacesWithDefaults(each),
    ...(Object.keys(each.methods!).length ? [each] : []),
  ]);
}

/** Runs the static initialisers on first use, the superclass's first. */
export function* initialize(type: LoadedClass): Calling<void> {
  if (type.initialization === 'failed') {
    throw newThrowable('NoClassDefFoundError', `Could not initialize class ${type.name}`);
  }
  if (type.initialization === 'running' && initializingThreads.get(type) !== run.thread) {
    unsupported(`Using ${type.simpleName} while another thread initialises it`);
  }
  if (type.initialization !== 'due') return;
  const { place } = position;
  type.initialization = 'running';
  initializingThreads.set(type, run.thread);
  try {
    if (type.superclass)
      for (const each of [type.superclass, ...interfacesWithDefaults(type)]) yield initialize(each);
    yield type.initializer?.();
    type.initialization = 'done';
    position.place = place;
  } catch (thrown) {
    const error = caught(thrown);
    type.initialization = 'failed';
    throw isInstance(error, 'Error')
      ? error
      : newThrowable('ExceptionInInitializerError', null, error);
  }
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

const lambdaClass = memo((type: LoadedClass): LoadedClass => {
  const superclass = classNamed('Object');
  // An interface may make a default method of its parent abstract again.
  const open = [...type.supertypes].flatMap(({ abstractKeys = [], supertypes }) =>
    abstractKeys.filter((key) => {
      const implementor = implementorOf(type, key);
      return !superclass.prototype[key] && (!implementor || supertypes.has(implementor));
    }),
  );
  function forward(this: { body(...args: Value[]): unknown }, ...args: Value[]): unknown {
    return this.body(...args);
  }
  const methods = Object.fromEntries(open.map((key) => [key, forward]));
  const name = `${type.simpleName}$$Lambda`;
  return link({ name, simpleName: name, kind: 'class', superclass, interfaces: [type], methods });
});

export function isLambdaClass({ name }: LoadedClass): boolean {
  return name.endsWith('$$Lambda');
}

/** An object of a functional interface. `typeArgument` tells Spring which event a listener takes. */
export function lambda(
  type: LoadedClass | string,
  body: (...args: Value[]) => unknown,
  place?: number,
  typeArgument?: string,
): Value {
  return allocate(lambdaClass(typeof type === 'string' ? classNamed(type) : type), {
    body,
    place,
    typeArgument,
  });
}
