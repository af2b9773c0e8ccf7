import { assignTo, castIfUnchecked } from '../expressions/conversions';
import { condition, valueOf } from '../expressions/expression';
import { ifNull, nonNull, runtimeName } from '../expressions/null-messages';
import { constantValue, type Value } from '../expressions/value';
import { fail } from '../problem';
import type { JumpTarget, Scope } from '../scope';
import { libraryType } from '../symbols/library-symbols';
import { variableType } from '../symbols/type-names';
import { childrenInRole, modifiersOf, type Node } from '../tree';
import { asSuper, capture } from '../types/supertypes';
import { BOOLEAN, typeText } from '../types/types';
import { jumpTarget } from './jumps';
import {
  compileStatement,
  expressionStatement,
  introduce,
  nestedStatement,
  type Statement,
} from './statement';

function conditionLoop(node: Node, around: Scope, target: JumpTarget): Statement {
  const { condition: written, body: bodyNode } = node.parts;
  const scope = around.child();
  const init = childrenInRole(node, 'init').map((each) =>
    each.type.endsWith('declaration')
      ? compileStatement(each, scope).code
      : expressionStatement(each, scope),
  );
  const test = written ? condition(written, scope) : constantValue(BOOLEAN, true);
  const isDo = node.type === 'do_statement';
  if (test.constant === false && !isDo) fail(bodyNode, 'unreachable statement');
  const inner = isDo ? scope : scope.with(test.whenTrue);
  const body = nestedStatement(bodyNode, inner.child({ target }));
  const updates = childrenInRole(node, 'update').map((each) =>
    expressionStatement(each, inner).slice(0, -1),
  );
  const placed = `($.position.place=${scope.compilation.placeOf(written ?? node)},${test.code})`;
  const loop = isDo
    ? `do{${body.code}}while(${placed});`
    : `for(;${placed};${updates}){${body.code}}`;
  const reachesTest = !isDo || body.completes || !!target.isContinued;
  if (!target.isBroken) introduce(test.whenFalse, around);
  return {
    code: `${init.join('')}${target.code}:${loop}`,
    completes: (reachesTest && test.constant !== true) || !!target.isBroken,
  };
}

/** The head of the JavaScript loop, and the element in its body. */
function iteration(node: Node, scope: Scope): { head: string; element: Value } {
  const items = castIfUnchecked(valueOf(node, scope), scope);
  const [holder, index] = [scope.temporary(), scope.temporary()];
  if (items.type.kind === 'array') {
    const head = `${holder}=${nonNull(items, 'read the array length')},${index}=0;${index}<${holder}.length;${index}++`;
    return { head, element: { type: capture(items.type.element), code: `${holder}[${index}]` } };
  }
  const iterable =
    items.type.kind !== 'primitive' &&
    items.type.kind !== 'null' &&
    asSuper(items.type, libraryType('Iterable').symbol);
  if (!iterable)
    return fail(node, `for-each not applicable to expression type: ${typeText(items.type)}`);
  const call = (receiver: string, key: string, message = 'null'): string =>
    `(yield $.invoke(${scope.compilation.placeOf(node)},${message},${receiver},"${key}"))`;
  const message = ifNull(`invoke "${runtimeName(items.type)}.iterator()"`, items);
  return {
    head: `${holder}=${call(items.code, 'iterator()', message)};${call(holder, 'hasNext()')};`,
    element: {
      type: capture(iterable.args[0] ?? libraryType('Object')),
      code: call(holder, 'next()'),
      isUnchecked: true,
      path: 'java.util.Iterator.next()',
      isReturned: true,
    },
  };
}

function forEachLoop(node: Node, around: Scope, target: JumpTarget): Statement {
  const { type: written, name, value, body } = node.parts;
  const { head, element } = iteration(value, around);
  const scope = around.child({ target });
  const type = written.text === 'var' ? element.type : variableType(written, node, scope);
  const { code } = assignTo(element, type, value, scope);
  const local = scope.declare(name, type, modifiersOf(node).has('final'));
  return {
    code: `${target.code}:for(${head}){${local.code}=${code};${nestedStatement(body, scope).code}}`,
    completes: true,
  };
}

export function loopStatement(node: Node, scope: Scope, labels: string[]): Statement {
  const target = jumpTarget('loop', scope, labels);
  return node.type === 'enhanced_for_statement'
    ? forEachLoop(node, scope, target)
    : conditionLoop(node, scope, target);
}
