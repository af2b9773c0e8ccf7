import { BeansException } from '../../../runtime/beans/exceptions';
import { booleanOf } from '../../../runtime/environment/environment';
import { SpringException } from '../../../runtime/process/exceptions';
import { BITS } from '../../vm/arithmetic';
import { asArray } from '../../vm/arrays';
import { box, BOX_NAMES } from '../../vm/boxes';
import { invokeStatic, type Calling } from '../../vm/calls';
import type { Value } from '../../vm/library-classes';
import type { LoadedClass } from '../../vm/loaded-class';
import { position, unsupported } from '../../vm/process';
import { enumConstants } from '../lang/enum';
import { parseDuration } from '../time/duration';
import { newLinkedHashSet } from '../util/hash-collections';
import { newArrayList } from '../util/list-storage';

// What Boot's conversion service makes of the text of a property.

const DURATION_UNITS: Record<string, string> = {
  ns: 'Nanos',
  ms: 'Millis',
  s: 'Seconds',
  m: 'Minutes',
  h: 'Hours',
  d: 'Days',
};

function mismatch(text: string, className: string, cause: string): never {
  const problem = `"${text}" is not a ${className}`;
  throw new BeansException('TypeMismatchException', problem, new SpringException(cause, problem));
}

function primitiveFrom(text: string, primitive: string): Value {
  const bare = text.replace(/\s/g, '');
  const bits = BITS[primitive];
  if (primitive === 'char' && text.length === 1) return text.charCodeAt(0);
  if (!bare || /^-?(0x|#)|^[+-]?(NaN|Infinity|[\d.]+[df])$/i.test(bare) || primitive === 'char')
    unsupported(`Converting "${text}" to ${primitive}`);
  if (primitive === 'boolean')
    return booleanOf(text) ?? mismatch(text, primitive, 'IllegalArgumentException');
  const isNumber = bits
    ? /^[+-]?\d+$/.test(bare) && BigInt.asIntN(bits, BigInt(bare)) === BigInt(bare)
    : /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(bare);
  if (!isNumber) mismatch(text, primitive, 'NumberFormatException');
  if (primitive === 'long') return BigInt(bare);
  return primitive === 'float' ? Math.fround(Number(bare)) : bits ? Number(bare) | 0 : Number(bare);
}

/** Case and punctuation do not count, so `read-only` is `READ_ONLY`. */
function* enumFrom(text: string, type: LoadedClass): Calling {
  const canonical = (name: string): string => name.replace(/[^\p{L}\d]/gu, '').toLowerCase();
  const constants = yield* enumConstants(type);
  return (
    constants.find(({ enumName }) => enumName === text.trim()) ??
    constants.find(({ enumName }) => canonical(enumName) === canonical(text))
  );
}

function durationFrom(text: string, type: LoadedClass): unknown {
  const [, amount, unit = 'ms'] =
    /^([+-]?\d{1,12})(ns|ms|s|m|h|d)?$/.exec(text.toLowerCase()) ?? [];
  if (!amount) return /^PT(?=.)(\d+H)?(\d+M)?(\d+S)?$/.test(text) ? parseDuration(text) : undefined;
  return invokeStatic(position.place, type, `of${DURATION_UNITS[unit]}(long)`, BigInt(amount));
}

/** `wrappers` are the collections that hold the values, outermost first. */
export function* converted(text: string, type: LoadedClass, wrappers: string[] = []): Calling {
  const [outer, inner] = wrappers;
  if (inner || (outer && !/^(List|Set|\[\])$/.test(outer)))
    unsupported(`Converting a property to ${inner ?? outer}`);
  if (outer) {
    if (/^(char|byte)$/.test(type.name)) unsupported(`A property as a ${type.name}[]`);
    const items = [];
    for (const item of text ? text.split(',') : []) items.push(yield converted(item.trim(), type));
    if (outer === 'Set') return newLinkedHashSet(items);
    return outer === 'List' ? newArrayList(items) : asArray(type, items);
  }
  if (type.name === 'java.lang.String') return text;
  if (type.kind === 'primitive') return primitiveFrom(text, type.name);
  const primitive = Object.keys(BOX_NAMES).find(
    (each) => type.name === `java.lang.${BOX_NAMES[each]}`,
  );
  if (primitive) return box(primitive, primitiveFrom(text, primitive));
  const value = yield type.kind === 'enum'
    ? enumFrom(text, type)
    : type.name === 'java.time.Duration'
      ? durationFrom(text, type)
      : undefined;
  return value ?? unsupported(`Converting "${text}" to ${type.simpleName}`);
}
