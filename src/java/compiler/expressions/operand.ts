import { fail } from '../problem';
import type { Scope } from '../scope';
import type { Node } from '../tree';
import {
  boxed,
  isConvertible,
  narrowsTo,
  numericOf,
  primitiveOf,
  promoted,
  type Context,
} from '../types/conversions';
import { isConstrained, leastUpperBound } from '../types/inference';
import { isIdentical, isSubtype, tentatively } from '../types/subtyping';
import { BOOLEAN, INT, openVariables, PRIMITIVES, typeText, VOID, type Type } from '../types/types';
import { convert, mismatch, type Value } from './value';

/** A lambda or a method reference, which is compiled once the types of its parameters are known. */
export interface Deferred {
  parameterTypes(): Type[];
  compile(): void;
}

/** An expression whose type may depend on where it goes, as a lambda's or `List.of()`'s does. */
export interface Operand {
  node: Node;
  /** Its type so far. A lambda has none. */
  type?: Type;
  /** Present if the expression is the same wherever it goes. */
  value?: Value;
  /** Notes what that requires of the inference variables on both sides. */
  fits(target: Type, context: Context): boolean;
  /** Commits to a target that it fits. The code can be had once the deferred parts are compiled. */
  bind(target: Type, deferred: Deferred[]): () => string;
  /** The expression without a target. */
  alone(): Value;
  /** Of a lambda or method reference: whether it is sure to give no value. */
  isVoid?(): boolean;
  /** Of a lambda or method reference: whether the types of its parameters are known without a target. */
  isExplicit?: boolean;
}

export function valueOperand(node: Node, value: Value, scope: Scope): Operand {
  const { type, constant } = value;
  return {
    node,
    type,
    value,
    fits: (target, context) =>
      (context === 'assignment' && narrowsTo(type, constant, target)) ||
      isConvertible(type, target, context),
    bind: (target) => () => convert(value, target, scope).code,
    alone: () => value,
  };
}

const isReady = (each: Deferred): boolean =>
  each.parameterTypes().every((type) => !openVariables(type).length);

/** Compiles those whose parameter types are known, and takes them off the list. */
export function compileReady(deferred: Deferred[]): void {
  for (let at; (at = deferred.findIndex(isReady)) >= 0;) deferred.splice(at, 1)[0].compile();
}

/** What one lambda returns can settle the parameters of the next, so the best known goes first. */
export function compileAll(deferred: Deferred[]): void {
  for (compileReady(deferred); deferred.length; compileReady(deferred)) {
    const at = deferred.findIndex((each) => each.parameterTypes().every(isConstrained));
    deferred.splice(Math.max(at, 0), 1)[0].compile();
  }
}

export function failToFit(operand: Operand, target: Type): never {
  if (operand.type) return mismatch(operand.node, operand.type, target);
  return fail(
    operand.node,
    `incompatible types: ${operandText(operand)} does not fit ${typeText(target)}`,
  );
}

export function operandText({ type, node }: Operand): string {
  return type ? typeText(type) : node.text.replace(/\s+/g, ' ').replace(/(?<=^.{40}).+/, '…');
}

/** The code of an operand that is assigned or returned. */
export function codeFor(operand: Operand, target: Type): string {
  if (!tentatively(() => operand.fits(target, 'assignment'))) failToFit(operand, target);
  operand.fits(target, 'assignment');
  const deferred: Deferred[] = [];
  const code = operand.bind(target, deferred);
  compileAll(deferred);
  return code();
}

/** The type of a conditional whose branches are all numbers or all booleans (JLS 15.25). */
export function primitiveChoice(values: Value[]): Type | undefined {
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
