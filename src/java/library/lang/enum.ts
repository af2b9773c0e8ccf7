import { asArray } from '../../vm/arrays';
import type { Calling } from '../../vm/calls';
import { allocate, classNamed } from '../../vm/class-loader';
import { initialize } from '../../vm/initialization';
import { declare, type Value } from '../../vm/library-classes';
import type { LoadedClass } from '../../vm/loaded-class';
import { newThrowable } from '../../vm/throwables';

export function* enumConstants(type: LoadedClass): Calling<Value[]> {
  yield initialize(type);
  return yield type.statics['values()']();
}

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
