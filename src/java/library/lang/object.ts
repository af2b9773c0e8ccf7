import { AopUtils } from '../../../runtime/beans/proxies';
import { perRun } from '../../../runtime/process/run';
import { memo } from '../../memo';
import { call, initialize, isLambdaClass, type Calling } from '../../vm/calls';
import { allocate, classNamed, classOf, isInstance, isSubclass } from '../../vm/class-loader';
import { classObject, type ClassObject } from '../../vm/class-objects';
import { ABSTRACT, declare, type Value } from '../../vm/library-classes';
import { isUnnamed, link, type LoadedClass } from '../../vm/loaded-class';
import { unsupported } from '../../vm/process';
import { newThrowable } from '../../vm/throwables';
import { asArray } from '../../vm/values';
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

/** The JVM numbers the classes of lambdas as it meets them, Spring's own among them. */
function named({ type }: ClassObject): LoadedClass {
  if (isUnnamed(type)) unsupported('The name of this class of the JDK');
  return isLambdaClass(type) ? unsupported("The name of a lambda's class") : type;
}

export function* enumConstants(type: LoadedClass): Calling<Value[]> {
  yield initialize(type);
  return yield type.statics['values()']();
}

declare('java.lang', 'final class Class<T>', {
  'String getName()': (self) => named(self).name,
  'String getSimpleName()': (self) => named(self).simpleName,
  'String getPackageName()': (self) => named(self).name.replace(/\.?[^.]*$/, ''),
  'String toString()': (self) => {
    const { kind, name } = named(self);
    return kind === 'primitive'
      ? name
      : `${kind === 'interface' || kind === 'annotation' ? 'interface' : 'class'} ${name}`;
  },
  'boolean isInstance(Object)': ({ type }, value) => isInstance(value, type),
  'boolean isAssignableFrom(Class<?>)': ({ type }, other) => isSubclass(other.type, type),
  'boolean isInterface()': ({ type }) => type.kind === 'interface' || type.kind === 'annotation',
  'boolean isEnum()': ({ type }) => type.kind === 'enum',
  'boolean isRecord()': ({ type }) => type.kind === 'record',
  'boolean isArray()': ({ type }) => type.kind === 'array',
  'Class<? super T> getSuperclass()': ({ type }) =>
    type.superclass ? classObject(type.superclass) : null,
  'T[] getEnumConstants()': ({ type }) => (type.kind === 'enum' ? enumConstants(type) : null),
  'T cast(Object)': ({ type }, value) => {
    if (value == null || isInstance(value, type)) return value;
    throw newThrowable('ClassCastException', `Cannot cast ${classOf(value).name} to ${type.name}`);
  },
});

function* enumValueOf(type: LoadedClass, name: string | null): Calling {
  const constant = (yield* enumConstants(type)).find(({ enumName }) => enumName === name);
  if (constant) return constant;
  if (name == null) throw newThrowable('NullPointerException', 'Name is null');
  throw newThrowable(
    'IllegalArgumentException',
    `No enum constant ${type.name.replaceAll('$', '.')}.${name}`,
  );
}

declare(
  'java.lang',
  'abstract class Enum<E extends Enum<E>> implements Comparable<E>, Serializable',
  {
    'final String name()': (self) => self.enumName,
    'final int ordinal()': (self) => self.enumOrdinal,
    'String toString()': (self) => self.enumName,
    'final int compareTo(E)': (self, other) => self.enumOrdinal - other.enumOrdinal,
    'static <T extends Enum<T>> T valueOf(Class<T>, String)': ({ type }, name) =>
      enumValueOf(type, name),
  },
);

/** Declares an enum of the library. `members` may read `enumName` and `enumOrdinal`. */
export function declareEnum(
  packageName: string,
  header: string,
  constants: string,
  members: Parameters<typeof declare>[2] = {},
): void {
  const [, name] = /enum ([\w.]+)/.exec(header)!;
  const binaryName = `${packageName}.${name.replaceAll('.', '$')}`;
  const names = constants.split(' ');
  const fields = names.map((enumName, enumOrdinal) => [
    `static final ${name} ${enumName}`,
    () => allocate(binaryName, { enumName, enumOrdinal }),
  ]);
  declare(packageName, header, {
    ...Object.fromEntries(fields),
    [`static ${name}[] values()`]: () =>
      asArray(
        binaryName,
        names.map((each) => classNamed(binaryName).statics[each]),
      ),
    [`static ${name} valueOf(String)`]: (text) => enumValueOf(classNamed(binaryName), text),
    ...members,
  });
}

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
