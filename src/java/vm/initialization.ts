import { run } from '../../runtime/process/run';
import type { Calling } from './calls';
import { isInstance } from './class-loader';
import type { LoadedClass } from './loaded-class';
import { position, unsupported } from './process';
import { caught, newThrowable } from './throwables';

const initializingThreads = new WeakMap<LoadedClass, object>();

/** The interfaces that are initialised with a class, in that order (JLS 12.4.2). */
function interfacesWithDefaults(interfaces: LoadedClass[] = []): LoadedClass[] {
  return interfaces.flatMap((each) => [
    ...interfacesWithDefaults(each.interfaces),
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
      for (const each of [type.superclass, ...interfacesWithDefaults(type.interfaces)])
        yield initialize(each);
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

/** A lambda is an object of a class that implements the interface. */
export function* initializeForLambda(type: LoadedClass): Calling<void> {
  for (const each of interfacesWithDefaults([type])) yield initialize(each);
}
