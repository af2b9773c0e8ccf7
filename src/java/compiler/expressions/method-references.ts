import { typeCode } from '../code';
import { fail } from '../problem';
import type { Scope } from '../scope';
import { isStatic, type MethodSymbol } from '../symbols/symbols';
import { resolveType } from '../symbols/type-names';
import { unknownMember } from '../symbols/unknown-names';
import type { Node } from '../tree';
import { boxed } from '../types/conversions';
import type { FunctionType } from '../types/function-types';
import { constructorsOf, inSignature, type MemberMethod } from '../types/members';
import { isSubtype, isUncheckedSubtype } from '../types/subtyping';
import { asSuper, capture } from '../types/supertypes';
import {
  instantiationOf,
  INT,
  isRaw,
  openVariables,
  typeText,
  VOID,
  type Type,
} from '../types/types';
import { newInstance } from './creation';
import { closureCode, functionalOperand, lambdaScope, resultStatement } from './functional';
import { candidatesFor, invokeMethod, receiverOf, type Receiver } from './invocations';
import { codeFor, valueOperand, type Operand } from './operand';
import { findMethod, takes } from './overloads';

/** Compiles the function as a lambda whose body is the call that `invoke` makes of its arguments. */
function asLambda(
  type: FunctionType,
  parameters: Type[],
  node: Node,
  around: Scope,
  invoke: (args: Operand[], scope: Scope) => Operand,
): string {
  const scope = lambdaScope(type, around);
  const names = parameters.map(() => scope.temporary());
  const args = parameters.map((each, at) =>
    valueOperand(node, { type: capture(each), code: names[at] }, scope),
  );
  return closureCode(scope, names, resultStatement(invoke(args, scope), type.returns));
}

/** A method without overloads says what its arguments must be, before they are inferred otherwise. */
function constrainBy([member, rival]: MemberMethod[], parameters: Type[]): void {
  const { method, site } = member ?? {};
  if (!member || rival || method.isVarargs || method.typeParameters.length || isRaw(site)) return;
  for (const [at, type] of parameters.entries()) {
    if (openVariables(type).length)
      isSubtype(type, boxed(inSignature(member, method.parameters[at])));
  }
}

function constructorReference(node: Node, type: Type, scope: Scope): Operand {
  if (type.kind !== 'class' && type.kind !== 'array')
    return fail(node, `unexpected type: ${typeText(type)} is not a class`);
  const candidates = type.kind === 'class' ? constructorsOf(type) : [];
  const invoke = (operands: Operand[], inner: Scope): Operand =>
    type.kind === 'class'
      ? newInstance({ node, type, operands, isDiamond: isRaw(type) }, inner)
      : valueOperand(
          node,
          {
            type,
            code: `$.newArray(${typeCode(type.element, inner)},${codeFor(operands[0], INT)})`,
          },
          inner,
        );
  return functionalOperand(
    {
      node,
      isVoid: () => false,
      isExplicit: candidates.length < 2,
      isCompatible: ({ parameters: { length } }) =>
        type.kind === 'array'
          ? length === 1
          : candidates.some(({ method }) => takes(method, length)),
      constrain: ({ parameters }) => constrainBy(candidates, parameters),
      compile: (functionType, parameters) =>
        asLambda(functionType, parameters, node, scope, invoke),
    },
    scope,
  );
}

/** `Type::method` is a static call, or else a call on the first argument (JLS 15.13.1). */
function invokeThroughType(type: Type, name: Node, operands: Operand[], scope: Scope): Operand {
  const all = candidatesFor({ type }, name.text, name);
  const [first, ...rest] = operands;
  const asStatic = findMethod({ node: name, scope, type, candidates: all, operands });
  const isReceiver =
    !!first && first.type!.kind !== 'primitive' && isUncheckedSubtype(first.type!, type);
  if (!isReceiver) return invokeMethod({ type }, name, operands, scope);
  const seen =
    type.kind === 'class' && isRaw(type) ? capture(asSuper(first.type!, type.symbol)!) : type;
  const candidates = candidatesFor({ type: seen }, name.text, name);
  const asInstance = findMethod({ node: name, scope, type: seen, candidates, operands: rest });
  if (asStatic && isStatic(asStatic)) {
    if (asInstance && !isStatic(asInstance))
      fail(
        name,
        `incompatible types: invalid method reference: reference to ${name.text} is ambiguous`,
      );
    return invokeMethod({ type }, name, operands, scope);
  }
  return invokeMethod(
    { type: seen, value: { type: seen, code: codeFor(first, seen) } },
    name,
    rest,
    scope,
  );
}

export function methodReference(node: Node, scope: Scope): Operand {
  const [object] = node.children;
  const name = node.children.at(-1)!;
  const isType = /type/.test(object.type);
  if (node.keywords.includes('new'))
    return constructorReference(node, resolveType(object, scope), scope);
  const receiver: Receiver =
    isType && object.type !== 'scoped_type_identifier'
      ? { type: resolveType(object, scope) }
      : receiverOf(asExpression(object), scope);
  const { type, value } = receiver;
  const candidates = candidatesFor(receiver, name.text, name);
  if (!candidates.length)
    unknownMember(
      name,
      type,
      name.text,
      undefined,
      `invalid method reference: cannot find symbol: method ${name.text}`,
    );
  const shift = (method: MethodSymbol): number => Number(!value && !isStatic(method));

  function constrain({ parameters }: FunctionType): void {
    const [{ method }, rival] = candidates;
    if (rival) return;
    if (shift(method) && instantiationOf(parameters[0]).kind === 'inferred')
      isSubtype(parameters[0], type);
    constrainBy(candidates, parameters.slice(shift(method)));
  }

  function compile(functionType: FunctionType, parameters: Type[]): string {
    if (!value)
      return asLambda(functionType, parameters, node, scope, (args, inner) =>
        invokeThroughType(type, name, args, inner),
      );
    // The object is evaluated once, when the reference is.
    const bound = { ...receiver, value: { type, code: 'bound' } };
    const body = asLambda(functionType, parameters, node, scope, (args, inner) =>
      invokeMethod(bound, name, args, inner),
    );
    return `(bound=>${body})(${value.code}??$.throwNullPointer(null))`;
  }

  return functionalOperand(
    {
      node,
      isVoid: () => candidates.every(({ method }) => method.returns === VOID),
      isExplicit: candidates.length < 2,
      isCompatible: ({ parameters }) =>
        candidates.some(
          ({ method }) =>
            parameters.length >= shift(method) && takes(method, parameters.length - shift(method)),
        ),
      constrain,
      compile,
    },
    scope,
  );
}

/** The grammar may take `System.out` before `::` for a type. */
function asExpression(node: Node): Node {
  if (node.type === 'type_identifier') return { ...node, type: 'identifier' };
  if (node.type !== 'scoped_type_identifier') return node;
  const [object, field] = node.children.map(asExpression);
  return { ...node, type: 'field_access', parts: { object, field } };
}
