import { typeCode } from '../code';
import { refuse } from '../problem';
import type { Scope } from '../scope';
import { resolveType } from '../symbols/type-names';
import { childrenInRole, withoutParentheses, type Node } from '../tree';
import { boxed, isCastable, primitiveOf } from '../types/conversions';
import { isSubtype } from '../types/subtyping';
import { capture, erasure } from '../types/supertypes';
import { isString, type Type } from '../types/types';
import { convert, mismatch } from './conversions';
import { valueFor, valueOf } from './expression';
import type { Value } from './value';

export function castTo(value: Value, type: Type, node: Node, scope: Scope): Value {
  if (!isCastable(value.type, type)) mismatch(node, value.type, type);
  if (type.kind === 'primitive') {
    const holder = primitiveOf(value.type)
      ? value
      : { ...value, type: boxed(type), isUnchecked: true };
    return convert(holder, type, scope);
  }
  if (value.constant !== undefined && isString(type)) return value;
  const { code } = convert({ ...value, isUnchecked: false }, type, scope);
  const isSure =
    !value.isUnchecked &&
    (value.type.kind === 'null' || isSubtype(erasure(boxed(value.type)), erasure(type)));
  const { path, isReturned } = value;
  return {
    type: capture(type),
    code: isSure ? code : `$.cast(${code},${typeCode(type, scope)})`,
    path,
    isReturned,
  };
}

export function castExpression(node: Node, scope: Scope): Value {
  const { type: written, value } = node.parts;
  if (childrenInRole(node, 'type').length > 1) refuse(node, 'A cast to several types');
  const type = resolveType(written, scope);
  if (/lambda|reference/.test(withoutParentheses(value).type)) return valueFor(value, type, scope);
  return castTo(valueOf(value, scope), type, node, scope);
}
