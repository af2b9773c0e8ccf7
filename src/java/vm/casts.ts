import { classOf, isInstance } from './class-loader';
import type { Value } from './library-classes';
import { isUnnamed, type LoadedClass } from './loaded-class';
import { newThrowable } from './throwables';

function homeOf(type: LoadedClass): string {
  if (type.element) return homeOf(type.element);
  const inJdk = type.name.startsWith('java.') || type.kind === 'primitive';
  return inJdk ? "module java.base of loader 'bootstrap'" : "unnamed module of loader 'app'";
}

export function cast(value: Value, type: LoadedClass): Value {
  if (value == null || isInstance(value, type)) return value;
  const actual = classOf(value);
  if (isUnnamed(actual)) throw newThrowable('ClassCastException');
  const homes =
    homeOf(actual) === homeOf(type)
      ? `${actual.name} and ${type.name} are in ${homeOf(type)}`
      : `${actual.name} is in ${homeOf(actual)}; ${type.name} is in ${homeOf(type)}`;
  throw newThrowable(
    'ClassCastException',
    `class ${actual.name} cannot be cast to class ${type.name} (${homes})`,
  );
}
