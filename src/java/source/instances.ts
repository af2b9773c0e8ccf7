import { targetOf, typeOf } from './expression-types';
import { findLocal } from './locals';
import { impliedMethod, type JavaMethod, type Variable } from './model';
import { readAnonymousClass } from './read-file';
import { asCall, asCreation, descendants, unwrap, type Syntax } from './syntax';
import { resolveType, typeOfClass, type Type } from './types';
import { visitsOf } from './visits';

/** The object that an expression gives, as far as the source shows it. */
export interface Instance {
  type?: Type;
  /** `type` is the object's own class, and not merely something that it extends. */
  exact: boolean;
  /** Its body, if it is a lambda or a method reference. */
  lambda?: JavaMethod;
  /** The `new` that makes it. */
  creation?: { args: Syntax[]; method: JavaMethod };
}

const MAX_STEPS = 8;

function lambdaParameters(list: Syntax): Variable[] {
  return list.children.flatMap(({ type, children, line }) => {
    if (type !== 'formal_parameter') return [];
    const [written, name] = children.slice(-2);
    return { name: name.text, type: written.text, line, annotations: [], modifiers: '' };
  });
}

export function instanceOf(expression: Syntax, method: JavaMethod, steps = 0): Instance {
  const node = unwrap(expression);
  const { type, line, children } = node;
  const { owner } = method;
  if (type === 'lambda_expression' || type === 'method_reference') {
    const isLambda = type === 'lambda_expression';
    const body = method.body!.part(isLambda ? children.at(-1)! : node);
    const parameters = isLambda ? lambdaParameters(children[0]) : [];
    const lambda = impliedMethod(owner, method.name, line, { body, parameters, enclosing: method });
    return { type: typeOf(expression, method), exact: true, lambda };
  }
  const creation = asCreation(node);
  if (creation) {
    const { body, args } = creation;
    const made = body
      ? typeOfClass(readAnonymousClass(creation.type, body, method))
      : resolveType(creation.type, owner);
    return { type: made, exact: true, creation: { args, method } };
  }
  const value = type === 'identifier' ? findLocal(method, node.text)?.value : undefined;
  const call = asCall(node);
  const [maker] = (call && targetOf(call, method, owner)?.chain) ?? [];
  const isReassigned = ({ node: { type, children } }: { node: Syntax }): boolean =>
    type === 'assignment_expression' && children[0].text === node.text;
  let found: Instance | undefined;
  if (steps < MAX_STEPS && maker) found = returnedInstance(maker, steps + 1);
  if (steps < MAX_STEPS && value && !visitsOf(method).some(isReassigned)) {
    found = instanceOf(value, method, steps + 1);
  }
  return { exact: false, ...found, type: found?.type ?? typeOf(expression, method) };
}

function alternativesOf(expression: Syntax): Syntax[] {
  const { type, children } = unwrap(expression);
  if (type === 'ternary_expression') return children.slice(1).flatMap(alternativesOf);
  if (type !== 'switch_expression') return type === 'null_literal' ? [] : [expression];
  return children[1].children.flatMap((rule) => {
    const result = rule.children.at(-1);
    const results =
      result?.type === 'expression_statement' && rule.type === 'switch_rule'
        ? [result]
        : descendants(rule).filter((each) => each.type === 'yield_statement');
    return results.flatMap((each) => each.children.flatMap(alternativesOf));
  });
}

/** Each object that a method may return, by any `return` and any branch of `?:` or `switch`. */
export function returnedInstances(method: JavaMethod, steps = 0): Instance[] {
  return visitsOf(method)
    .flatMap(({ node }) => (node.type === 'return_statement' ? node.children : []))
    .flatMap(alternativesOf)
    .map((value) => instanceOf(value, method, steps));
}

/** What a method returns, if that is always the same kind of object. */
function returnedInstance(method: JavaMethod, steps = 0): Instance {
  return commonInstance(returnedInstances(method, steps)) ?? { exact: false };
}

export function commonInstance([first, ...others]: Instance[]): Instance | undefined {
  const agree = others.every(({ type, lambda }) => !lambda && type?.key === first.type?.key);
  return agree ? first : undefined;
}
