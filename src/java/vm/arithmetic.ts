import type { Value } from './library-classes';
import { newThrowable } from './throwables';

// A long is a bigint, and every other number is a number, a char too. The compiler folds constants
// with these same functions.

export type NumericType = 'byte' | 'short' | 'char' | 'int' | 'long' | 'float' | 'double';

/** The size of each type of whole number. */
export const BITS: Record<string, number> = { byte: 8, short: 16, int: 32, long: 64 };

type Operators<T> = Record<string, (a: T, b: T) => T>;

function divisor<T>(value: T): T {
  if (!value) throw newThrowable('ArithmeticException', '/ by zero');
  return value;
}

const toLong = (value: bigint): bigint => BigInt.asIntN(64, value);

const int: Operators<number> = {
  '+': (a, b) => (a + b) | 0,
  '-': (a, b) => (a - b) | 0,
  '*': Math.imul,
  '/': (a, b) => (a / divisor(b)) | 0,
  '%': (a, b) => (a % divisor(b)) | 0,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '>>>': (a, b) => (a >>> b) | 0,
};

const long: Operators<bigint> = {
  '+': (a, b) => toLong(a + b),
  '-': (a, b) => toLong(a - b),
  '*': (a, b) => toLong(a * b),
  '/': (a, b) => toLong(a / divisor(b)),
  '%': (a, b) => a % divisor(b),
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => toLong(a << (b & 63n)),
  '>>': (a, b) => a >> (b & 63n),
  '>>>': (a, b) => toLong(BigInt.asUintN(64, a) >> (b & 63n)),
};

function floating(round: (value: number) => number): Operators<number> {
  return {
    '+': (a, b) => round(a + b),
    '-': (a, b) => round(a - b),
    '*': (a, b) => round(a * b),
    '/': (a, b) => round(a / b),
    '%': (a, b) => round(a % b),
  };
}

const boolean: Operators<boolean> = {
  '&': (a, b) => a && b,
  '|': (a, b) => a || b,
  '^': (a, b) => a !== b,
};

export const OPERATORS: Record<string, Operators<Value>> = {
  int,
  long,
  float: floating(Math.fround),
  double: floating((value) => value),
  boolean,
};

/** A long is cut to its low bits, and a floating-point number to the nearest int. */
function asInt(value: number | bigint): number {
  if (typeof value === 'bigint') return Number(BigInt.asIntN(32, value));
  return Math.min(Math.max(value, -(2 ** 31)), 2 ** 31 - 1) | 0;
}

function asLong(value: number | bigint): bigint {
  if (typeof value === 'bigint') return value;
  if (value >= 2 ** 63) return 2n ** 63n - 1n;
  return BigInt(Math.trunc(Math.max(value, -(2 ** 63))) || 0);
}

/** Going through a double would round twice, so the bits that it drops are kept as one. */
function asFloat(value: number | bigint): number {
  if (typeof value === 'number' || (value < 2n ** 53n && value > -(2n ** 53n)))
    return Math.fround(Number(value));
  return Math.fround(Number(value & 0x7ffn ? (value & ~0x7ffn) | 0x800n : value));
}

/** The cast to each type, from any other. */
export const CASTS: Record<NumericType, (value: Value) => Value> = {
  byte: (value) => (asInt(value) << 24) >> 24,
  short: (value) => (asInt(value) << 16) >> 16,
  char: (value) => asInt(value) & 0xffff,
  int: asInt,
  long: asLong,
  float: asFloat,
  double: Number,
};
