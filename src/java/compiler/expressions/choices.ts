import { fail } from '../problem';
import type { Scope } from '../scope';
import type { Node } from '../tree';
import {
  boxed,
  narrowsTo,
  numericOf,
  primitiveOf,
  promoted,
  type Context,
} from '../types/conversions';
import { leastUpperBound } from '../types/inference';
import { isIdentical, isSubtype } from '../types/subtyping';
import { BOOLEAN, INT, isString, PRIMITIVES, VOID, type Type } from '../types/types';
import { convert } from './conversions';
import { condition, operandOf } from './expression';
import type { Operand } from './operand';
import { areConstant, type Value } from './value';

/** The type of a conditional whose branches are all numbers or all booleans (JLS 15.25). */
function primitiveChoice(values: Value[]): Type | undefined {
  if (values.every(({ type }) => primitiveOf(type) && isIdentical(type, values[0].type)))
    return values[0].type;
  if (values.every(({ type }) => primitiveOf(type) === BOOLEAN)) return BOOLEAN;
  if (!values.every(({ type }) => numericOf(type))) return undefined;
  const narrow = ['byte', 'short', 'char']
    .map((name) => PRIMITIVES.get(name)!)
    .find(
      (candidate) =>
        values.some(({ type }) => numericOf(type) === candidate) &&
        values.every(
          ({ type, constant }) =>
            isSubtype(numericOf(type)!, candidate) ||
            (type === INT && narrowsTo(type, constant, candidate)),
        ),
    );
  return narrow ?? promoted(...values.map(({ type }) => numericOf(type)!));
}

/** An expression that gives one of several operands: a conditional or a switch. */
export function choiceOperand(
  node: Node,
  branches: Operand[],
  scope: Scope,
  assemble: (codes: string[]) => string,
): Operand {
  const failing = (target: Type, context: Context): Operand | undefined =>
    branches.find((each) => !each.fits(target, context));
  const operand: Operand = {
    node,
    fits(target, context) {
      const misfit = failing(target, context);
      // An error names the branch that is at fault.
      if (misfit) Object.assign(operand, { node: misfit.node, type: misfit.type });
      return !misfit;
    },
    bind(target, deferred) {
      const codes = branches.map((each) => each.bind(target, deferred));
      return () => assemble(codes.map((code) => code()));
    },
    alone() {
      const values = branches.map((each) => each.alone());
      if (values.some(({ type }) => type === VOID)) fail(node, "'void' type not allowed here");
      const type =
        primitiveChoice(values) ?? leastUpperBound(values.map((each) => boxed(each.type)));
      return { type, code: assemble(values.map((each) => convert(each, type, scope).code)) };
    },
  };
  return operand;
}

export function conditional(node: Node, scope: Scope): Value | Operand {
  const test = condition(node.parts.condition, scope);
  const branches = [
    operandOf(node.parts.consequence, scope.with(test.whenTrue)),
    operandOf(node.parts.alternative, scope.with(test.whenFalse)),
  ];
  const choice = choiceOperand(node, branches, scope, ([yes, no]) => `(${test.code}?${yes}:${no})`);
  const values = branches.flatMap(({ value }) => value ?? []);
  if (values.length < 2) return choice;
  const type = primitiveChoice(values);
  const isPicked =
    areConstant(test, ...values) && (type || values.every((each) => isString(each.type)));
  if (isPicked) return convert(values[test.constant ? 0 : 1], type ?? values[0].type, scope);
  const isNumberOrNull =
    values.some((each) => each.type.kind === 'null') &&
    values.some((each) => primitiveOf(each.type));
  return type || isNumberOrNull ? choice.alone() : choice;
}
