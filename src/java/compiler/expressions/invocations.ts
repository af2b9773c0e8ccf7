import { classCode, quoted } from '../code';
import { fail } from '../problem';
import type { Scope } from '../scope';
import { libraryType } from '../symbols/library-symbols';
import { isAbstract, isStatic, type ClassSymbol } from '../symbols/symbols';
import { typeArguments } from '../symbols/type-names';
import { unknownMember } from '../symbols/unknown-names';
import { childOfType, type Node } from '../tree';
import { isConvertible } from '../types/conversions';
import { resolved } from '../types/inference';
import { methodsOf, signatureText, type MemberMethod } from '../types/members';
import { capture, erasure } from '../types/supertypes';
import {
  classType,
  declaredType,
  instantiationOf,
  openVariables,
  typeText,
  type Type,
} from '../types/types';
import { castIfUnchecked, convert } from './conversions';
import { operandOf } from './expression';
import { enclosingInstance, qualifierOf, thisValue } from './names';
import { ifNull, methodPath } from './null-messages';
import { compileDeferred, compileReady, operandText, valueOperand, type Operand } from './operand';
import { noteThrown, resolveCall, type ResolvedCall } from './overloads';
import type { Value } from './value';

/** What a method is called on. */
export interface Receiver {
  type: Type;
  /** Absent where only a static method will do. */
  value?: Value;
  /** The call is through `super`. */
  isSuper?: boolean;
  /** In place of the type's own methods. */
  candidates?: MemberMethod[];
}

/** The result of a call, whose type arguments may still depend on where it goes. */
export function resultOf(
  call: ResolvedCall,
  returns: Type,
  node: Node,
  scope: Scope,
  finish: (type: Type) => Value,
): Operand {
  function complete(type: Type): Value {
    const value = finish(type);
    noteThrown(call, node, scope);
    return value;
  }
  function alone(): Value {
    compileDeferred(call.deferred);
    return complete(capture(resolved(returns)));
  }
  // Only a lambda's result can tell which overload of the outer call takes this one.
  if (instantiationOf(returns).kind === 'inferred') compileReady(call.deferred);
  if (!openVariables(returns).length) return valueOperand(node, alone(), scope);
  const type = capture(returns);
  return {
    node,
    type,
    alone,
    fits: (target, context) => isConvertible(type, target, context),
    bind(target, deferred) {
      deferred.push(...call.deferred);
      return () => convert(complete(type), target, scope).code;
    },
  };
}

function returnType({ method, typeOf }: ResolvedCall, receiver: Type): Type {
  if (method.key === 'getClass()')
    return libraryType('Class', { kind: 'wildcard', upper: erasure(receiver) });
  return method.key === 'clone()' && receiver.kind === 'array' ? receiver : typeOf(method.returns);
}

function callCode(
  call: ResolvedCall,
  { type, value, isSuper }: Receiver,
  node: Node,
  scope: Scope,
): string {
  const { method } = call;
  const place = scope.compilation.placeOf(node);
  const rest = [quoted(method.key), ...call.argumentCodes()];
  if (isStatic(method)) {
    const code = `(yield $.invokeStatic(${place},${classCode(method.owner, scope)},${rest}))`;
    return value ? `(${value.code},${code})` : code;
  }
  if (!value)
    return fail(
      node,
      `non-static method ${signatureText(method)} cannot be referenced from a static context`,
    );
  if (isSuper && isAbstract(method))
    fail(
      node,
      `abstract method ${signatureText(method)} in ${method.owner.name} cannot be accessed directly`,
    );
  const message =
    value.code === 'self' ? 'null' : ifNull(`invoke "${methodPath(method, type)}"`, value);
  // A proxy cannot take over a private or final method, which then sees the proxy's own fields.
  const isFixed =
    method.modifiers.has('private') ||
    (method.modifiers.has('final') && (!!method.owner.source || method.key === 'getClass()'));
  if (!isSuper && !isFixed) return `(yield $.invoke(${place},${message},${value.code},${rest}))`;
  const holder = isSuper && type.kind === 'class' ? type.symbol : method.owner;
  return `(yield $.invokeSpecial(${place},${message},${classCode(holder, scope)},${value.code},${rest}))`;
}

function publicClone(member: MemberMethod): MemberMethod {
  return { ...member, method: { ...member.method, modifiers: new Set(['public']), thrown: [] } };
}

export function candidatesFor(
  { type, candidates }: Receiver,
  name: string,
  node: Node,
): MemberMethod[] {
  if (type.kind === 'primitive' || type.kind === 'null')
    fail(node, `${typeText(type)} cannot be dereferenced`);
  const found = candidates ?? methodsOf(type, name);
  return type.kind === 'array' && name === 'clone' ? found.map(publicClone) : found;
}

/** `node` is the method's name. */
export function invokeMethod(
  receiver: Receiver,
  node: Node,
  operands: Operand[],
  scope: Scope,
  explicit?: Type[],
): Operand {
  const { type } = receiver;
  const candidates = candidatesFor(receiver, node.text, node);
  if (!candidates.length) unknownMember(node, type, node.text, operands.map(operandText));
  const call = resolveCall({ node, scope, type, candidates, operands, typeArguments: explicit });
  const { method } = call;
  return resultOf(call, returnType(call, type), node, scope, (returns) => ({
    type: returns,
    code: callCode(call, receiver, node, scope),
    path: methodPath(method, type),
    isReturned: true,
    isUnchecked:
      method.returns.kind === 'variable' ||
      (method.returns.kind === 'array' && method.returns.element.kind === 'variable'),
  }));
}

/** The innermost class that has a method of the name, or else the static imports. */
function implicitReceiver(name: Node, from: Scope): Receiver {
  for (const { scope, self } of from.levels()) {
    const { opens } = scope.own;
    const type = opens && declaredType(opens);
    const isInherited = ({ method }: MemberMethod): boolean =>
      method.owner === opens || !method.modifiers.has('private');
    if (!type || !methodsOf(type, name.text).some(isInherited)) continue;
    return {
      type,
      value: self ? enclosingInstance(name, from, (symbol) => symbol === opens) : undefined,
    };
  }
  const imports = from.unit.staticImports.filter((each) => (each.name ?? name.text) === name.text);
  const candidates = imports
    .flatMap(({ owner }) => methodsOf(classType(owner), name.text))
    .filter(({ method }) => isStatic(method));
  return candidates.length
    ? { type: candidates[0].site, candidates }
    : { type: declaredType(from.owner) };
}

/** `Name.super`, where the name is an interface of this class, or a class around it. */
function qualifiedSuper(named: ClassSymbol, node: Node, scope: Scope): Receiver {
  const type = scope.owner.header.interfaces.find(({ symbol }) => symbol === named);
  if (type) return { type, value: thisValue(node, scope), isSuper: true };
  const value = enclosingInstance(node, scope, (symbol) => symbol === named);
  const { superclass } = named.header;
  return value && superclass
    ? { type: superclass, value, isSuper: true }
    : fail(node, `not an enclosing class: ${node.text}`);
}

export function receiverOf(object: Node, scope: Scope, throughSuper?: Node): Receiver {
  const qualifier = qualifierOf(object, scope);
  if ('value' in qualifier)
    return {
      type: instantiationOf(qualifier.value.type),
      value: castIfUnchecked(qualifier.value, scope),
      isSuper: object.type === 'super',
    };
  return throughSuper ? qualifiedSuper(qualifier.type.symbol, object, scope) : qualifier;
}

export function methodInvocation(node: Node, scope: Scope): Operand {
  const { object, name, arguments: list, type_arguments: explicit } = node.parts;
  const receiver = object
    ? receiverOf(object, scope, childOfType(node, 'super'))
    : implicitReceiver(name, scope);
  const operands = list.children.map((each) => operandOf(each, scope));
  return {
    ...invokeMethod(receiver, name, operands, scope, explicit && typeArguments(explicit, scope)),
    node,
  };
}
