import { fail } from '../problem';
import type { Scope } from '../scope';
import type { Node } from '../tree';
import { isConvertible, narrowsTo, type Context } from '../types/conversions';
import { isConstrained } from '../types/inference';
import { tentatively } from '../types/subtyping';
import { openVariables, typeText, type Type } from '../types/types';
import { convert, mismatch } from './conversions';
import type { Value } from './value';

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
export function compileDeferred(deferred: Deferred[]): void {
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
  compileDeferred(deferred);
  return code();
}
