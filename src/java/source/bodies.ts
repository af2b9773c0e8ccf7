import { memo } from '../memo';
import type { JavaClass, JavaMethod } from './model';
import { asCall, asCreation, isLambda, unwrap, type CallSyntax, type Syntax } from './syntax';
import {
  methodsNamed,
  resolveType,
  typeOfClass,
  visibleField,
  findField,
  type Type,
} from './types';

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

interface Local {
  type?: string;
  value?: Syntax;
}

const NAMES_A_LOCAL = new Set([
  'formal_parameter',
  'catch_formal_parameter',
  'enhanced_for_statement',
  'resource',
  'type_pattern',
]);

const withoutModifiers = (parts: Syntax[]): Syntax[] =>
  parts.filter(({ type }) => type !== 'modifiers');

function addLocals({ type, children }: Syntax, locals: Map<string, Local>): void {
  if (!children.length) return;
  for (const child of children) addLocals(child, locals);
  if (type === 'local_variable_declaration') {
    const [written, ...declarators] = withoutModifiers(children);
    for (const [name, value] of declarators.map((each) => each.children))
      if (name) locals.set(name.text, { type: written.text, value });
  } else if (NAMES_A_LOCAL.has(type)) {
    const [written, name] = withoutModifiers(children);
    if (name) locals.set(name.text, { type: written.text });
  } else if (type === 'instanceof_expression' && children[2]) {
    locals.set(children[2].text, { type: children[1].text });
  } else if (type === 'lambda_expression') {
    for (const each of [children[0], ...children[0].children])
      if (each.type === 'identifier' && !locals.has(each.text)) locals.set(each.text, {});
  }
}

/** Whatever a method declares, wherever in it. Block scopes are not told apart. */
const localsOf = memo(({ parameters, body }: JavaMethod): Map<string, Local> | undefined => {
  const locals = new Map<string, Local>();
  for (const { name, type } of parameters) locals.set(name, { type });
  if (body) addLocals(body.syntax, locals);
  return locals.size ? locals : undefined;
});

export function findLocal(method: JavaMethod, name: string): Local | undefined {
  return localsOf(method)?.get(name) ?? (method.enclosing && findLocal(method.enclosing, name));
}

/** The name of the field of `this` that the expression is, if it is one. */
export function ownField(node: Syntax, method: JavaMethod): string | undefined {
  const { type, text, children } = node;
  if (type === 'identifier') return findLocal(method, text) ? undefined : text;
  return type === 'field_access' && children[0].type === 'this' ? children[1].text : undefined;
}

/** What library calls return, by the receiver's type and the method. */
const RETURN_TYPES: [RegExp, string][] = [
  [/^Executors\.new/, 'ExecutorService'],
  [/^ForkJoinPool\.commonPool$/, 'ExecutorService'],
  [/^Thread\.of(Virtual|Platform)$|^ThreadBuilder\.(?!start|unstarted|factory)/, 'ThreadBuilder'],
  [/^ThreadBuilder\.unstarted$|\.newThread$/, 'Thread'],
  [/^SpringApplication(Builder)?\.(run|context)$|\.getApplicationContext$/, 'ApplicationContext'],
  [/^SpringApplicationBuilder\./, 'SpringApplicationBuilder'],
];

const MAX_STEPS = 40;

/** The declared type of an expression, as far as the source shows it. */
export function typeOf(
  expression: Syntax | undefined,
  method: JavaMethod,
  steps = 0,
): Type | undefined {
  if (!expression || steps > MAX_STEPS) return undefined;
  const { owner } = method;
  const { type, text, children } = expression;
  if (type === 'this') return typeOfClass(owner);
  if (type === 'parenthesized_expression') return typeOf(children[0], method, steps + 1);
  if (type === 'cast_expression') return resolveType(children[0].text, owner);
  if (type === 'identifier') {
    const local = findLocal(method, text);
    if (local?.type === 'var') return typeOf(local.value, method, steps + 1);
    if (local) return local.type ? resolveType(local.type, owner) : undefined;
    const field = visibleField(owner, text);
    if (field) return resolveType(field.type, field.owner);
    return /^[A-Z]/.test(text) ? resolveType(text, owner) : undefined;
  }
  if (type === 'field_access') {
    const holder = typeOf(children[0], method, steps + 1)?.source;
    const field = holder && findField(holder, children.at(-1)!.text);
    return field && resolveType(field.type, field.owner);
  }
  const creation = asCreation(expression);
  if (creation) return resolveType(creation.type, owner);
  const call = asCall(expression);
  if (!call) return undefined;
  const [first] = call.args;
  if (call.name === 'getBean' && first?.type === 'class_literal') {
    return resolveType(first.children[0].text, owner);
  }
  const receiver = call.receiver ? typeOf(call.receiver, method, steps + 1) : typeOfClass(owner);
  const [[target] = []] = receiver?.source ? overloads(receiver.source, call) : [];
  if (target) return resolveType(target.returns, target.owner);
  const known = RETURN_TYPES.find(([pattern]) => pattern.test(`${receiver?.key}.${call.name}`));
  return known && { key: known[1], args: [] };
}

function overloads(type: JavaClass, { name, args }: CallSyntax): JavaMethod[][] {
  return methodsNamed(type, name).filter(([{ parameters }]) =>
    parameters.at(-1)?.type.endsWith('[]')
      ? args.length >= parameters.length - 1
      : args.length === parameters.length,
  );
}

export interface Target {
  /** The declarations of the method, the one that runs first. */
  chain: JavaMethod[];
  /** The class of the object that it runs on. */
  self: JavaClass;
  /** The call is on `this`, and so passes no proxy. */
  direct: boolean;
}

/** The method that a call reaches. Undefined for a library's, or if overloads leave it open. */
export function targetOf(call: CallSyntax, from: JavaMethod, self: JavaClass): Target | undefined {
  const receiver = call.receiver && unwrap(call.receiver);
  const direct = !receiver || receiver.type === 'this' || receiver.type === 'super';
  const { superclass } = from.owner;
  const parent = receiver?.type === 'super' && resolveType(superclass ?? 'Object', from.owner);
  const holder = parent ? parent.source : direct ? self : typeOf(receiver, from)?.source;
  const [chain, rival] = holder ? overloads(holder, call) : [];
  if (chain) return rival ? undefined : { chain, self: direct ? self : holder!, direct };
  return !receiver && self.outer ? targetOf(call, from, self.outer) : undefined;
}
