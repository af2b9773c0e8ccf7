import { CLASS_KINDS } from '../../source/declarations';
import { compileLocalClass } from '../classes/local-classes';
import { checkModifiers } from '../classes/modifiers';
import {
  condition,
  isStatementExpression,
  operandOf,
  valueFor,
  valueOf,
} from '../expressions/expression';
import { ifNull } from '../expressions/null-messages';
import { fail, refuse } from '../problem';
import type { Scope } from '../scope';
import type { Local } from '../symbols/symbols';
import { variableType } from '../symbols/type-names';
import { childrenInRole, modifiersOf, type Node } from '../tree';
import { isString } from '../types/types';
import { throwStatement, tryStatement } from './exceptions';
import { jumpStatement, labelledStatement } from './jumps';
import { loopStatement } from './loops';
import { switchStatement } from './switch';

export interface Statement {
  code: string;
  /** Whether it can complete normally (JLS 14.22). */
  completes: boolean;
}

export const completing = (code: string): Statement => ({ code, completes: true });

/** Makes pattern variables known to the statements that follow. */
export function introduce(locals: Local[] | undefined, scope: Scope): void {
  for (const local of locals ?? []) scope.locals.set(local.name, local);
}

/** Declares one variable, and gives the code that sets it. */
export function declareVariable(
  declaration: Node,
  declarator: Node,
  scope: Scope,
  isFinal = modifiersOf(declaration).has('final'),
): { local: Local; code: string } {
  const { name, value } = declarator.parts;
  if (declaration.parts.type.text === 'var') {
    if (!value || value.type === 'array_initializer')
      fail(name, `cannot infer type for local variable ${name.text}`);
    const { type, code, constant } = valueOf(value, scope);
    if (type.kind === 'null') fail(name, `cannot infer type for local variable ${name.text}`);
    const local = Object.assign(scope.declare(name, type, isFinal), {
      constant: isFinal ? constant : undefined,
    });
    return { local, code: `${local.code}=${code};` };
  }
  const type = variableType(declaration.parts.type, declarator, scope);
  const local = scope.declare(name, type, isFinal);
  if (!value) return { local, code: '' };
  const { code, constant } = valueFor(value, type, scope);
  if (isFinal && (type.kind === 'primitive' || isString(type))) local.constant = constant;
  return { local, code: `${local.code}=${code};` };
}

export function expressionStatement(node: Node, scope: Scope): string {
  if (!isStatementExpression(node)) fail(node, 'not a statement');
  return `${operandOf(node, scope).alone().code};`;
}

/** The body of an `if` or of a loop, which cannot be a declaration. */
export function nestedStatement(node: Node, scope: Scope): Statement {
  if (node.type.endsWith('_declaration')) fail(node, 'variable declaration not allowed here');
  return compileStatement(node, scope.child());
}

function ifStatement({ parts }: Node, scope: Scope): Statement {
  const test = condition(parts.condition, scope);
  const yes = nestedStatement(parts.consequence, scope.with(test.whenTrue));
  const no = parts.alternative
    ? nestedStatement(parts.alternative, scope.with(test.whenFalse))
    : completing('');
  if (yes.completes !== no.completes)
    introduce(yes.completes ? test.whenTrue : test.whenFalse, scope);
  return {
    code: `if(${test.code}){${yes.code}}else{${no.code}}`,
    completes: yes.completes || no.completes,
  };
}

export function synchronizedCode(
  lock: string,
  message: string,
  statements: string,
  scope: Scope,
): string {
  const held = scope.temporary();
  return `yield $.enterMonitor(${held}=${lock},${message});try{${statements}}finally{$.exitMonitor(${held})}`;
}

function synchronizedStatement(node: Node, scope: Scope): Statement {
  const lock = valueOf(node.children[0], scope);
  if (lock.type.kind === 'primitive')
    fail(node.children[0], 'unexpected type: a reference is required');
  const { code, completes } = compileBlock(node.parts.body, scope);
  return {
    code: synchronizedCode(lock.code, ifNull('enter synchronized block', lock), code, scope),
    completes,
  };
}

function compile(node: Node, scope: Scope, labels: string[]): Statement {
  if (CLASS_KINDS[node.type]) return completing(compileLocalClass(node, scope));
  switch (node.type) {
    case ';':
      return completing('');
    case 'block':
      return compileBlock(node, scope);
    case 'local_variable_declaration':
      checkModifiers(node, 'LOCAL_VARIABLE', scope);
      return completing(
        childrenInRole(node, 'declarator')
          .map((each) => declareVariable(node, each, scope).code)
          .join(''),
      );
    case 'expression_statement':
      return node.children[0].type === 'switch_expression'
        ? switchStatement(node.children[0], scope)
        : completing(expressionStatement(node.children[0], scope));
    case 'if_statement':
      return ifStatement(node, scope);
    case 'while_statement':
    case 'do_statement':
    case 'for_statement':
    case 'enhanced_for_statement':
      return loopStatement(node, scope, labels);
    case 'labeled_statement':
      return labelledStatement(node, scope, labels);
    case 'break_statement':
    case 'continue_statement':
    case 'yield_statement':
    case 'return_statement':
      return { code: jumpStatement(node, scope), completes: false };
    case 'switch_expression':
      return switchStatement(node, scope);
    case 'throw_statement':
      return { code: throwStatement(node, scope), completes: false };
    case 'try_statement':
    case 'try_with_resources_statement':
      return tryStatement(node, scope);
    case 'synchronized_statement':
      return synchronizedStatement(node, scope);
    case 'assert_statement':
      // The JVM skips assertions unless it is told otherwise.
      condition(node.children[0], scope);
      if (node.children[1]) valueOf(node.children[1], scope);
      return completing('');
    case 'explicit_constructor_invocation':
      return fail(node, 'call to this or super must be first statement in constructor');
    default:
      return refuse(node, `This kind of statement (${node.type.replaceAll('_', ' ')})`);
  }
}

export function compileStatement(node: Node, scope: Scope, labels: string[] = []): Statement {
  const { code, completes } = compile(node, scope, labels);
  return { code: `$.position.place=${scope.compilation.placeOf(node)};${code}\n`, completes };
}

export function compileStatements(nodes: Node[], scope: Scope): Statement {
  let all = completing('');
  for (const node of nodes) {
    if (!all.completes) fail(node, 'unreachable statement');
    const { code, completes } = compileStatement(node, scope);
    all = { code: all.code + code, completes };
  }
  return all;
}

export function compileBlock(node: Node, scope: Scope): Statement {
  return compileStatements(node.children, scope.child());
}
