import { listenedTo } from '../beans/types';
import { functionCode, returnsAs, throwsOnly } from '../classes/bodies';
import { canComplete } from '../flow/completion';
import { fail } from '../problem';
import { newBody, type Scope } from '../scope';
import { compileBlock } from '../statements/statement';
import { parameterName, parameterType, parameterTypeNode } from '../symbols/source-members';
import type { Local } from '../symbols/symbols';
import { endOf, modifiersOf, type Node } from '../tree';
import { resolved } from '../types/inference';
import { functionTypeOf, type FunctionType } from '../types/members';
import { isSameType, isSubtype, tentatively } from '../types/subtyping';
import { actual, typeText, VOID, type Type } from '../types/types';
import { isStatementExpression, operandOf } from './expression';
import { codeFor, type Operand } from './operand';
import { classCode } from './value';

/** What a lambda and a method reference differ in. */
export interface Functional {
  node: Node;
  /** Whether it could be of the function type, by its number of parameters and its shape. */
  isCompatible(type: FunctionType): boolean;
  isVoid(): boolean;
  isExplicit: boolean;
  /** Notes what it knows of its parameters before they are settled. */
  constrain?(type: FunctionType): void;
  /** Gives the expression of the function. */
  compile(type: FunctionType, parameters: Type[]): string;
}

export function functionalOperand(functional: Functional, scope: Scope): Operand {
  const { node, isVoid, isExplicit } = functional;
  return {
    node,
    isVoid,
    isExplicit,
    fits(target) {
      const type = functionTypeOf(target);
      return type ? functional.isCompatible(type) : actual(target).kind === 'inferred';
    },
    bind(target, deferred) {
      let code: string;
      deferred.push({
        parameterTypes: () => functionTypeOf(target)?.parameters ?? [target],
        compile() {
          const type = functionTypeOf(target) ?? functionTypeOf(resolved(target));
          if (!type)
            return fail(
              node,
              `incompatible types: ${typeText(target)} is not a functional interface`,
            );
          if (!functional.isCompatible(type))
            fail(node, `incompatible types: incompatible parameter types for ${typeText(target)}`);
          functional.constrain?.(type);
          const body = functional.compile(type, type.parameters.map(resolved));
          code = `$.lambda(${classCode(type.type.symbol, scope)},${body},${scope.compilation.placeOf(node)},${JSON.stringify(listenedTo(type.type, node))})`;
        },
      });
      return () => code;
    },
    alone: () => fail(node, `${node.type.replace('_', ' ')} needs an explicit target-type`),
  };
}

export function lambdaScope(
  { returns, thrown }: Pick<FunctionType, 'returns' | 'thrown'>,
  around: Scope,
): Scope {
  const body = newBody({ enclosing: around.body, compileReturn: returnsAs(returns) });
  return around.child({ body, onThrow: throwsOnly(thrown) });
}

/** Copies the captured variables, since the code around the lambda reuses them in a loop. */
export function closureCode(scope: Scope, parameters: string[], statements: string): string {
  const captured = [...scope.body.captures].map(({ code }) => code);
  return `((${captured})=>function*${functionCode(scope.body, parameters, statements, false)})(${captured})`;
}

/** The statement that gives the operand back, or only runs it. */
export function resultStatement(operand: Operand, returns: Type): string {
  return returns === VOID ? `${operand.alone().code};` : `return ${codeFor(operand, returns)};`;
}

function returnsIn(node: Node): Node[] {
  if (node.type === 'return_statement') return [node];
  return /^(lambda_expression|class_body)$/.test(node.type) ? [] : node.children.flatMap(returnsIn);
}

/** Whether the body could return a value, and whether it could return none, by its shape alone. */
function shapeOf(body: Node): { givesValue: boolean; givesNone: boolean } {
  if (body.type !== 'block') return { givesValue: true, givesNone: isStatementExpression(body) };
  const returns = returnsIn(body);
  if (returns.length)
    return { givesValue: returns[0].children.length > 0, givesNone: !returns[0].children.length };
  return { givesValue: !canComplete(body), givesNone: true };
}

export function lambdaOperand(node: Node, around: Scope): Operand {
  const { parameters: list, body } = node.parts;
  const nodes = list.type === 'identifier' ? [list] : list.children;
  const isTyped =
    list.type === 'formal_parameters' &&
    nodes.every((each) => parameterTypeNode(each).text !== 'var');
  const written = isTyped ? nodes.map((each) => parameterType(each, around)) : undefined;
  const { givesValue, givesNone } = shapeOf(body);
  const declare = (scope: Scope, types: Type[]): Local[] =>
    nodes.map((each, at) =>
      scope.declare(parameterName(each), types[at], modifiersOf(each).has('final')),
    );
  let callsVoidMethod: boolean | undefined;

  function isVoid(): boolean {
    if (body.type !== 'method_invocation' || !written) return !givesValue;
    if (callsVoidMethod !== undefined) return callsVoidMethod;
    const scope = lambdaScope({ returns: VOID, thrown: [] }, around).child({ onThrow() {} });
    declare(scope, written);
    return (callsVoidMethod = operandOf(body, scope).type === VOID);
  }

  function isCompatible({ parameters, returns }: FunctionType): boolean {
    if (parameters.length !== nodes.length || !(returns === VOID ? givesNone : givesValue))
      return false;
    const agrees = (type: Type, at: number): boolean =>
      tentatively(() => isSameType(parameters[at], type))
        ? isSameType(parameters[at], type)
        : type.kind !== 'primitive' && isSubtype(parameters[at], type);
    return !written || written.every(agrees);
  }

  function compile(type: FunctionType, parameters: Type[]): string {
    const scope = lambdaScope(type, around);
    const names = declare(scope, written ?? parameters).map(({ code }) => code);
    const place = `$.position.place=${scope.compilation.placeOf(body)};`;
    if (body.type !== 'block')
      return closureCode(
        scope,
        names,
        place + resultStatement(operandOf(body, scope), type.returns),
      );
    const { code, completes } = compileBlock(body, scope);
    if (completes && type.returns !== VOID)
      fail(endOf(body), 'lambda body is neither value nor void compatible');
    return closureCode(scope, names, code);
  }

  return functionalOperand({ node, isCompatible, isVoid, isExplicit: isTyped, compile }, around);
}
