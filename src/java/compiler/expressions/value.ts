import { CASTS, type NumericType } from '../../vm/arithmetic';
import { PRIMITIVE_TEXT } from '../../vm/text';
import { fail } from '../problem';
import type { Scope } from '../scope';
import type { ClassSymbol, Constant, Local } from '../symbols/symbols';
import type { Node } from '../tree';
import { boxed, isConvertible, narrowsTo, primitiveOf } from '../types/conversions';
import { resolved } from '../types/inference';
import { isSubtype } from '../types/subtyping';
import { erasure } from '../types/supertypes';
import {
  actual,
  BOOLEAN,
  FLOAT,
  isObject,
  isString,
  LONG,
  typeText,
  VOID,
  type ClassType,
  type Primitive,
  type Type,
} from '../types/types';
import { ifNull, runtimeName } from './null-messages';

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

export const quoted = (text: string | null): string => JSON.stringify(text);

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

export function classCode({ source, binaryName }: ClassSymbol, { compilation }: Scope): string {
  if (source) return `C${source.id}`;
  const { libraryClasses } = compilation;
  if (!libraryClasses.has(binaryName)) libraryClasses.set(binaryName, `L${libraryClasses.size}`);
  return libraryClasses.get(binaryName)!;
}

/** The code for a class, which first runs its static initialisers if they are due. */
export function initializedClassCode(symbol: ClassSymbol, scope: Scope): string {
  const code = classCode(symbol, scope);
  if (!symbol.source || symbol === scope.owner) return code;
  return `(${code}.initialization==="done"||(yield $.initialize(${code})),${code})`;
}

/** The code for the class of a type at run time. */
export function typeCode(given: Type, scope: Scope): string {
  const type = erasure(given);
  if (type.kind === 'array') return `$.arrayClass(${typeCode(type.element, scope)})`;
  return type.kind === 'primitive'
    ? `$.classNamed("${type.name}")`
    : classCode((type as ClassType).symbol, scope);
}

/** Adds the cast that javac puts on the result of generic code. */
export function checked(value: Value, scope: Scope, type = value.type): Value {
  if (!value.isUnchecked || isObject(erasure(type))) return value;
  return { ...value, isUnchecked: false, code: `$.cast(${value.code},${typeCode(type, scope)})` };
}

export function unboxed(value: Value, scope: Scope): Value {
  if (value.type.kind === 'primitive') return value;
  const type = primitiveOf(resolved(value.type))!;
  const message = ifNull(`invoke "${runtimeName(boxed(type))}.${type.name}Value()"`, value);
  return { type, code: `$.unbox(${checked(value, scope, boxed(type)).code},${message})` };
}

function castPrimitive(value: Value, type: Primitive): Value {
  if (value.type === type) return value;
  if (value.constant !== undefined)
    return constantValue(type, CASTS[type.name as NumericType](value.constant));
  const keepsValue =
    isSubtype(value.type, type) && ![value.type, type].includes(LONG) && type !== FLOAT;
  return { type, code: keepsValue ? value.code : `$.casts.${type.name}(${value.code})` };
}

/** Boxes, unboxes or widens a value that is known to fit the target. */
export function convert(value: Value, given: Type, scope: Scope): Value {
  const target = actual(given);
  if (target.kind === 'primitive') return castPrimitive(unboxed(value, scope), target);
  if (value.type.kind !== 'primitive')
    return target.kind === 'class' ? checked(value, scope, target) : value;
  const primitive = narrowsTo(value.type, value.constant, target)
    ? primitiveOf(target)!
    : value.type;
  return {
    type: boxed(primitive),
    code: primitive === BOOLEAN ? value.code : `$.box("${primitive.name}",${value.code})`,
  };
}

export function mismatch(node: Node, type: Type, target: Type): never {
  if (type === VOID) fail(node, "'void' type not allowed here");
  const isLossy = [type, target].every(
    (each) => each.kind === 'primitive' && each !== BOOLEAN && each !== VOID,
  );
  const [from, to] = [typeText(type), typeText(target)];
  return fail(
    node,
    `incompatible types: ${isLossy ? `possible lossy conversion from ${from} to ${to}` : `${from} cannot be converted to ${to}`}`,
  );
}

export function assignTo(value: Value, target: Type, node: Node, scope: Scope): Value {
  if (!isConvertible(value.type, target, 'assignment')) mismatch(node, value.type, target);
  return convert(value, target, scope);
}

/** The value as a part of a concatenation. */
export function asText({
  type,
  code,
  constant,
}: Value): Pick<Value, 'code'> & { constant?: string } {
  if (constant !== undefined) {
    const text = type.kind === 'primitive' ? PRIMITIVE_TEXT[type.name](constant) : String(constant);
    return { code: quoted(text), constant: text };
  }
  if (type.kind === 'primitive') return { code: `$.primitiveText.${type.name}(${code})` };
  return { code: isString(type) ? `(${code}??"null")` : `(yield $.textOf(${code}))` };
}
