import { typeCode } from '../code';
import { assignTo } from '../expressions/conversions';
import { valueFor, valueOf } from '../expressions/expression';
import { nonNull } from '../expressions/null-messages';
import { canComplete } from '../flow/completion';
import { fail } from '../problem';
import type { Scope } from '../scope';
import { libraryType } from '../symbols/library-symbols';
import type { Local } from '../symbols/symbols';
import { resolveType } from '../symbols/type-names';
import { childOfType, withoutParentheses, type Node } from '../tree';
import { leastUpperBound } from '../types/inference';
import { inSignature, methodsOf } from '../types/members';
import { isSubtype } from '../types/subtyping';
import { typeText, type Type } from '../types/types';
import { compileBlock, declareVariable, type Statement } from './statement';

export function isChecked(type: Type): boolean {
  return !['RuntimeException', 'Error'].some((name) => isSubtype(type, libraryType(name)));
}

export function throwStatement({ children: [node] }: Node, scope: Scope): string {
  const value = valueOf(node, scope);
  const { code } = assignTo(value, libraryType('Throwable'), node, scope);
  const caught = scope.compilation.variables.get(withoutParentheses(node)) as Local | undefined;
  for (const type of caught?.rethrows ?? [value.type]) scope.onThrow(type, node);
  return `throw ${nonNull({ ...value, code }, 'throw exception')};`;
}

/** Each resource is a `try` of its own around the next. */
function withResources([resource, ...rest]: Node[], block: Node, scope: Scope): Statement {
  if (!resource) return compileBlock(block, scope);
  const closeable = libraryType('AutoCloseable');
  const declared = resource.parts.type && declareVariable(resource, resource, scope, true);
  const { type } = declared?.local ?? valueOf(resource.children[0], scope);
  if (!isSubtype(type, closeable))
    fail(
      resource,
      `incompatible types: try-with-resources not applicable to variable type ${typeText(type)}`,
    );
  const close = methodsOf(type, 'close').find(({ method }) => !method.parameters.length)!;
  for (const thrown of close.method.thrown) scope.onThrow(inSignature(close, thrown), resource);
  const [held, primary] = [scope.temporary(), scope.temporary()];
  const start = `${declared?.code ?? ''}${held}=${declared?.local.code ?? valueFor(resource.children[0], closeable, scope).code};${primary}=undefined;`;
  const { code, completes } = withResources(rest, block, scope);
  return {
    code: `${start}try{${code}}catch(e){throw ${primary}=$.caught(e)}finally{yield $.closeResource(${held},${primary})}`,
    completes,
  };
}

interface Clause {
  node: Node;
  parameter: Node;
  types: Type[];
}

function clausesOf(node: Node, scope: Scope): Clause[] {
  const earlier: Type[] = [];
  return node.children
    .filter(({ type }) => type === 'catch_clause')
    .map((clause) => {
      const parameter = childOfType(clause, 'catch_formal_parameter')!;
      const types = childOfType(parameter, 'catch_type')!.children.map((written) => {
        const type = resolveType(written, scope);
        assignTo({ type, code: '' }, libraryType('Throwable'), written, scope);
        if (earlier.some((each) => isSubtype(type, each)))
          fail(written, `exception ${typeText(type)} has already been caught`);
        earlier.push(type);
        return type;
      });
      return { node: clause, parameter, types };
    });
}

function assigns(node: Node, name: string): boolean {
  if (node.type === 'class_body') return false;
  if (node.type === 'assignment_expression' && withoutParentheses(node.parts.left).text === name)
    return true;
  return node.children.some((child) => assigns(child, name));
}

/** `thrown` are the checked exceptions that no earlier clause catches. */
function catchClause(
  { node, parameter, types }: Clause,
  thrown: Type[],
  all: Type[],
  around: Scope,
): Statement {
  for (const type of types) {
    const canArrive =
      !isChecked(type) ||
      isSubtype(libraryType('Exception'), type) ||
      all.some((each) => isSubtype(each, type) || isSubtype(type, each));
    if (!canArrive)
      fail(
        parameter,
        `exception ${typeText(type)} is never thrown in body of corresponding try statement`,
      );
  }
  const scope = around.child();
  const local = scope.declare(parameter.parts.name, leastUpperBound(types), types.length > 1);
  if (!assigns(node.parts.body, local.name))
    local.rethrows = thrown.flatMap((each) =>
      types.flatMap((type) => (isSubtype(each, type) ? each : isSubtype(type, each) ? type : [])),
    );
  const test = types.map((type) => `$.isInstance(e,${typeCode(type, scope)})`).join('||');
  const { code, completes } = compileBlock(node.parts.body, scope);
  return { code: `if(${test}){${local.code}=e;${code}}else `, completes };
}

export function tryStatement(node: Node, around: Scope): Statement {
  const escaping: [Type, Node][] = [];
  const scope = around.child({ onThrow: (type, at) => void escaping.push([type, at]) });
  const jumpsBefore = [...around.targets()].map((target) => [target, { ...target }]);
  const clauses = clausesOf(node, scope);
  const finallyBlock = childOfType(node, 'finally_clause')?.children[0];
  const resources = node.parts.resources?.children ?? [];
  if (!clauses.length && !finallyBlock && !resources.length)
    fail(node, "'try' without 'catch', 'finally' or resource declarations");
  const thrown: Type[] = [];
  const isCaught = (type: Type, by: Clause[]): boolean =>
    by.some(({ types }) => types.some((each) => isSubtype(type, each)));
  function onThrow(type: Type, at: Node): void {
    thrown.push(type);
    if (!isCaught(type, clauses)) scope.onThrow(type, at);
  }
  const body = withResources(resources, node.parts.body, scope.child({ onThrow }));
  const handlers = clauses.map((clause, at) =>
    catchClause(
      clause,
      thrown.filter((type) => !isCaught(type, clauses.slice(0, at))),
      thrown,
      scope,
    ),
  );
  // No jump gets past a finally block that cannot complete.
  if (finallyBlock && !canComplete(finallyBlock))
    for (const [target, { isBroken, isContinued }] of jumpsBefore)
      Object.assign(target, { isBroken, isContinued });
  const last = finallyBlock && compileBlock(finallyBlock, around);
  if (last?.completes !== false) for (const [type, at] of escaping) around.onThrow(type, at);
  const catching = `catch(thrown){const e=$.caught(thrown);${handlers.map(({ code }) => code).join('')}throw e}`;
  return {
    code: `try{${body.code}}${catching}${last ? `finally{${last.code}}` : ''}`,
    completes: [body, ...handlers].some(({ completes }) => completes) && last?.completes !== false,
  };
}
