import { classOf, isInstance, isSubclass } from '../../vm/class-loader';
import { classObject, type ClassObject } from '../../vm/class-objects';
import { isLambdaClass } from '../../vm/lambdas';
import { declare } from '../../vm/library-classes';
import { isUnnamed, type LoadedClass } from '../../vm/loaded-class';
import { unsupported } from '../../vm/process';
import { newThrowable } from '../../vm/throwables';
import { enumConstants } from './enum';

/** The JVM numbers the classes of lambdas as it meets them, Spring's own among them. */
function named({ type }: ClassObject): LoadedClass {
  if (isUnnamed(type)) unsupported('The name of this class of the JDK');
  return isLambdaClass(type) ? unsupported("The name of a lambda's class") : type;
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
