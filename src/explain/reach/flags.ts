import { descendants, unwrap, type Syntax } from '../../java/source/syntax';
import type { Visit } from '../../java/source/visits';
import type { Site } from './frames';
import { argumentFor } from './values';

// A caller often switches a part of a method off, as in `replace(config, false)`.

function isReassigned(name: string, { frame }: Site): boolean {
  return descendants(frame.method.body!.syntax).some(
    ({ type, children }) => type === 'assignment_expression' && children[0].text === name,
  );
}

/** The value of a condition at the last of the sites, if a literal that is passed along settles it. */
function flagValue(written: Syntax, sites: Site[]): boolean | undefined {
  const { type, text, children, operator } = unwrap(written);
  if (type === 'true' || type === 'false') return type === 'true';
  if (type === 'unary_expression' && text.startsWith('!')) {
    const value = flagValue(children[0], sites);
    return value === undefined ? undefined : !value;
  }
  if (operator === '&&' || operator === '||') {
    const decisive = operator === '||';
    return children.some((each) => flagValue(each, sites) === decisive) ? decisive : undefined;
  }
  const [site, caller] = [sites.at(-1)!, sites.at(-2)];
  if (type !== 'identifier' || !caller) return undefined;
  const argument = argumentFor(text, site.frame, caller);
  return argument && !isReassigned(text, site)
    ? flagValue(argument, sites.slice(0, -1))
    : undefined;
}

function isInSkippedBranch({ node, parent }: Visit, sites: Site[]): boolean {
  if (!parent) return false;
  const {
    type,
    children: [condition, consequence],
  } = parent.node;
  const isBranch = (type === 'if_statement' || type === 'ternary_expression') && node !== condition;
  if (isBranch && flagValue(condition, sites) === (node !== consequence)) return true;
  return isInSkippedBranch(parent, sites);
}

/** Whether a flag keeps one of the sites from running. Each is in the method that the one before calls. */
export function isSwitchedOff(sites: Site[]): boolean {
  return sites.some(
    ({ visit }, at) => visit.guarded && isInSkippedBranch(visit, sites.slice(0, at + 1)),
  );
}
