import { memo } from '../memo';
import { enumProperty } from './enums';
import { has, soleReturned, type Field, type JavaClass, type JavaMethod } from './model';
import { once, nestedDeeper } from './once';
import { resolveName, simpleName } from './names';
import { asCall, unwrap, type Syntax } from './syntax';
import { findField, methodWithoutParameters, visibleField } from './types';

export type Constant = number | string | boolean;

/** An expression with the class in which its names are looked up. */
export interface Expression {
  syntax: Syntax;
  scope: JavaClass;
  /** The class of `this`, where that is a subclass of the scope. */
  self?: JavaClass;
}

const [MIN, MAX] = [-(2 ** 31), 2 ** 31 - 1];

const LIBRARY_CONSTANTS = new Map<string, Constant>([
  ['Integer.MIN_VALUE', MIN],
  ['Integer.MAX_VALUE', MAX],
  ['Boolean.TRUE', true],
  ['Boolean.FALSE', false],
  ['HIGHEST_PRECEDENCE', MIN],
  ['LOWEST_PRECEDENCE', MAX],
  ['SmartLifecycle.DEFAULT_PHASE', MAX],
  ['DEFAULT_PHASE', MAX],
  ['WebServerGracefulShutdownLifecycle.SMART_LIFECYCLE_PHASE', MAX - 1024],
  ['WebServerApplicationContext.GRACEFUL_SHUTDOWN_PHASE', MAX - 1024],
  ['WebServerApplicationContext.START_STOP_LIFECYCLE_PHASE', MAX - 2048],
  ['ExecutorConfigurationSupport.DEFAULT_PHASE', MAX >> 1],
  ['SCOPE_PROTOTYPE', 'prototype'],
  ['SCOPE_SINGLETON', 'singleton'],
]);

/** As for Java's int, which wraps around. */
const ARITHMETIC: Record<string, ((a: number, b: number) => number) | undefined> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': Math.imul,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '>>>': (a, b) => a >>> b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
};

function integer(literal: string): number | undefined {
  const value = Number(literal.replace(/_|l$/gi, '').replace(/^0(?=\d)/, '0o'));
  if (/l$/i.test(literal) && value > MAX) return undefined;
  return Number.isInteger(value) ? value | 0 : undefined;
}

function binary(operator: string, a?: Constant, b?: Constant): Constant | undefined {
  if (a === undefined || b === undefined) return undefined;
  if (operator === '==' || operator === '!=') return (a === b) === (operator === '==');
  if (operator === '&&' || operator === '||') return operator === '&&' ? a && b : a || b;
  if (typeof a === 'string' || typeof b === 'string')
    return operator === '+' ? `${a}${b}` : undefined;
  const value = ARITHMETIC[operator]?.(Number(a), Number(b));
  return typeof a === 'number' && Number.isFinite(value) ? value! | 0 : undefined;
}

function unary(operator: string, value?: Constant): Constant | undefined {
  if (typeof value === 'boolean') return operator === '!' ? !value : undefined;
  if (typeof value !== 'number') return undefined;
  return operator === '-' ? -value | 0 : operator === '~' ? ~value : value;
}

export function valueOfField(field: Field): Constant | undefined {
  const { value, owner } = field;
  const fixed = has(field, 'final') || owner.kind === 'interface' || owner.kind === 'annotation';
  if (!value || !fixed) return undefined;
  return once(value, () => evaluate({ syntax: value.syntax, scope: owner }));
}

function member(holder: string, name: string, scope: JavaClass): Constant | undefined {
  const { source } = resolveName(holder, scope);
  const field = source && findField(source, name);
  if (field) return valueOfField(field);
  const inAnyHolder = name !== 'DEFAULT_PHASE' || source ? LIBRARY_CONSTANTS.get(name) : undefined;
  return LIBRARY_CONSTANTS.get(`${simpleName(holder)}.${name}`) ?? inAnyHolder;
}

function variable(name: string, scope: JavaClass): Constant | undefined {
  const field = visibleField(scope, name);
  if (field) return valueOfField(field);
  const { imports, wildcards } = scope.file;
  const imported = imports.get(name)?.slice(0, -name.length - 1);
  if (imported) return member(imported, name, scope);
  const values = wildcards.map((holder) => member(holder, name, scope));
  return values.find((value) => value !== undefined) ?? LIBRARY_CONSTANTS.get(name);
}

/** One method gives each subclass a value of its own, so each pair has its own key. */
const callKeys = memo<JavaMethod, (self: JavaClass) => object>(() => memo(() => ({})));

/** What a method returns, if its whole body is `return` and a constant. */
export function returnedConstant(method: JavaMethod, self = method.owner): Constant | undefined {
  const syntax = soleReturned(method);
  if (!syntax) return undefined;
  return once(callKeys(method)(self), () => evaluate({ syntax, scope: method.owner, self }));
}

/** As in `Phase.EARLY.value()`. `holder` is the constant. */
function ofEnumConstant(holder: Syntax, access: Syntax, scope: JavaClass): Constant | undefined {
  const path = (scope.file.imports.get(holder.text) ?? holder.text).split('.');
  const { source } = resolveName(path.slice(0, -1).join('.'), scope);
  if (source?.kind !== 'enum') return undefined;
  const found = enumProperty(source, path.at(-1)!, access);
  return typeof found === 'object'
    ? once(found, () => evaluate({ syntax: found, scope: source }))
    : found;
}

function valueOfCall(node: Syntax, expression: Expression): Constant | undefined {
  const { scope, self = scope } = expression;
  const { name, receiver, args } = asCall(node)!;
  if (receiver && args.length === 1 && /^equals(IgnoreCase)?$/.test(name)) {
    const [a, b] = [receiver, args[0]].map((syntax) => evaluate({ ...expression, syntax }));
    if (typeof a !== 'string' || typeof b !== 'string') return undefined;
    return name === 'equals' ? a === b : a.toLowerCase() === b.toLowerCase();
  }
  if (args.length) return undefined;
  const isOwn = !receiver || receiver.type === 'this';
  if (!isOwn && !/^(identifier|field_access)$/.test(receiver.type)) return undefined;
  const holder = isOwn ? self : resolveName(receiver.text, scope).source;
  const method = holder && methodWithoutParameters(holder, name);
  if (method) return returnedConstant(method, holder);
  return isOwn ? undefined : ofEnumConstant(receiver, node, scope);
}

/** The value of a constant expression. Undefined if only running the program would give it. */
export function evaluate(expression: Expression): Constant | undefined {
  const { scope } = expression;
  const node = unwrap(expression.syntax);
  const { type, text, children } = node;
  const operand = (at: number): Constant | undefined =>
    children[at] && nestedDeeper(() => evaluate({ ...expression, syntax: children[at] }));
  if (type.endsWith('integer_literal')) return integer(text);
  switch (type) {
    case 'true':
    case 'false':
      return type === 'true';
    case 'string_literal':
      return text.slice(1, -1).replace(/\\(["'\\])/g, '$1');
    case 'unary_expression':
      return unary(text[0], operand(0));
    case 'binary_expression':
      return binary(node.operator ?? '', operand(0), operand(1));
    case 'identifier':
      return variable(text, scope);
    case 'field_access': {
      const [holder, name] = [children[0].text, children.at(-1)!.text];
      if (holder === 'this') return variable(name, scope);
      return member(holder, name, scope) ?? ofEnumConstant(children[0], node, scope);
    }
  }
  return asCall(node) && valueOfCall(node, expression);
}

/** The items of `{a, b}`, or the one expression that stands for a list of one. */
export function itemsOf(expression?: Expression): Expression[] {
  if (!expression?.syntax.type.endsWith('array_initializer')) return expression ? [expression] : [];
  return expression.syntax.children.map((syntax) => ({ ...expression, syntax }));
}
