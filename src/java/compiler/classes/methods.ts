import { classCode, quoted } from '../code';
import { outerCode, resolveConstructor } from '../expressions/creation';
import { operandOf } from '../expressions/expression';
import { compileDeferred } from '../expressions/operand';
import { noteThrown } from '../expressions/overloads';
import { fail, refuse } from '../problem';
import { newBody, outerKey, type Scope } from '../scope';
import { compileStatements, synchronizedCode } from '../statements/statement';
import { libraryType } from '../symbols/library-symbols';
import { lombokAnnotation } from '../symbols/lombok';
import { instanceFields, parameterName } from '../symbols/source-members';
import { isStatic, type ClassSymbol, type Local, type MethodSymbol } from '../symbols/symbols';
import { endOf, modifiersOf, type Node } from '../tree';
import { declaredType, VOID } from '../types/types';
import { functionCode, returnsAs, throwsOnly } from './bodies';

/** The method that runs a class's field initialisers and initialiser blocks. */
export const FIELDS_KEY = '<fields>';

function enterBody(method: MethodSymbol): { scope: Scope; parameters: Local[] } {
  const { node, parameters: nodes, scope: header } = method.source!;
  const thrown = lombokAnnotation(node, method.owner, 'SneakyThrows')
    ? [libraryType('Throwable')]
    : method.thrown;
  const body = newBody({ compileReturn: returnsAs(method.returns) });
  const scope = header.child({ body, onThrow: throwsOnly(thrown) });
  return {
    scope,
    parameters: nodes.map((each, at) =>
      scope.declare(parameterName(each), method.parameters[at], modifiersOf(each).has('final')),
    ),
  };
}

function methodCode(
  { key }: MethodSymbol,
  scope: Scope,
  parameters: Local[],
  statements: string,
): string {
  return `*${quoted(key)}${functionCode(
    scope.body,
    parameters.map(({ code }) => code),
    statements,
  )}`;
}

/** Gives the method's entry in an object literal. */
export function compileMethod(method: MethodSymbol): string {
  const { scope, parameters } = enterBody(method);
  const { body } = method.source!.node.parts;
  const { code, completes } = compileStatements(body.children, scope);
  if (completes && method.returns !== VOID) fail(endOf(body), 'missing return statement');
  const lock = isStatic(method) ? `$.classObject(${classCode(method.owner, scope)})` : 'self';
  return methodCode(
    method,
    scope,
    parameters,
    method.modifiers.has('synchronized') ? synchronizedCode(lock, 'null', code, scope) : code,
  );
}

export function callOn(owner: ClassSymbol, key: string, args: string[], scope: Scope): string {
  return `yield ${classCode(owner, scope)}.prototype[${quoted(key)}].call(${['self', ...args]});`;
}

/** `this(...)` or `super(...)`, written or implied. */
function constructorCall(method: MethodSymbol, written: Node | undefined, scope: Scope): string {
  const { owner } = method;
  const node = written ?? method.source!.node.parts.name;
  const isThis = written?.children[0].type === 'this';
  if (written?.parts.object) refuse(written, 'A qualified call to super');
  if (!isThis && owner.kind === 'enum') return callOn(owner, FIELDS_KEY, [], scope);
  const type = isThis ? declaredType(owner) : owner.header.superclass!;
  const operands = written?.parts.arguments.children.map((each) => operandOf(each, scope)) ?? [];
  const call = resolveConstructor(type, operands, node, scope, { isInherited: true });
  if (call.method === method) fail(node, 'recursive constructor invocation');
  compileDeferred(call.deferred);
  noteThrown(call, node, scope);
  const code = callOn(type.symbol, call.method.key, call.argumentCodes(), scope);
  if (isThis) return code;
  const outer = outerCode(type.symbol, node, scope);
  return `${outer ? `self.${outerKey(type.symbol)}=${outer};` : ''}${code}${callOn(owner, FIELDS_KEY, [], scope)}`;
}

export function compileConstructor(method: MethodSymbol): string {
  const { scope, parameters } = enterBody(method);
  const { node } = method.source!;
  const statements = [...node.parts.body.children];
  const written =
    statements[0]?.type === 'explicit_constructor_invocation' ? statements.shift() : undefined;
  const first = constructorCall(method, written, scope);
  const { code } = compileStatements(statements, scope);
  const components = node.type.startsWith('compact') ? instanceFields(method.owner.members) : [];
  const assignments = components.map(
    ({ key }, at) => `self[${quoted(key)}]=${parameters[at].code};`,
  );
  return methodCode(method, scope, parameters, first + code + assignments.join(''));
}
