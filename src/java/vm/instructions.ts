import { CASTS, OPERATORS } from './arithmetic';
import { asArray, load, newArray, store } from './arrays';
import { box, unbox } from './boxes';
import { call, instantiate, invoke, invokeSpecial, invokeStatic, type Calling } from './calls';
import { cast } from './casts';
import { arrayClass, classNamed, isInstance } from './class-loader';
import { classObject } from './class-objects';
import { same } from './identity';
import { initialize, initializeForLambda } from './initialization';
import { lambda } from './lambdas';
import type { Value } from './library-classes';
import { link } from './loaded-class';
import { enterMonitor, exitMonitor } from './monitors';
import { position } from './process';
import { PRIMITIVE_TEXT, textOf } from './text';
import {
  addSuppressed,
  caught,
  newThrowable,
  throwNullPointer,
  type Throwable,
} from './throwables';

/** Ends a try-with-resources. `primary` is what its body threw. */
function* closeResource(resource: Value, primary?: Throwable): Calling<void> {
  try {
    if (resource != null) yield call(resource, 'close()');
  } catch (error) {
    if (!primary) throw error;
    addSuppressed(primary, caught(error));
  }
}

/** All that compiled code can call, which it knows as `$`. */
export const INSTRUCTIONS = {
  arrayClass,
  asArray,
  box,
  cast,
  casts: CASTS,
  caught,
  classNamed,
  classObject,
  closeResource,
  enterMonitor,
  exitMonitor,
  initialize,
  initializeForLambda,
  instantiate,
  invoke,
  invokeSpecial,
  invokeStatic,
  isInstance,
  lambda,
  link,
  load,
  newArray,
  newThrowable,
  operators: OPERATORS,
  position,
  primitiveText: PRIMITIVE_TEXT,
  same,
  store,
  textOf,
  throwNullPointer,
  unbox,
};
