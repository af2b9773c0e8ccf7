import { findLocal } from './locals';
import type { JavaClass, JavaMethod } from './model';
import { asCall, asCreation, unwrap, type CallSyntax, type Syntax } from './syntax';
import {
  findField,
  methodsNamed,
  resolveType,
  typeOfClass,
  visibleField,
  type Type,
} from './types';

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
