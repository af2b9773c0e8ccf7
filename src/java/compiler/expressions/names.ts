import { fail } from '../problem';
import type { Scope } from '../scope';
import { isStatic, type ClassSymbol, type FieldSymbol } from '../symbols/symbols';
import { findType, memberClass, qualifiedClass, typeNamed } from '../symbols/type-names';
import { unknownClass, unknownMember } from '../symbols/unknown-names';
import type { Node } from '../tree';
import { accessFault, isAccessible } from '../types/access';
import { fieldOf } from '../types/members';
import {
  classType,
  declaredType,
  instantiationOf,
  INT,
  typeText,
  type ClassType,
} from '../types/types';
import { constantOf } from './constant-fields';
import { castIfUnchecked } from './conversions';
import { valueOf } from './expression';
import { nonNull } from './null-messages';
import type { Value } from './value';
import { fieldVariable, localVariable, read, staticVariable, type Variable } from './variables';

/** What stands before a dot. */
export type Qualifier = { value: Value } | { type: ClassType };

type Meaning = Qualifier | { variable: Variable } | { packageName: string };

function selfValue(symbol: ClassSymbol, code: string): Value {
  return { type: declaredType(symbol), code, path: code === 'self' ? 'this' : 'this.this$0' };
}

/** The innermost object around the code whose class passes the test. */
export function enclosingInstance(
  node: Node,
  from: Scope,
  accepts: (symbol: ClassSymbol) => boolean,
): Value | undefined {
  for (const { scope, self } of from.levels()) {
    const { opens } = scope.own;
    if (!opens || !accepts(opens)) continue;
    return self
      ? selfValue(opens, self)
      : fail(node, 'non-static variable this cannot be referenced from a static context');
  }
  return undefined;
}

export function thisValue(node: Node, scope: Scope): Value {
  return enclosingInstance(node, scope, () => true)!;
}

export function qualifiedThis(node: Node, scope: Scope): Value {
  const type = typeNamed(node.parts.object, scope);
  const found = enclosingInstance(
    node,
    scope,
    (symbol) => type.kind === 'class' && symbol === type.symbol,
  );
  return found ?? fail(node, `not an enclosing class: ${typeText(type)}`);
}

function superValue(node: Node, scope: Scope): Value {
  const type = scope.owner.header.superclass ?? fail(node, 'cannot find symbol: variable super');
  return { ...thisValue(node, scope), type };
}

function checkAccess(field: FieldSymbol, node: Node, scope: Scope): void {
  if (!isAccessible(field, field.owner, scope.owner))
    fail(node, accessFault(field.name, field, field.owner));
}

function simpleVariable(node: Node, from: Scope): Variable | undefined {
  const name = node.text;
  let hidden: FieldSymbol | undefined;
  for (const level of from.levels()) {
    const { scope, self } = level;
    const local = scope.locals.get(name);
    if (local) return localVariable(local, from, level, node);
    const { opens } = scope.own;
    const found = opens && fieldOf(declaredType(opens), name);
    if (!found) continue;
    const { field } = found;
    if (field.owner !== opens && field.modifiers.has('private')) hidden = field;
    else {
      checkAccess(field, node, from);
      if (isStatic(field)) return staticVariable(field, from);
      if (!self)
        fail(node, `non-static variable ${name} cannot be referenced from a static context`);
      return { ...fieldVariable(selfValue(opens, self), found, from), constant: constantOf(field) };
    }
  }
  if (hidden) fail(node, accessFault(name, hidden, hidden.owner));
  for (const { owner, name: imported = name } of from.unit.staticImports) {
    const field = imported === name && fieldOf(classType(owner), name)?.field;
    if (field && isStatic(field)) return staticVariable(field, from);
  }
  return undefined;
}

function memberOfValue(holder: Value, nameNode: Node, scope: Scope): Meaning {
  const type = instantiationOf(holder.type);
  const name = nameNode.text;
  if (type.kind === 'primitive' || type.kind === 'null')
    fail(nameNode, `${typeText(type)} cannot be dereferenced`);
  if (type.kind === 'array' && name === 'length') {
    return {
      value: {
        type: INT,
        code: `${nonNull(castIfUnchecked(holder, scope), 'read the array length')}.length`,
      },
    };
  }
  const found = fieldOf(type, name) ?? unknownMember(nameNode, type, name);
  checkAccess(found.field, nameNode, scope);
  if (isStatic(found.field)) {
    const variable = staticVariable(found.field, scope);
    const write: Variable['write'] = ([object], value) =>
      `(${object},${variable.write([], value)})`;
    return {
      variable: {
        ...variable,
        constant: undefined,
        parts: [holder.code],
        read: ([object]) => `(${object},${read(variable).code})`,
        write,
      },
    };
  }
  const variable = fieldVariable(holder, found, scope);
  const constant = constantOf(found.field);
  // The object is evaluated all the same, and must not be null.
  const inlined: Variable['read'] = (parts) =>
    `(${variable.read(parts)},${read({ ...variable, constant }).code})`;
  return { variable: constant === undefined ? variable : { ...variable, read: inlined } };
}

function memberOfType(type: ClassType, nameNode: Node, scope: Scope): Meaning {
  const name = nameNode.text;
  const field = fieldOf(type, name)?.field;
  if (!field)
    return {
      type: classType(memberClass(type.symbol, name) ?? unknownMember(nameNode, type, name)),
    };
  checkAccess(field, nameNode, scope);
  if (!isStatic(field))
    fail(nameNode, `non-static variable ${name} cannot be referenced from a static context`);
  return { variable: staticVariable(field, scope) };
}

/** A name is a variable if it can be, or else a type, or else a package (JLS 6.5.2). */
function classify(node: Node, scope: Scope): Meaning {
  const { object, field } = node.parts;
  if (node.type === 'super') return { value: superValue(node, scope) };
  if (node.type === 'identifier') {
    const variable = simpleVariable(node, scope);
    const type = variable ? undefined : findType(node.text, scope);
    return variable ? { variable } : type?.kind === 'class' ? { type } : { packageName: node.text };
  }
  if (node.type !== 'field_access' || field.type === 'this') return { value: valueOf(node, scope) };
  const holder = meaningOf(object, scope);
  if ('type' in holder) return memberOfType(holder.type, field, scope);
  if (!('packageName' in holder))
    return memberOfValue('value' in holder ? holder.value : read(holder.variable), field, scope);
  const name = `${holder.packageName}.${field.text}`;
  const symbol = qualifiedClass(name, scope.unit);
  return symbol ? { type: classType(symbol) } : { packageName: name };
}

function meaningOf(node: Node, scope: Scope): Meaning {
  const meaning = classify(node, scope);
  const isDirect = node.type === 'identifier' || node.parts.object?.type === 'this';
  if (isDirect && 'variable' in meaning)
    scope.compilation.variables.set(node, meaning.variable.symbol!);
  return meaning;
}

function unknownName(node: Node, name: string): never {
  const [className] = /^(?:[a-z]\w*\.)*[A-Z]\w*[a-z]\w*/.exec(name) ?? [];
  return className
    ? unknownClass(node, className)
    : fail(node, `cannot find symbol: variable ${name.split('.')[0]}`);
}

export function qualifierOf(node: Node, scope: Scope): Qualifier {
  const meaning = meaningOf(node, scope);
  if ('packageName' in meaning) return unknownName(node, meaning.packageName);
  return 'variable' in meaning ? { value: read(meaning.variable) } : meaning;
}

export function valueNamed(node: Node, scope: Scope): Value {
  const qualifier = qualifierOf(node, scope);
  return 'value' in qualifier
    ? qualifier.value
    : fail(node, `cannot find symbol: variable ${node.text}`);
}

export function variableNamed(node: Node, scope: Scope): Variable {
  const meaning = meaningOf(node, scope);
  if ('variable' in meaning) return meaning.variable;
  if ('value' in meaning)
    fail(
      node,
      node.parts.field?.text === 'length'
        ? 'cannot assign a value to final variable length'
        : 'unexpected type: a variable is required',
    );
  return fail(node, `cannot find symbol: variable ${node.text}`);
}
