import { fail, refuse } from '../problem';
import { isChecked } from '../statements/exceptions';
import {
  isAbstract,
  isInterface,
  isStatic,
  type ClassSymbol,
  type MethodSymbol,
} from '../symbols/symbols';
import { isLeftOut } from '../symbols/unknown-names';
import { annotationNamed } from '../tree';
import { dispatchOf, type Dispatch } from '../types/dispatch';
import { inSignature, signatureText, type MemberMethod } from '../types/members';
import { isSubtype } from '../types/subtyping';
import { erasure, inherits } from '../types/supertypes';
import { declaredType, typeText } from '../types/types';

const accessRank = ({ modifiers }: MethodSymbol): number =>
  modifiers.has('public') ? 3 : modifiers.has('protected') ? 2 : modifiers.has('private') ? 0 : 1;

function overrideFault(member: MemberMethod, other: MemberMethod): string | undefined {
  const [method, overridden] = [member.method, other.method];
  if (overridden.modifiers.has('final')) return 'overridden method is final';
  if (isStatic(method) !== isStatic(overridden))
    return `${isStatic(method) ? 'overriding' : 'overridden'} method is static`;
  if (accessRank(method) < accessRank(overridden)) {
    return `attempting to assign weaker access privileges; was ${['private', 'package', 'protected', 'public'][accessRank(overridden)]}`;
  }
  const [returns, wanted] = [member, other].map((each) => inSignature(each, each.method.returns));
  const fits =
    returns.kind === 'primitive'
      ? returns === wanted
      : isSubtype(erasure(returns), erasure(wanted));
  if (!fits) return `return type ${typeText(returns)} is not compatible with ${typeText(wanted)}`;
  const allowed = overridden.thrown.map((type) => erasure(inSignature(other, type)));
  const extra = method.thrown.find(
    (type) => isChecked(type) && !allowed.some((each) => isSubtype(type, each)),
  );
  return extra && `overridden method does not throw ${typeText(extra)}`;
}

function checkDispatch({ member, overridden }: Dispatch, symbol: ClassSymbol): void {
  const { method } = member;
  const { node: classNode } = symbol.source!;
  const isOwn = method.owner === symbol;
  const where = isOwn ? method.source!.node.parts.name : (classNode.parts.name ?? classNode);
  const className = typeText(declaredType(symbol));
  const hasConstantBodies =
    symbol.kind === 'enum' &&
    symbol.source!.body.some(({ type, parts }) => type === 'enum_constant' && parts.body);
  if (isAbstract(method) && !isAbstract(symbol) && !isInterface(symbol) && !hasConstantBodies) {
    fail(
      where,
      `${className} is not abstract and does not override abstract method ${signatureText(method)} in ${method.owner.name}`,
    );
  }
  if (!method.source) return;
  for (const other of overridden) {
    const { owner } = other.method;
    if (isInterface(method.owner) && !inherits(method.owner, owner)) {
      if (!isAbstract(method) || !isAbstract(other.method))
        fail(
          where,
          `types ${method.owner.name} and ${owner.name} are incompatible: both have ${signatureText(method)}`,
        );
      continue;
    }
    const fault = overrideFault(member, other);
    if (fault)
      fail(
        where,
        `${signatureText(method)} in ${method.owner.name || className} cannot ${isInterface(owner) ? 'implement' : 'override'} ${signatureText(other.method)} in ${owner.name}: ${fault}`,
      );
  }
  const mark = isOwn && annotationNamed(method.source.node, 'Override');
  const isAccessor =
    symbol.kind === 'record' && !method.parameters.length && symbol.members.fields.has(method.name);
  if (!isOwn || overridden.length || isStatic(method)) return;
  // The library would never call a method that it does not know of.
  if (
    isLeftOut(declaredType(symbol), method.name, method.parameters.length) &&
    (mark || accessRank(method) > 1)
  )
    refuse(where, `Overriding ${signatureText(method)}`);
  if (mark && !isAccessor)
    fail(mark, 'method does not override or implement a method from a supertype');
}

export function checkOverrides(symbol: ClassSymbol): void {
  for (const each of dispatchOf(symbol))
    symbol.source!.scope.compilation.attempt(() => checkDispatch(each, symbol));
}
