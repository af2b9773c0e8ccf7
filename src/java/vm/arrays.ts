import { arrayClass, classNamed, classOf, isInstance } from './class-loader';
import type { Value } from './library-classes';
import { CLASS, type LoadedClass } from './loaded-class';
import { unsupported } from './process';
import { newThrowable, throwNullPointer } from './throwables';

const MAX_ARRAY_LENGTH = 20_000_000;

/** Makes the items a Java array, without copying them. */
export function asArray(element: LoadedClass | string, items: Value[]): Value[] {
  const type = arrayClass(typeof element === 'string' ? classNamed(element) : element);
  return Object.defineProperty(items, CLASS, { value: type });
}

function defaultValue({ kind, name }: LoadedClass): Value {
  if (kind !== 'primitive') return null;
  return name === 'boolean' ? false : name === 'long' ? 0n : 0;
}

export function newArray(element: LoadedClass, ...lengths: number[]): Value[] {
  const negative = lengths.find((each) => each < 0);
  if (negative) throw newThrowable('NegativeArraySizeException', String(negative));
  const [length, ...inner] = lengths;
  if (length > MAX_ARRAY_LENGTH) unsupported(`An array of ${length} elements`);
  const items = new Array(length).fill(defaultValue(element));
  return asArray(
    element,
    inner.length ? items.map(() => newArray(element.element!, ...inner)) : items,
  );
}

function checkIndex(array: Value[] | null, index: number, ifNull?: string): Value[] {
  if (array == null) throwNullPointer(ifNull);
  if (index >= 0 && index < array.length) return array;
  throw newThrowable(
    'ArrayIndexOutOfBoundsException',
    `Index ${index} out of bounds for length ${array.length}`,
  );
}

export function load(array: Value[], index: number, ifNull?: string): Value {
  return checkIndex(array, index, ifNull)[index];
}

export function store(array: Value[], index: number, value: Value, ifNull?: string): Value {
  const { element } = classOf(checkIndex(array, index, ifNull));
  if (value != null && element!.kind !== 'primitive' && !isInstance(value, element!)) {
    throw newThrowable('ArrayStoreException', classOf(value).name);
  }
  return (array[index] = value);
}
