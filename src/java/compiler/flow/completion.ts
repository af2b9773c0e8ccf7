import { childOfType, withoutParentheses, type Node } from '../tree';

const JUMPS = /^(break|continue|return|throw|yield)_statement$/;
const TAKES_BREAK = /^((while|do|for|enhanced_for)_statement|switch_expression)$/;

/** Whether a `break` leaves the statement around this node: the one with the label, or else the nearest. */
function hasBreak(node: Node, label?: string): boolean {
  if (node.type === 'break_statement') return node.children[0]?.text === label;
  if (!label && TAKES_BREAK.test(node.type)) return false;
  return node.children.some((child) => hasBreak(child, label));
}

function switchCompletes(body: Node): boolean {
  const groups = body.children;
  const hasDefault = groups.some(({ children }) =>
    children.some(({ keywords }) => keywords.includes('default')),
  );
  const ends = groups.filter(({ type }, at) => type === 'switch_rule' || at === groups.length - 1);
  return !hasDefault || hasBreak(body) || ends.some(({ children }) => children.every(canComplete));
}

/**
 * Whether a statement can complete normally (JLS 14.22), for code that is not compiled yet.
 * Its names are not known, so only the literal `true` makes a loop endless.
 */
export function canComplete(statement: Node): boolean {
  const { type, parts, children } = statement;
  switch (type) {
    case 'block':
    case 'finally_clause':
      return children.every(canComplete);
    case 'if_statement':
      return !parts.alternative || canComplete(parts.consequence) || canComplete(parts.alternative);
    case 'while_statement':
    case 'do_statement':
    case 'for_statement':
      return (
        (!!parts.condition && withoutParentheses(parts.condition).type !== 'true') ||
        hasBreak(parts.body)
      );
    case 'labeled_statement':
      return children.every(canComplete) || hasBreak(statement, children[0].text);
    case 'switch_expression':
      return switchCompletes(parts.body);
    case 'synchronized_statement':
      return canComplete(parts.body);
    case 'try_statement':
    case 'try_with_resources_statement': {
      const clauses = children.filter((each) => each.type === 'catch_clause');
      const last = childOfType(statement, 'finally_clause');
      return (
        [statement, ...clauses].some((each) => canComplete(each.parts.body)) &&
        (!last || canComplete(last))
      );
    }
    default:
      return !JUMPS.test(type);
  }
}
