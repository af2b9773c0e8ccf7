import { addNew } from '../../memo';
import { condition, operandOf, valueFor, valueOf } from '../expressions/expression';
import { ifNull, runtimeName } from '../expressions/null-messages';
import { choiceOperand, type Operand } from '../expressions/operand';
import { matchPattern } from '../expressions/patterns';
import { checked, quoted, unboxed, type Value } from '../expressions/value';
import { fail } from '../problem';
import type { JumpTarget, Scope } from '../scope';
import { isAbstract, isInterface, type ClassSymbol, type Local } from '../symbols/symbols';
import { childOfType, endOf, type Node } from '../tree';
import { primitiveOf } from '../types/conversions';
import { isSubtype } from '../types/subtyping';
import { erasure } from '../types/supertypes';
import { classType, INT, isString, typeText, type Type } from '../types/types';
import { jumpTarget } from './loops';
import { compileStatement, compileStatements, plain, type Statement } from './statement';

function enumConstantsOf(symbol: ClassSymbol): string[] {
  const isConstant = ({ type, node }: { type: Type; node?: Node }): boolean =>
    node ? node.type === 'enum_constant' : type.kind === 'class' && type.symbol === symbol;
  return [...symbol.members.fields.values()].filter(isConstant).map(({ name }) => name);
}

/** Reads the labels of one switch, and knows what they cover. */
class Labels {
  hasDefault = false;
  hasNull = false;
  hasPattern = false;
  private readonly constants = new Set<unknown>();
  private readonly types: Type[] = [];
  private readonly enumType?: ClassSymbol;

  constructor(
    private readonly subject: Value,
    private readonly scope: Scope,
  ) {
    const { type } = subject;
    if (type.kind === 'class' && type.symbol.kind === 'enum') this.enumType = type.symbol;
  }

  /** The tests of a label. `default` has none. */
  read(label: Node): { tests: string[]; locals: Local[]; isDefault: boolean } {
    const isDefault =
      label.keywords.includes('default') || label.children.some(({ text }) => text === 'default');
    if (isDefault && this.hasDefault) fail(label, 'duplicate default label');
    this.hasDefault ||= isDefault;
    const pattern = childOfType(label, 'pattern');
    if (!pattern)
      return {
        tests: label.children
          .filter(({ text }) => text !== 'default')
          .map((each) => this.constantTest(each)),
        locals: [],
        isDefault,
      };
    this.hasPattern = true;
    const { code, locals, covers } = matchPattern(pattern, this.subject, this.scope);
    if (covers && this.types.some((each) => isSubtype(erasure(covers), each)))
      fail(label, 'this case label is dominated by a preceding case label');
    const guardNode = childOfType(label, 'guard');
    const guard = guardNode && condition(guardNode.children[0], this.scope.with(locals));
    if (covers && !guard) this.types.push(erasure(covers));
    return {
      tests: [guard ? `${code}&&${guard.code}` : code],
      locals: [...locals, ...(guard?.whenTrue ?? [])],
      isDefault,
    };
  }

  private constantTest(node: Node): string {
    const { subject, enumType, scope } = this;
    const note = (constant: unknown): void => {
      if (!addNew(this.constants, constant)) fail(node, 'duplicate case label');
    };
    if (node.type === 'null_literal') return ((this.hasNull = true), `${subject.code}==null`);
    if (enumType) {
      const name = node.text.replace(`${enumType.name}.`, '');
      if (!enumConstantsOf(enumType).includes(name))
        fail(
          node,
          'an enum switch case label must be the unqualified name of an enumeration constant',
        );
      note(name);
      return `${subject.code}?.enumName===${quoted(name)}`;
    }
    const type = primitiveOf(subject.type) ?? subject.type;
    const { constant, code } = valueFor(node, type, scope);
    if (constant === undefined)
      fail(node, `constant ${isString(type) ? 'string ' : ''}expression required`);
    note(constant);
    return `${subject.code}${type === subject.type ? '' : '?.value'}===${code}`;
  }

  covers(type: Type): boolean {
    if (this.hasDefault || this.types.some((each) => isSubtype(erasure(type), each))) return true;
    if (type.kind !== 'class') return false;
    const { symbol } = type;
    if (symbol === this.enumType)
      return enumConstantsOf(symbol).every((name) => this.constants.has(name));
    if (!symbol.modifiers.has('sealed') || !(isAbstract(symbol) || isInterface(symbol)))
      return false;
    const isChild = ({ header: { superclass, interfaces } }: ClassSymbol): boolean =>
      [superclass, ...interfaces].some((each) => each?.symbol === symbol);
    return [...this.scope.compilation.classes.values()]
      .filter(isChild)
      .every((each) => this.covers(classType(each)));
  }
}

/** What the JVM says of a null subject depends on the method that javac calls on it. */
function nullCheck(given: Value, { code }: Value, labels: Labels, scope: Scope): string {
  if (given.type.kind === 'primitive' || labels.hasNull) return '';
  if (primitiveOf(given.type) && !labels.hasPattern)
    return `${unboxed({ ...given, code }, scope).code};`;
  const method = isString(given.type)
    ? 'String.hashCode()'
    : `${runtimeName(given.type)}.ordinal()`;
  const message = labels.hasPattern
    ? 'null'
    : isString(given.type)
      ? 'undefined'
      : ifNull(`invoke "${method}"`, given);
  return `${code}??$.throwNullPointer(${message});`;
}

/** `compileRule` gives the statement after an arrow. */
function compileSwitch(
  node: Node,
  around: Scope,
  target: JumpTarget,
  compileRule: (body: Node, scope: Scope) => Statement,
): Statement & { isExhaustive: boolean; isModern: boolean } {
  const given = checked(valueOf(node.parts.condition, around), around);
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
    isModern: labels.hasPattern || labels.hasNull || labels.hasDefault,
  };
}

export function switchStatement(node: Node, scope: Scope): Statement {
  const { code, completes, isExhaustive, isModern } = compileSwitch(
    node,
    scope,
    jumpTarget('switch', scope),
    compileStatement,
  );
  if (isModern && !isExhaustive)
    fail(node.parts.condition, 'the switch statement does not cover all possible input values');
  scope.compilation.switchStatements.set(node, { canSkip: !isModern });
  return { code, completes: completes || !isModern };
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
      ? { ...plain(target.compileYield!(body.children[0], inner)), completes: false }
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
