import { compileAnonymousClass } from '../classes/local-classes';
import { classCode, initializedClassCode, quoted } from '../code';
import { fail } from '../problem';
import { outerKey, type Scope } from '../scope';
import { libraryType } from '../symbols/library-symbols';
import { isAbstract, isInnerMember, isInterface, type ClassSymbol } from '../symbols/symbols';
import { memberClass, resolveType } from '../symbols/type-names';
import { unknownMember } from '../symbols/unknown-names';
import { childOfType, type Node } from '../tree';
import { resolved } from '../types/inference';
import { constructorsOf } from '../types/members';
import { inherits } from '../types/supertypes';
import { classType, declaredType, typeText, type ClassType, type Type } from '../types/types';
import { operandOf, valueOf } from './expression';
import { resultOf } from './invocations';
import { enclosingInstance } from './names';
import { operandText, type Operand } from './operand';
import { resolveCall, type ResolvedCall } from './overloads';
import { localCode } from './variables';

/** The name in scope of the variable that holds what a local class has captured. */
export function capturesName({ source }: ClassSymbol): string {
  return `class ${source!.id}`;
}

/** The code for what a new object of the class keeps under its outer key, if anything. */
export function outerCode(symbol: ClassSymbol, node: Node, from: Scope): string | undefined {
  if (isInnerMember(symbol)) {
    const found = enclosingInstance(node, from, (each) => inherits(each, symbol.outer!));
    return (
      found?.code ??
      fail(
        node,
        `an enclosing instance that contains ${symbol.outer!.name}.${symbol.name} is required`,
      )
    );
  }
  if (!symbol.source?.captures) return undefined;
  for (const level of from.levels()) {
    if (level.scope.own.opens === symbol && level.self) return `${level.self}.${outerKey(symbol)}`;
    const local = level.scope.locals.get(capturesName(symbol));
    if (local) return localCode(local, from, level, node);
  }
  return fail(node, `${symbol.name} cannot be created here`);
}

export function resolveConstructor(
  type: ClassType,
  operands: Operand[],
  node: Node,
  scope: Scope,
  { isDiamond, isInherited }: { isDiamond?: boolean; isInherited?: boolean },
): ResolvedCall {
  const candidates = constructorsOf(isDiamond ? declaredType(type.symbol) : type);
  if (!candidates.length)
    unknownMember(
      node,
      type,
      '<init>',
      operands.map(operandText),
      `no suitable constructor found for ${type.symbol.name}`,
    );
  const diamond = isDiamond ? type.symbol.header.typeParameters : undefined;
  return resolveCall({ node, scope, type, candidates, operands, diamond }, isInherited);
}

interface Creation {
  node: Node;
  type: ClassType;
  operands: Operand[];
  isDiamond?: boolean;
  /** The code for the object before `.new`. */
  outer?: string;
  /** Of an anonymous class. */
  body?: Node;
  /** Further properties that the object starts with, as code. */
  state?: string[];
}

export function newInstance(
  { node, type, operands, isDiamond, outer, body, state = [] }: Creation,
  scope: Scope,
): Operand {
  const { symbol } = type;
  if (!body && (isAbstract(symbol) || isInterface(symbol)))
    fail(node, `${symbol.name} is abstract; cannot be instantiated`);
  if (isInterface(symbol) && operands.length)
    fail(node, 'anonymous class implements interface; cannot have arguments');
  const constructed = isInterface(symbol) ? libraryType('Object') : type;
  const call = resolveConstructor(constructed, operands, node, scope, {
    isDiamond: isDiamond && constructed === type,
    isInherited: !!body,
  });
  const diamond = isDiamond && constructed !== type ? inferredInterface(symbol) : undefined;
  const made = diamond ?? (isDiamond ? call.typeOf(declaredType(symbol)) : type);
  return resultOf(call, made, node, scope, (result) => {
    const args = call.argumentCodes();
    const enclosing = outer ?? outerCode(symbol, node, scope);
    const properties = enclosing ? [...state, `${outerKey(symbol)}:${enclosing}`] : [...state];
    const anonymous =
      body && compileAnonymousClass(body, resolved(result) as ClassType, call.method, scope);
    if (anonymous) properties.push(`${outerKey(anonymous.symbol)}:${anonymous.captured}`);
    const created = anonymous?.symbol ?? symbol;
    const parts = [
      scope.compilation.placeOf(node),
      // The class is initialised before the arguments are evaluated.
      (args.length ? initializedClassCode : classCode)(created, scope),
      `{${properties}}`,
      quoted(call.method.key),
      ...args,
    ];
    return {
      type: anonymous ? classType(created) : result,
      code: `(yield $.instantiate(${parts}))`,
    };
  });
}

/** An interface has no constructor from whose arguments to infer, so only the target counts. */
function inferredInterface(symbol: ClassSymbol): Type {
  return classType(
    symbol,
    symbol.header.typeParameters.map(({ name }) => ({
      kind: 'inferred',
      name,
      lowers: [],
      uppers: [],
    })),
  );
}

export function objectCreation(node: Node, scope: Scope): Operand {
  const { type: written, arguments: list } = node.parts;
  const holder = node.children[0].role ? undefined : valueOf(node.children[0], scope);
  const member =
    holder?.type.kind === 'class' &&
    memberClass(holder.type.symbol, written.text.replace(/<.*/s, ''));
  const type = member ? classType(member) : resolveType(written, scope);
  if (type.kind !== 'class')
    return fail(written, `unexpected type: ${typeText(type)} is not a class`);
  if (type.symbol.kind === 'enum') fail(node, 'enum classes must not be instantiated');
  const body = childOfType(node, 'class_body');
  if (body && type.symbol.modifiers.has('final'))
    fail(written, `cannot inherit from final ${type.symbol.name}`);
  const operands = list.children.map((each) => operandOf(each, scope));
  const outer = holder && `(${holder.code}??$.throwNullPointer(null))`;
  return newInstance(
    { node, type, operands, isDiamond: /<\s*>$/.test(written.text), outer, body },
    scope,
  );
}
