import { canComplete } from '../flow/completion';
import { fail } from '../problem';
import type { Scope } from '../scope';
import { compileBlock } from '../statements/statement';
import { parameterName, parameterType, parameterTypeNode } from '../symbols/source-members';
import type { Local } from '../symbols/symbols';
import { endOf, modifiersOf, type Node } from '../tree';
import type { FunctionType } from '../types/function-types';
import { isSameType, isSubtype, tentatively } from '../types/subtyping';
import { VOID, type Type } from '../types/types';
import { isStatementExpression, operandOf } from './expression';
import { closureCode, functionalOperand, lambdaScope, resultStatement } from './functional';
import type { Operand } from './operand';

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
