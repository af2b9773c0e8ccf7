import { AopUtils } from '../../../runtime/beans/proxies';
import { perRun } from '../../../runtime/process/run';
import { memo } from '../../memo';
import { asArray } from '../../vm/arrays';
import { call, type Calling } from '../../vm/calls';
import { allocate, classOf, isInstance } from '../../vm/class-loader';
import { classObject, type ClassObject } from '../../vm/class-objects';
import { ABSTRACT, declare, type Value } from '../../vm/library-classes';
import { isUnnamed, link, type LoadedClass } from '../../vm/loaded-class';
import { unsupported } from '../../vm/process';
import { newThrowable } from '../../vm/throwables';
import { MONITOR_METHODS } from '../concurrent/waiting';

const identityHashes = perRun(() => new Map<Value, number>());

/** Java's differ from run to run, so any number is as right as another. */
export function identityHash(object: Value): number {
  const hashes = identityHashes();
  if (!hashes.has(object)) hashes.set(object, Math.imul(hashes.size + 1, 0x9e3779b1) >>> 1);
  return hashes.get(object)!;
}

/** The instances of `@Configuration` classes, for which Spring makes a subclass. */
export const enhancedObjects = new WeakSet<object>();

const generatedSubclass = memo((superclass: LoadedClass): LoadedClass => {
  const suffix = '$$SpringCGLIB$$0';
  const simpleName = superclass.name.replace(/.*\./, '') + suffix;
  return link({ name: superclass.name + suffix, simpleName, kind: 'class', superclass });
});

function getClass(self: Value): ClassObject {
  const type = classOf(self);
  return classObject(
    AopUtils.isAopProxy(self) || enhancedObjects.has(self) ? generatedSubclass(type) : type,
  );
}

function clone(self: Value): Value {
  const type = classOf(self);
  if (type.element) return asArray(type.element, [...self]);
  if (!isInstance(self, 'Cloneable')) throw newThrowable('CloneNotSupportedException', type.name);
  return allocate(type, self);
}

declare('java.lang', 'class Object', {
  'Object()': () => {},
  'boolean equals(Object)': (self, other) => self === other,
  'int hashCode()': identityHash,
  *'String toString()'(self): Calling<string> {
    if (isUnnamed(classOf(self)))
      unsupported('The text of this object, which has the name of a class of the JDK,');
    return `${classOf(self).name}@${((yield call(self, 'hashCode()')) >>> 0).toString(16)}`;
  },
  'final Class<?> getClass()': getClass,
  ...MONITOR_METHODS,
  'protected Object clone() throws CloneNotSupportedException': clone,
});

declare('java.lang', 'abstract class Record', { 'protected Record()': () => {} });
declare('java.lang', 'final class Void');
declare('java.lang', 'interface Cloneable');
declare('java.io', 'interface Serializable');
declare('java.lang', 'interface Comparable<T>', { 'int compareTo(T)': ABSTRACT });
declare('java.lang', 'interface Runnable', { 'void run()': ABSTRACT });
declare('java.lang', 'interface AutoCloseable', { 'void close() throws Exception': ABSTRACT });
declare('java.io', 'interface Closeable extends AutoCloseable', {
  'void close() throws IOException': ABSTRACT,
});
