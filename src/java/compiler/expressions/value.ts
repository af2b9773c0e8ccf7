import { quoted } from '../code';
import type { Constant, Local } from '../symbols/symbols';
import type { Type } from '../types/types';

/** A compiled expression. Its code needs no brackets to be an operand. */
export interface Value {
  type: Type;
  code: string;
  constant?: Constant;
  /** How a NullPointerException names it, such as `this.prices`. */
  path?: string;
  isReturned?: boolean;
  /** It comes from generic code, so only a cast shows that it has its type. */
  isUnchecked?: boolean;
  /** The pattern variables that are set when it is true, and when it is false. */
  whenTrue?: Local[];
  whenFalse?: Local[];
}

export function constantValue(type: Type, constant: Constant): Value {
  if (typeof constant === 'string') return { type, constant, code: quoted(constant) };
  const text =
    typeof constant === 'bigint'
      ? `${constant}n`
      : Object.is(constant, -0)
        ? '-0'
        : String(constant);
  return { type, constant, code: `(${text})` };
}

export const areConstant = (...values: Pick<Value, 'constant'>[]): boolean =>
  values.every(({ constant }) => constant !== undefined);
