import {
  isAbstract,
  isInterface,
  isStatic,
  type FieldSymbol,
  type MethodSymbol,
} from '../symbols/symbols';
import { isIdentical } from './subtyping';
import { erasure, inherits, supertypesOf } from './supertypes';
import {
  isRaw,
  substitute,
  substitutionOf,
  typeText,
  type ClassType,
  type Substitution,
  type Type,
} from './types';

/** A method as one type has it: `add(E)` is `add(String)` in a `List<String>`. */
export interface MemberMethod {
  method: MethodSymbol;
  /** Its class, as that type sees it. */
  site: ClassType;
}

function isErased({ method, site }: MemberMethod): boolean {
  return isRaw(site) && !isStatic(method);
}

/** A type of the method's signature, as the member has it. */
export function inSignature(member: MemberMethod, type: Type, substitution?: Substitution): Type {
  return isErased(member)
    ? erasure(type)
    : substitute(type, substitution ?? substitutionOf(member.site));
}

export function hasSameParameters(one: MemberMethod, other: MemberMethod): boolean {
  const [a, b] = [one.method.parameters, other.method.parameters];
  if (a.length !== b.length) return false;
  return a.every((type, at) =>
    isIdentical(erasure(inSignature(one, type)), erasure(inSignature(other, b[at]))),
  );
}

/** Every declaration in the type and above it, overridden ones too. */
export function declaredMethods(type: Type, name?: string): MemberMethod[] {
  const found: MemberMethod[] = [];
  supertypesOf(type).forEach((site, at) => {
    for (const method of site.symbol.members.methods) {
      if (name && method.name !== name) continue;
      if (!at || !(isStatic(method) && isInterface(site.symbol))) found.push({ method, site });
    }
  });
  return found;
}

/** Of two declarations of one method, whether the first is the one that counts. */
function prevails({ method }: MemberMethod, { method: other }: MemberMethod): boolean {
  if (inherits(method.owner, other.owner) || inherits(other.owner, method.owner))
    return inherits(method.owner, other.owner);
  return !isAbstract(method) && (isAbstract(other) || !isInterface(method.owner));
}

export function withoutOverridden(declarations: MemberMethod[]): MemberMethod[] {
  const kept: MemberMethod[] = [];
  for (const each of declarations) {
    const { name, owner } = each.method;
    const at = kept.findIndex(
      ({ method }, at) =>
        method === each.method ||
        (method.name === name && method.owner !== owner && hasSameParameters(kept[at], each)),
    );
    if (at < 0) kept.push(each);
    else if (prevails(each, kept[at])) kept[at] = each;
  }
  return kept;
}

export function methodsOf(type: Type, name: string): MemberMethod[] {
  return withoutOverridden(declaredMethods(type, name));
}

export function constructorsOf(site: ClassType): MemberMethod[] {
  return site.symbol.members.constructors.map((method) => ({ method, site }));
}

export function fieldOf(type: Type, name: string): { field: FieldSymbol; type: Type } | undefined {
  for (const site of supertypesOf(type)) {
    const field = site.symbol.members.fields.get(name);
    if (!field) continue;
    return {
      field,
      type:
        isRaw(site) && !isStatic(field)
          ? erasure(field.type)
          : substitute(field.type, substitutionOf(site)),
    };
  }
  return undefined;
}

export function signatureText({ name, parameters, isVarargs }: MethodSymbol): string {
  const list = parameters.map(typeText).join();
  return `${name}(${isVarargs ? list.replace(/\[\]$/, '...') : list})`;
}
