import { BITS, CASTS, OPERATORS, type NumericType } from '../../vm/arithmetic';
import { box, BOX_NAMES, unbox } from '../../vm/boxes';
import { call, type Calling } from '../../vm/calls';
import { classOf } from '../../vm/class-loader';
import { ABSTRACT, declare, type Value } from '../../vm/library-classes';
import { PRIMITIVE_TEXT } from '../../vm/text';
import { capitalized, sameBody, type Members } from '../members';
import { compareNumbers } from '../util/comparator';
import { CHARACTER } from './character';
import { max, min } from './math';
import { parseDouble, parseWhole } from './parsing';
import { systemProperty } from './system';

const NUMBERS: NumericType[] = ['byte', 'short', 'int', 'long', 'float', 'double'];

const bytes = new DataView(new ArrayBuffer(8));

function doubleBits(value: number): bigint {
  bytes.setFloat64(0, value);
  return Number.isNaN(value) ? 0x7ff8n << 48n : bytes.getBigInt64(0);
}

function floatBits(value: number): number {
  bytes.setFloat32(0, value);
  return Number.isNaN(value) ? 0x7fc00000 : bytes.getInt32(0);
}

export const longHash = (value: bigint): number => CASTS.int(value ^ (value >> 32n));

const HASHES: Record<string, ((value: Value) => number) | undefined> = {
  boolean: (value) => (value ? 1231 : 1237),
  long: longHash,
  float: floatBits,
  double: (value) => longHash(doubleBits(value)),
};

function constants(type: string, values: Record<string, Value>): Members {
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [`static final ${type} ${name}`, () => value]),
  );
}

/** `parseInt` or the like and `valueOf`, with each of these parameter lists. */
function parsing(type: string, parse: (...args: Value[]) => Value, ...lists: string[]): Members {
  return {
    ...sameBody(
      lists.map((list) => `static ${type} parse${capitalized(type)}(${list})`),
      parse,
    ),
    ...sameBody(
      lists.map((list) => `static ${BOX_NAMES[type]} valueOf(${list})`),
      (...args) => box(type, parse(...args)),
    ),
  };
}

function arithmetic(type: string): Members {
  const method = (name: string): string => `static ${type} ${name}(${type}, ${type})`;
  return { [method('sum')]: OPERATORS[type]['+'], [method('max')]: max, [method('min')]: min };
}

function wholeMembers(type: NumericType): Members {
  const bits = BITS[type];
  const limit = 1n << BigInt(bits - 1);
  const unsigned = (radix: number) => (value: Value) =>
    BigInt.asUintN(bits, BigInt(value)).toString(radix);
  const parse = (text: string, radix?: number): Value => CASTS[type](parseWhole(bits, text, radix));
  return {
    ...constants(type, { MIN_VALUE: CASTS[type](-limit), MAX_VALUE: CASTS[type](limit - 1n) }),
    ...constants('int', { SIZE: bits, BYTES: bits / 8 }),
    ...parsing(type, parse, 'String', 'String, int'),
    ...(bits >= 32 && {
      ...arithmetic(type),
      [`static String toString(${type}, int)`]: (value, radix) =>
        value.toString(radix >= 2 && radix <= 36 ? radix : 10),
      [`static String toHexString(${type})`]: unsigned(16),
      [`static String toOctalString(${type})`]: unsigned(8),
      [`static String toBinaryString(${type})`]: unsigned(2),
      [`static int bitCount(${type})`]: (value) => unsigned(2)(value).replaceAll('0', '').length,
      [`static int signum(${type})`]: (value) => Math.sign(Number(value)),
    }),
  };
}

function floatingMembers(type: NumericType, MIN_VALUE: number, MAX_VALUE: number): Members {
  const infinities = { POSITIVE_INFINITY: Infinity, NEGATIVE_INFINITY: -Infinity };
  const isInfinite = (value: number): boolean => Math.abs(value) === Infinity;
  return {
    ...constants(type, { MIN_VALUE, MAX_VALUE, NaN, ...infinities }),
    ...parsing(type, (text) => CASTS[type](parseDouble(text)), 'String'),
    ...arithmetic(type),
    [`static boolean isNaN(${type})`]: Number.isNaN,
    [`static boolean isFinite(${type})`]: Number.isFinite,
    [`static boolean isInfinite(${type})`]: isInfinite,
    'boolean isNaN()': ({ value }) => Number.isNaN(value),
    'boolean isInfinite()': ({ value }) => isInfinite(value),
  };
}

const parseBoolean = (text: string | null): boolean => text?.toLowerCase() === 'true';

const OWN_MEMBERS: Record<string, Members | undefined> = {
  boolean: {
    ...constants('Boolean', { TRUE: true, FALSE: false }),
    ...parsing('boolean', parseBoolean, 'String'),
    'static boolean getBoolean(String)': (key) => !!key && parseBoolean(systemProperty(key)),
    'static boolean logicalAnd(boolean, boolean)': OPERATORS.boolean['&'],
    'static boolean logicalOr(boolean, boolean)': OPERATORS.boolean['|'],
    'static boolean logicalXor(boolean, boolean)': OPERATORS.boolean['^'],
  },
  char: { ...constants('char', { MIN_VALUE: 0, MAX_VALUE: 0xffff }), ...CHARACTER },
  float: {
    ...floatingMembers('float', 2 ** -149, 2 ** 128 - 2 ** 104),
    'static int floatToIntBits(float)': floatBits,
  },
  double: {
    ...floatingMembers('double', Number.MIN_VALUE, Number.MAX_VALUE),
    'static long doubleToLongBits(double)': doubleBits,
  },
};

const conversions = (convert: (type: NumericType) => Members[string]): Members =>
  Object.fromEntries(NUMBERS.map((type) => [`${type} ${type}Value()`, convert(type)]));

declare('java.lang', 'abstract class Number implements Serializable', {
  'Number()': () => {},
  ...conversions((type) =>
    BITS[type] < 32
      ? function* (self): Calling {
          return CASTS[type](yield call(self, 'intValue()'));
        }
      : ABSTRACT,
  ),
});

for (const [type, name] of Object.entries(BOX_NAMES)) {
  const isNumber = type !== 'boolean' && type !== 'char';
  const hash = HASHES[type] ?? Number;
  const compare = /^(int|long|float|double)$/.test(type)
    ? compareNumbers
    : (a: number, b: number): number => a - b;
  const parent = isNumber ? ' extends Number' : '';
  declare(
    'java.lang',
    `final class ${name}${parent} implements Serializable, Comparable<${name}>`,
    {
      [`static ${name} valueOf(${type})`]: (value) => box(type, value),
      [`static String toString(${type})`]: PRIMITIVE_TEXT[type],
      [`static int hashCode(${type})`]: hash,
      [`static int compare(${type}, ${type})`]: compare,
      [`int compareTo(${name})`]: (self, other) => compare(unbox(self), unbox(other)),
      'String toString()': (self) => PRIMITIVE_TEXT[type](unbox(self)),
      'int hashCode()': (self) => hash(unbox(self)),
      'boolean equals(Object)': (self, other) =>
        other != null && classOf(other) === classOf(self) && Object.is(unbox(self), unbox(other)),
      ...(isNumber
        ? conversions((to) => (self) => CASTS[to](self.value))
        : { [`${type} ${type}Value()`]: unbox }),
      ...(OWN_MEMBERS[type] ?? wholeMembers(type as NumericType)),
    },
  );
}
