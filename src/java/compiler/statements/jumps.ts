import { fail } from '../problem';
import type { JumpTarget, Scope } from '../scope';
import type { Node } from '../tree';
import { compileStatement, type Statement } from './statement';

export function jumpTarget(
  kind: JumpTarget['kind'],
  scope: Scope,
  labels: string[] = [],
): JumpTarget {
  return { kind, labels, code: scope.compilation.uniqueName('label') };
}

export function labelledStatement(
  { children: [label, statement] }: Node,
  scope: Scope,
  labels: string[],
): Statement {
  if ([...scope.targets()].some((each) => each.labels.includes(label.text)))
    fail(label, `label ${label.text} already in use`);
  const target = jumpTarget('labelled', scope, [label.text]);
  const inner = statement
    ? compileStatement(statement, scope.child({ target }), [...labels, label.text])
    : { code: '', completes: true };
  return {
    code: `${target.code}:{${inner.code}}`,
    completes: inner.completes || !!target.isBroken,
  };
}

export function jumpStatement(node: Node, scope: Scope): string {
  const [keyword] = node.type.split('_');
  const [argument] = node.children;
  const isTarget = ({ kind, labels }: JumpTarget): boolean =>
    argument
      ? labels.includes(argument.text)
      : kind === 'loop' || (kind === 'switch' && keyword === 'break');
  for (const target of scope.targets()) {
    if (target.compileYield)
      return keyword === 'yield'
        ? target.compileYield(argument, scope)
        : fail(node, `attempt to ${keyword} out of a switch expression`);
    if (keyword === 'yield' || keyword === 'return' || !isTarget(target)) continue;
    if (keyword === 'continue' && target.kind !== 'loop')
      fail(node, `not a loop label: ${argument.text}`);
    target[keyword === 'break' ? 'isBroken' : 'isContinued'] = true;
    return `${keyword} ${target.code};`;
  }
  if (keyword === 'return')
    return scope.body.compileReturn?.(node, argument, scope) ?? fail(node, 'return outside method');
  if (keyword === 'yield') fail(node, 'yield outside of switch expression');
  return fail(
    node,
    argument
      ? `undefined label: ${argument.text}`
      : keyword === 'break'
        ? 'break outside switch or loop'
        : 'continue outside of loop',
  );
}
