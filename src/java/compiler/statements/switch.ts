import { choiceOperand } from '../expressions/choices';
import { castIfUnchecked, unboxed } from '../expressions/conversions';
import { operandOf, valueOf } from '../expressions/expression';
import { ifNull, runtimeName } from '../expressions/null-messages';
import type { Operand } from '../expressions/operand';
import type { Value } from '../expressions/value';
import { fail } from '../problem';
import type { JumpTarget, Scope } from '../scope';
import { endOf, type Node } from '../tree';
import { primitiveOf } from '../types/conversions';
import { isSubtype } from '../types/subtyping';
import { INT, isString, typeText } from '../types/types';
import { jumpTarget } from './jumps';
import { compileStatement, compileStatements, completing, type Statement } from './statement';
import { Labels } from './switch-labels';

/** What the JVM says of a null subject depends on the method that javac calls on it. */
function nullCheck(given: Value, { code }: Value, labels: Labels, scope: Scope): string {
  if (given.type.kind === 'primitive' || labels.hasNull) return '';
  if (primitiveOf(given.type) && !labels.hasPattern)
    return `${unboxed({ ...given, code }, scope).code};`;
  // For a string it names a variable of javac's own, so the text is left unknown.
  const message = labels.hasPattern
    ? 'null'
    : isString(given.type)
      ? 'undefined'
      : ifNull(`invoke "${runtimeName(given.type)}.ordinal()"`, given);
  return `${code}??$.throwNullPointer(${message});`;
}

/** `compileRule` gives the statement after an arrow. `mustMatch` is false where a statement may be skipped. */
function compileSwitch(
  node: Node,
  around: Scope,
  target: JumpTarget,
  compileRule: (body: Node, scope: Scope) => Statement,
): Statement & { isExhaustive: boolean; mustMatch: boolean } {
  const given = castIfUnchecked(valueOf(node.parts.condition, around), around);
  const primitive = primitiveOf(given.type);
  if (given.type === primitive && !isSubtype(primitive, INT))
    fail(node.parts.condition, `selector type ${typeText(given.type)} is not allowed`);
  const subject = { type: given.type, code: around.temporary() };
  const scope = around.child({ target });
  const labels = new Labels(subject, scope);
  const groups = node.parts.body.children;
  const tests: string[] = [];
  let [cases, completes] = ['', !groups.length];
  for (const [at, group] of groups.entries()) {
    const read = group.children
      .filter(({ type }) => type === 'switch_label')
      .map((each) => labels.read(each));
    const statements = group.children.slice(read.length);
    const locals = read.flatMap((each) => each.locals);
    const inner = locals.length ? scope.with(locals) : scope;
    const isRule = group.type === 'switch_rule';
    const body = isRule
      ? compileRule(statements[0], inner.child())
      : compileStatements(statements, inner);
    tests.push(...read.flatMap((each) => each.tests).map((test) => `(${test})?${at}:`));
    cases += `case ${at}:${read.some(({ isDefault }) => isDefault) ? 'default:' : ''}${body.code}${isRule ? 'break;' : ''}`;
    completes = body.completes || (isRule && completes);
  }
  const head = `${subject.code}=${given.code};${nullCheck(given, subject, labels, around)}`;
  return {
    code: `${head}${target.code}:switch(${tests.join('')}-1){${cases}}`,
    completes: completes || !!target.isBroken,
    isExhaustive: labels.hasDefault || labels.covers(given.type),
    mustMatch: labels.hasPattern || labels.hasNull || labels.hasDefault,
  };
}

export function switchStatement(node: Node, scope: Scope): Statement {
  const { code, completes, isExhaustive, mustMatch } = compileSwitch(
    node,
    scope,
    jumpTarget('switch', scope),
    compileStatement,
  );
  if (mustMatch && !isExhaustive)
    fail(node.parts.condition, 'the switch statement does not cover all possible input values');
  scope.compilation.switchStatements.set(node, { canSkip: !mustMatch });
  return { code, completes: completes || !mustMatch };
}

/** The results are converted once the target is known, so their places in the code are marked. */
export function switchExpression(node: Node, scope: Scope): Operand {
  const results: Operand[] = [];
  const target = jumpTarget('switch-expression', scope);
  const marker = (at: number): string => `\0${target.code}:${at}\0`;
  target.compileYield = (value, inner) =>
    `return ${marker(results.push(operandOf(value, inner)) - 1)};`;
  const compileRule = (body: Node, inner: Scope): Statement =>
    body.type === 'expression_statement'
      ? { ...completing(target.compileYield!(body.children[0], inner)), completes: false }
      : compileStatement(body, inner);
  const { code, completes, isExhaustive } = compileSwitch(node, scope, target, compileRule);
  if (!isExhaustive)
    fail(node.parts.condition, 'the switch expression does not cover all possible input values');
  if (completes) fail(endOf(node), 'switch expression completes without providing a value');
  if (!results.length) fail(node, 'switch expression does not have any result expressions');
  const assemble = (codes: string[]): string =>
    codes.reduce((text, each, at) => text.replace(marker(at), () => each), code);
  return choiceOperand(
    node,
    results,
    scope,
    (codes) => `(yield* (function*(){${assemble(codes)}})())`,
  );
}
