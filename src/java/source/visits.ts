import { memo } from '../memo';
import type { JavaMethod } from './model';
import { asCall, isLambda, type Syntax } from './syntax';

/** Which children of a node may not run when it does. Those of a `later` node do not run now. */
const UNSURE_CHILDREN = new Map<string, 'later' | 'all' | 'after-first'>([
  ['lambda_expression', 'later'],
  ['class_body', 'later'],
  ['class_declaration', 'later'],
  ['record_declaration', 'later'],
  ['if_statement', 'after-first'],
  ['switch_expression', 'after-first'],
  ['ternary_expression', 'after-first'],
  ['while_statement', 'after-first'],
  ['catch_clause', 'all'],
  ['for_statement', 'all'],
  ['enhanced_for_statement', 'all'],
  ['assert_statement', 'all'],
  ['ERROR', 'all'],
]);

export interface Visit {
  node: Syntax;
  parent?: Visit;
  /** The method can return without having come here. */
  guarded: boolean;
}

/** A lambda or a method reference that `forEach` runs before it returns. */
export function isLoopBody({ parent }: Visit): boolean {
  const call = parent?.node.type === 'argument_list' && parent.parent && asCall(parent.parent.node);
  return !!call && call.name === 'forEach';
}

function isInLambda({ node, parent }: Visit): boolean {
  return node.type === 'lambda_expression' || (!!parent && isInLambda(parent));
}

interface Walk {
  visits: Visit[];
  mayHaveReturned: boolean;
}

function walkInto(node: Syntax, parent: Visit | undefined, inBranch: boolean, walk: Walk): void {
  const here: Visit = { node, parent, guarded: inBranch || walk.mayHaveReturned };
  const { type, children, operator } = node;
  const loops = isLambda(node) && isLoopBody(here);
  here.guarded ||= loops;
  const shortCircuits = operator === '&&' || operator === '||';
  const unsure = loops ? 'all' : shortCircuits ? 'after-first' : UNSURE_CHILDREN.get(type);
  for (let at = 0; unsure !== 'later' && at < children.length; at++) {
    const mayNotRun = unsure === 'all' || (unsure === 'after-first' && at > 0);
    walkInto(children[at], here, inBranch || mayNotRun, walk);
  }
  if (type === 'return_statement') {
    // In a lambda it ends only that one call.
    if (isInLambda(here)) return;
    walk.mayHaveReturned = true;
  }
  walk.visits.push(here);
}

/** The nodes that run when the code does, inner ones first. */
export function running(root: Syntax): Visit[] {
  const walk: Walk = { visits: [], mayHaveReturned: false };
  walkInto(root, undefined, false, walk);
  return walk.visits;
}

export const visitsOf = memo(({ body }: JavaMethod): Visit[] => (body ? running(body.syntax) : []));
