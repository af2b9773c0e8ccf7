import { fail } from '../problem';
import type { Scope } from '../scope';
import { isField } from '../symbols/symbols';
import { withoutParentheses, type Node } from '../tree';
import { numericOf } from '../types/conversions';
import { capture } from '../types/supertypes';
import { INT, typeText } from '../types/types';
import { castTo } from './casts';
import { convert } from './conversions';
import { valueFor, valueOf } from './expression';
import { variableNamed } from './names';
import { applyOperator } from './operators';
import { constantValue, type Value } from './value';
import { elementVariable, read, type Variable } from './variables';

/** Whether a final variable may be assigned here is a question of flow, unless it is another object's. */
function assignedVariable(written: Node, scope: Scope): Variable {
  const node = withoutParentheses(written);
  if (node.type === 'array_access') return elementVariable(node, scope);
  const variable = variableNamed(node, scope);
  const { symbol, constant } = variable;
  const isFinalField = symbol && isField(symbol) && symbol.modifiers.has('final');
  if (constant !== undefined || (isFinalField && !scope.compilation.variables.has(node))) {
    fail(node, `cannot assign a value to final variable ${symbol!.name}`);
  }
  return variable;
}

/** Reads the variable once, and writes what `change` makes of its value. */
function update(
  variable: Variable,
  scope: Scope,
  change: (old: Value) => Value,
  givesOld = false,
): Value {
  const parts = variable.parts.map((part) => (part === 'self' ? part : scope.temporary()));
  const old = scope.temporary();
  const steps = [
    ...parts.flatMap((part, at) => (part === 'self' ? [] : `${part}=${variable.parts[at]}`)),
    `${old}=${variable.read(parts)}`,
    variable.write(parts, change({ ...read(variable), code: old }).code),
  ];
  return { type: variable.type, code: `(${steps}${givesOld ? `,${old}` : ''})` };
}

export function assignment(node: Node, scope: Scope): Value {
  const { left, operator, right } = node.parts;
  const variable = assignedVariable(left, scope);
  const { type, parts } = variable;
  if (operator.text === '=')
    return { type: capture(type), code: variable.write(parts, valueFor(right, type, scope).code) };
  const operand = valueOf(right, scope);
  return update(variable, scope, (old) =>
    castTo(
      applyOperator(operator.text.slice(0, -1), old, operand, node, scope),
      type,
      right,
      scope,
    ),
  );
}

export function increment(node: Node, scope: Scope): Value {
  const isPrefix = /^(\+\+|--)/.test(node.text);
  const operator = isPrefix ? node.text[0] : node.text.at(-1)!;
  const variable = assignedVariable(node.children[0], scope);
  const { type } = variable;
  const primitive =
    numericOf(type) ??
    fail(node, `bad operand type ${typeText(type)} for unary operator '${operator}${operator}'`);
  const step = (old: Value): Value =>
    convert(applyOperator(operator, old, constantValue(INT, 1), node, scope), primitive, scope);
  return update(variable, scope, (old) => convert(step(old), type, scope), !isPrefix);
}
