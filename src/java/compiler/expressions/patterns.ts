import { typeCode } from '../code';
import { fail } from '../problem';
import type { Scope } from '../scope';
import { instanceFields } from '../symbols/source-members';
import type { Local } from '../symbols/symbols';
import { resolveType } from '../symbols/type-names';
import { childOfType, type Node } from '../tree';
import { isCastable } from '../types/conversions';
import { fieldOf } from '../types/members';
import { isSubtype } from '../types/subtyping';
import { erasure, supertypesOf } from '../types/supertypes';
import { BOOLEAN, isReifiable, typeText, type Type } from '../types/types';
import { mismatch } from './conversions';
import { valueOf } from './expression';
import type { Value } from './value';

export interface Match {
  /** Tests the subject, and sets the variables. */
  code: string;
  locals: Local[];
  /** Each object of this type matches, if there is such a type. */
  covers?: Type;
}

function instanceTest(subject: Value, type: Type, node: Node, scope: Scope): string {
  if (type.kind === 'primitive' || subject.type.kind === 'primitive')
    fail(node, 'unexpected type: a class or an array is required');
  if (!isCastable(subject.type, type)) mismatch(node, subject.type, type);
  // Type arguments are gone at run time, so they must follow from the subject's.
  const mayFollow =
    type.kind !== 'variable' &&
    (subject.type.kind === 'array' || supertypesOf(subject.type).some(({ args }) => args.length));
  if (!isReifiable(type) && !mayFollow && !isSubtype(subject.type, type))
    fail(node, `${typeText(subject.type)} cannot be safely cast to ${typeText(type)}`);
  return `$.isInstance(${subject.code},${typeCode(type, scope)})`;
}

/** The subject's code must be a variable. A component that has the pattern's type matches even if null. */
function typePattern(
  written: Node,
  name: Node | undefined,
  subject: Value,
  scope: Scope,
  isComponent = false,
): Match {
  const type = written.text === 'var' && isComponent ? subject.type : resolveType(written, scope);
  const isSure =
    isComponent &&
    (type === subject.type ||
      (type.kind !== 'primitive' && isSubtype(erasure(subject.type), erasure(type))));
  const code = isSure ? 'true' : instanceTest(subject, type, written, scope);
  const local = name?.type === 'identifier' ? scope.newLocal(name, type) : undefined;
  return {
    code: local ? `(${code}&&(${local.code}=${subject.code},true))` : code,
    locals: local ? [local] : [],
    covers: type,
  };
}

function recordPattern(node: Node, subject: Value, scope: Scope): Match {
  const type = resolveType(node.children[0], scope);
  if (type.kind !== 'class' || type.symbol.kind !== 'record')
    return fail(
      node,
      `deconstruction patterns can only be applied to records, ${typeText(type)} is not a record`,
    );
  const patterns = childOfType(node, 'record_pattern_body')!.children;
  const fields = instanceFields(type.symbol.members);
  if (fields.length !== patterns.length) fail(node, 'incorrect number of nested patterns');
  const holder =
    subject.type.kind === 'class' && subject.type.symbol === type.symbol ? subject.type : type;
  const parts = patterns.map((pattern, at) => {
    const component = { type: fieldOf(holder, fields[at].name)!.type, code: scope.temporary() };
    const match = matchPattern(pattern, component, scope, true);
    const get = `${component.code}=yield ${subject.code}["${fields[at].name}()"]()`;
    return {
      ...match,
      code: `(${get},${match.code})`,
      isTotal: !!match.covers && isSubtype(erasure(component.type), erasure(match.covers)),
    };
  });
  return {
    code: `(${[instanceTest(subject, type, node, scope), ...parts.map(({ code }) => code)].join('&&')})`,
    locals: parts.flatMap(({ locals }) => locals),
    covers: parts.every(({ isTotal }) => isTotal) ? type : undefined,
  };
}

export function matchPattern(node: Node, subject: Value, scope: Scope, isComponent = false): Match {
  if (node.type === 'pattern') return matchPattern(node.children[0], subject, scope);
  if (node.type === 'record_pattern') return recordPattern(node, subject, scope);
  if (node.type === 'underscore_pattern') return { code: 'true', locals: [], covers: subject.type };
  return typePattern(node.children[0], node.children[1], subject, scope, isComponent);
}

export function instanceOf(node: Node, scope: Scope): Value {
  const { left, right, name, pattern } = node.parts;
  const { type, code } = valueOf(left, scope);
  const subject = { type, code: scope.temporary() };
  const match = pattern
    ? matchPattern(pattern, subject, scope)
    : typePattern(right, name, subject, scope);
  return { type: BOOLEAN, code: `(${subject.code}=${code},${match.code})`, whenTrue: match.locals };
}
