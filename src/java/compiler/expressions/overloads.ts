import { typeCode } from '../code';
import { fail, refuse } from '../problem';
import type { Scope } from '../scope';
import type { MethodSymbol } from '../symbols/symbols';
import { unknownMember } from '../symbols/unknown-names';
import type { Node } from '../tree';
import { accessFault, isAccessible } from '../types/access';
import type { Context } from '../types/conversions';
import { functionTypeOf } from '../types/function-types';
import { resolved, withInferenceVariables } from '../types/inference';
import { inSignature, signatureText, type MemberMethod } from '../types/members';
import { isSubtype, tentatively } from '../types/subtyping';
import { erasure } from '../types/supertypes';
import {
  substitutionOf,
  typeText,
  VOID,
  type ArrayType,
  type ClassType,
  type Substitution,
  type Type,
  type TypeVariable,
} from '../types/types';
import { failToFit, operandText, type Deferred, type Operand } from './operand';

export interface CallSite {
  /** Where an error is shown. */
  node: Node;
  scope: Scope;
  /** The type in which the method was looked up. */
  type: Type;
  candidates: MemberMethod[];
  operands: Operand[];
  typeArguments?: Type[];
  /** For `new Box<>()`, the class's type parameters, which are inferred too. */
  diamond?: TypeVariable[];
}

/** A method with its type arguments given or waiting to be inferred. */
interface Instance {
  member: MemberMethod;
  substitution: Substitution;
  /** One for each argument. */
  parameters: Type[];
}

export interface ResolvedCall {
  method: MethodSymbol;
  site: ClassType;
  /** A type of the method's signature, as this call has it. */
  typeOf(declared: Type): Type;
  deferred: Deferred[];
  /** The code of each argument, once the deferred ones are compiled. */
  argumentCodes(): string[];
}

/** Java tries without boxing, then with it, and only then with variable arity (JLS 15.12.2). */
const PHASES: { context: Context; spreads: boolean }[] = [
  { context: 'strict', spreads: false },
  { context: 'loose', spreads: false },
  { context: 'loose', spreads: true },
];
type Phase = (typeof PHASES)[number];

export function takes(
  { parameters, isVarargs }: MethodSymbol,
  count: number,
  spreads = isVarargs,
): boolean {
  return spreads ? isVarargs && count >= parameters.length - 1 : count === parameters.length;
}

function spread(parameters: Type[], count: number): Type[] {
  const { element } = parameters.at(-1) as ArrayType;
  return Array.from({ length: count }, (_, at) =>
    at < parameters.length - 1 ? parameters[at] : element,
  );
}

function instantiate(
  member: MemberMethod,
  { typeArguments = [], diamond = [] }: Partial<CallSite>,
  count: number,
  spreads: boolean,
): Instance {
  const { typeParameters, parameters: declared } = member.method;
  const given = diamond.length ? new Map() : substitutionOf(member.site);
  const isExplicit = typeArguments.length === typeParameters.length;
  if (isExplicit) typeParameters.forEach((each, at) => given.set(each, typeArguments[at]));
  const substitution = withInferenceVariables(
    [...diamond, ...(isExplicit ? [] : typeParameters)],
    given,
  );
  const parameters = declared.map((type) => inSignature(member, type, substitution));
  return { member, substitution, parameters: spreads ? spread(parameters, count) : parameters };
}

function isApplicable(member: MemberMethod, call: CallSite, { context, spreads }: Phase): boolean {
  const { operands } = call;
  if (!takes(member.method, operands.length, spreads)) return false;
  return tentatively(() => {
    const { parameters } = instantiate(member, call, operands.length, spreads);
    return operands.every((operand, at) => operand.fits(parameters[at], context));
  });
}

/** Of two functional interfaces, a lambda that gives a value takes the one that wants it. */
function suitsLambdaBetter(operand: Operand | undefined, one: Type, other: Type): boolean {
  const [a, b] = [functionTypeOf(one), functionTypeOf(other)];
  if (!operand?.isVoid || !a || !b || (a.returns === VOID) === (b.returns === VOID)) return false;
  return (a.returns === VOID) === operand.isVoid();
}

function isMoreSpecific(
  one: MemberMethod,
  other: MemberMethod,
  call: CallSite,
  spreads: boolean,
): boolean {
  const count = spreads
    ? Math.max(call.operands.length, one.method.parameters.length, other.method.parameters.length)
    : call.operands.length;
  const declared = one.method.parameters.map((type) => inSignature(one, type));
  const own = spreads ? spread(declared, count) : declared;
  return tentatively(() => {
    const { parameters } = instantiate(other, { diamond: call.diamond }, count, spreads);
    return own.every(
      (type, at) =>
        suitsLambdaBetter(call.operands[at], type, parameters[at]) ||
        isSubtype(type, parameters[at]),
    );
  });
}

function mostSpecific(applicable: MemberMethod[], call: CallSite, spreads: boolean): MemberMethod {
  const best = applicable.find((one) =>
    applicable.every((other) => one === other || isMoreSpecific(one, other, call, spreads)),
  );
  if (best) return best;
  const [a, b] = applicable.map(({ method }) => method);
  const both = `${signatureText(a)} and ${signatureText(b)}`;
  // javac may tell them apart by the type of what the lambda returns.
  if (call.operands.some(({ isExplicit }) => isExplicit))
    refuse(
      call.node,
      `Choosing between ${both} for this lambda`,
      'Cast it to the type that you mean.',
    );
  return fail(call.node, `reference to ${a.name} is ambiguous: both ${both} match`);
}

function failToApply(call: CallSite): never {
  const { node, candidates, operands, type } = call;
  const [{ method }] = candidates;
  const kind = method.key.startsWith('<init>') ? 'constructor' : 'method';
  const found = operands.map(operandText).join();
  const isVoid = operands.find((each) => each.type === VOID);
  if (isVoid) failToFit(isVoid, VOID);
  if (candidates.some((each) => !each.method.owner.source)) {
    const tried = candidates.filter((each) => takes(each.method, operands.length, false));
    const message =
      tried.length === 1
        ? `incompatible types: ${signatureText(tried[0].method)} in ${typeText(type)} cannot be applied to (${found})`
        : undefined;
    unknownMember(
      node,
      type,
      kind === 'method' ? method.name : '<init>',
      operands.map(operandText),
      message ?? `no suitable ${kind} found for ${method.name}(${found})`,
    );
  }
  if (candidates.length > 1) fail(node, `no suitable ${kind} found for ${method.name}(${found})`);
  if (takes(method, operands.length, false)) {
    const { parameters } = instantiate(candidates[0], call, operands.length, false);
    for (const [at, operand] of operands.entries())
      if (!operand.fits(parameters[at], 'loose')) failToFit(operand, parameters[at]);
  }
  const required = method.parameters.map(typeText).join();
  return fail(
    node,
    `${kind} ${method.name} in class ${method.owner.name} cannot be applied to given types: required ${required || 'no arguments'}, found ${found || 'no arguments'}`,
  );
}

function choose(
  call: CallSite,
  candidates: MemberMethod[],
): { member: MemberMethod; phase: Phase } | undefined {
  for (const phase of PHASES) {
    const applicable = candidates.filter((member) => isApplicable(member, call, phase));
    if (applicable.length) return { member: mostSpecific(applicable, call, phase.spreads), phase };
  }
  return undefined;
}

/** The method that a call would pick, if any fits. */
export function findMethod(call: CallSite): MethodSymbol | undefined {
  return choose(call, call.candidates)?.member.method;
}

/** `isInherited` is for a constructor that a subclass calls, which may then be protected. */
export function resolveCall(call: CallSite, isInherited = false): ResolvedCall {
  const { operands, scope, node, candidates } = call;
  const canUse = ({ method }: MemberMethod): boolean =>
    isAccessible(method, method.owner, scope.owner) ||
    (isInherited && method.modifiers.has('protected'));
  const chosen = choose(call, candidates.filter(canUse));
  if (!chosen) {
    const hidden = findMethod(call);
    return hidden
      ? fail(node, accessFault(signatureText(hidden), hidden, hidden.owner))
      : failToApply(call);
  }
  const { member, phase } = chosen;
  const { substitution, parameters } = instantiate(member, call, operands.length, phase.spreads);
  operands.forEach((operand, at) => operand.fits(parameters[at], phase.context));
  const deferred: Deferred[] = [];
  const codes = operands.map((operand, at) => operand.bind(parameters[at], deferred));
  const typeOf = (declared: Type): Type => inSignature(member, declared, substitution);
  function argumentCodes(): string[] {
    const all = codes.map((code) => code());
    if (!phase.spreads) return all;
    const declared = member.method.parameters;
    const rest = all.splice(declared.length - 1);
    const { element } = erasure(typeOf(declared.at(-1)!)) as ArrayType;
    return [...all, `$.asArray(${typeCode(element, scope)},[${rest}])`];
  }
  return { ...member, typeOf, deferred, argumentCodes };
}

/** Tells the scope what the method may throw. An exception type that nothing constrains is unchecked. */
export function noteThrown({ method, typeOf }: ResolvedCall, node: Node, scope: Scope): void {
  for (const type of method.thrown.map(typeOf)) {
    if (type.kind !== 'inferred' || type.equal || type.lowers.length)
      scope.onThrow(resolved(type), node);
  }
}
