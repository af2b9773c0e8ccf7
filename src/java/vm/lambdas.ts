import { memo } from '../memo';
import { allocate, classNamed } from './class-loader';
import type { Value } from './library-classes';
import { implementorOf, link, type LoadedClass } from './loaded-class';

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
