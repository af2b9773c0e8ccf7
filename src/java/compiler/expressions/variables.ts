import { initializedClassCode, quoted } from '../code';
import { fail } from '../problem';
import type { Level, Scope } from '../scope';
import type { FieldSymbol, Local } from '../symbols/symbols';
import type { Node } from '../tree';
import { capture, erasure } from '../types/supertypes';
import { instantiationOf, INT, typeText, type Type } from '../types/types';
import { constantOf } from './constant-fields';
import { castIfUnchecked } from './conversions';
import { valueFor, valueOf } from './expression';
import { arrayKind, ifNull, nonNull } from './null-messages';
import { constantValue, type Value } from './value';

/** A local variable, a field or an element of an array. */
export interface Variable extends Omit<Value, 'code'> {
  symbol?: Local | FieldSymbol;
  /** The code for its object, or its array and index, which must be evaluated only once. */
  parts: string[];
  read(parts: string[]): string;
  write(parts: string[], value: string): string;
}

export function read({ type, constant, path, isUnchecked, parts, read: code }: Variable): Value {
  if (constant !== undefined) return constantValue(type, constant);
  return { type: capture(type), code: code(parts), path, isUnchecked };
}

/** The code for a local variable of the level, which a lambda or an inner class captures. */
export function localCode(
  local: Local,
  from: Scope,
  { crossed }: Pick<Level, 'crossed'>,
  at: Node,
): string {
  if (crossed) {
    if (!crossed.captured)
      fail(at, `non-static variable ${local.name} cannot be referenced from a static context`);
    crossed.symbol.source!.captures!.add(local);
    return `${crossed.captured}.${local.code}`;
  }
  for (let { body } = from; body !== local.scope.body; body = body.enclosing!)
    body.captures.add(local);
  return local.code;
}

export function localVariable(local: Local, from: Scope, level: Level, at: Node): Variable {
  const { type, constant, name } = local;
  const code = constant === undefined ? localCode(local, from, level, at) : local.code;
  const path = level.crossed ? `this.val$${name}` : name;
  return {
    symbol: local,
    type,
    constant,
    path,
    parts: [],
    read: () => code,
    write: (_, value) => `(${code}=${value})`,
  };
}

export function staticVariable(field: FieldSymbol, scope: Scope): Variable {
  const { owner, type, name, key } = field;
  const code = `${initializedClassCode(owner, scope)}.statics[${quoted(key)}]`;
  function write(_: string[], value: string): string {
    const computed = scope.temporary();
    return `(${computed}=${value},${code}=${computed})`;
  }
  return {
    symbol: field,
    type,
    constant: constantOf(field),
    path: `${owner.binaryName}.${name}`,
    parts: [],
    read: () => code,
    write,
  };
}

export function fieldVariable(
  holder: Value,
  { field, type }: { field: FieldSymbol; type: Type },
  scope: Scope,
): Variable {
  const { name, key } = field;
  const slot = (code: string, action: string): string =>
    `${nonNull({ ...holder, code }, `${action} field "${name}"`)}[${quoted(key)}]`;
  return {
    symbol: field,
    type,
    path: holder.path && `${holder.path}.${name}`,
    isUnchecked: field.type.kind === 'variable' && erasure(field.type) !== erasure(type),
    parts: [castIfUnchecked(holder, scope).code],
    read: ([object]) => slot(object, 'read'),
    write([object], value) {
      if (object === 'self') return `(${slot(object, 'assign')}=${value})`;
      const [target, computed] = [scope.temporary(), scope.temporary()];
      return `(${target}=${object},${computed}=${value},${slot(target, 'assign')}=${computed})`;
    },
  };
}

export function elementVariable(node: Node, scope: Scope): Variable {
  const array = castIfUnchecked(valueOf(node.parts.array, scope), scope);
  const type = instantiationOf(array.type);
  if (type.kind !== 'array') return fail(node, `array required, but ${typeText(type)} found`);
  const index = valueFor(node.parts.index, INT, scope);
  const kind = arrayKind(type.element);
  const indexText =
    index.constant ?? (node.parts.index.type === 'identifier' ? node.parts.index.text : '...');
  return {
    type: type.element,
    path: array.path && `${array.path}[${indexText}]`,
    parts: [array.code, index.code],
    read: (parts) => `$.load(${parts},${ifNull(`load from ${kind}`, array)})`,
    write: (parts, value) => `$.store(${parts},${value},${ifNull(`store to ${kind}`, array)})`,
  };
}
