import { allocate } from './class-loader';
import type { Value } from './library-classes';
import { throwNullPointer } from './throwables';

export const BOX_NAMES: Record<string, string> = {
  boolean: 'Boolean',
  byte: 'Byte',
  short: 'Short',
  char: 'Character',
  int: 'Integer',
  long: 'Long',
  float: 'Float',
  double: 'Double',
};

const cachedBoxes = new Map<string, Value>();

/** As `valueOf`: small whole numbers have one box each. A Boolean is the boolean itself. */
export function box(primitive: string, value: Value): Value {
  if (primitive === 'boolean') return value;
  const isCached = value >= -128 && value <= 127 && primitive !== 'float' && primitive !== 'double';
  if (!isCached) return allocate(BOX_NAMES[primitive], { value });
  const key = primitive + value;
  if (!cachedBoxes.has(key)) cachedBoxes.set(key, allocate(BOX_NAMES[primitive], { value }));
  return cachedBoxes.get(key);
}

export function unbox(boxed: Value, ifNull?: string): Value {
  if (boxed == null) throwNullPointer(ifNull);
  return typeof boxed === 'boolean' ? boxed : boxed.value;
}
