import { listenedTo } from '../beans/types';
import { functionCode, returnsAs, throwsOnly } from '../classes/bodies';
import { classCode } from '../code';
import { fail } from '../problem';
import { newBody, type Scope } from '../scope';
import type { Node } from '../tree';
import { functionTypeOf, type FunctionType } from '../types/function-types';
import { resolved } from '../types/inference';
import { instantiationOf, typeText, VOID, type ClassType, type Type } from '../types/types';
import { codeFor, type Operand } from './operand';

/** What a lambda and a method reference differ in. */
interface Functional {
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

/** The object of the interface around a function. */
function lambdaCode(type: ClassType, body: string, node: Node, scope: Scope): string {
  const linked = classCode(type.symbol, scope);
  const event = JSON.stringify(listenedTo(type, node));
  const code = `$.lambda(${linked},${body},${scope.compilation.placeOf(node)},${event})`;
  return type.symbol.source ? `((yield $.initializeForLambda(${linked})),${code})` : code;
}

export function functionalOperand(functional: Functional, scope: Scope): Operand {
  const { node, isVoid, isExplicit } = functional;
  return {
    node,
    isVoid,
    isExplicit,
    fits(target) {
      const type = functionTypeOf(target);
      return type ? functional.isCompatible(type) : instantiationOf(target).kind === 'inferred';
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
          code = lambdaCode(type.type, body, node, scope);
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
