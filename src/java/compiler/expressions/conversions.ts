import { CASTS, type NumericType } from '../../vm/arithmetic';
import { PRIMITIVE_TEXT } from '../../vm/text';
import { quoted, typeCode } from '../code';
import { fail } from '../problem';
import type { Scope } from '../scope';
import type { Node } from '../tree';
import { boxed, isConvertible, narrowsTo, primitiveOf } from '../types/conversions';
import { resolved } from '../types/inference';
import { isSubtype } from '../types/subtyping';
import { erasure } from '../types/supertypes';
import {
  BOOLEAN,
  FLOAT,
  instantiationOf,
  isObject,
  isString,
  LONG,
  typeText,
  VOID,
  type Primitive,
  type Type,
} from '../types/types';
import { ifNull, runtimeName } from './null-messages';
import { constantValue, type Value } from './value';

/** Adds the cast that javac puts on the result of generic code. */
export function castIfUnchecked(value: Value, scope: Scope, type = value.type): Value {
  if (!value.isUnchecked || isObject(erasure(type))) return value;
  return { ...value, isUnchecked: false, code: `$.cast(${value.code},${typeCode(type, scope)})` };
}

export function unboxed(value: Value, scope: Scope): Value {
  if (value.type.kind === 'primitive') return value;
  const type = primitiveOf(resolved(value.type))!;
  const message = ifNull(`invoke "${runtimeName(boxed(type))}.${type.name}Value()"`, value);
  return { type, code: `$.unbox(${castIfUnchecked(value, scope, boxed(type)).code},${message})` };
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
  const target = instantiationOf(given);
  if (target.kind === 'primitive') return castPrimitive(unboxed(value, scope), target);
  if (value.type.kind !== 'primitive')
    return target.kind === 'class' ? castIfUnchecked(value, scope, target) : value;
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
