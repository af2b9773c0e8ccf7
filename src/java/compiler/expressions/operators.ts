import { OPERATORS } from '../../vm/arithmetic';
import { fail } from '../problem';
import type { Scope } from '../scope';
import { libraryType } from '../symbols/library-symbols';
import type { Constant } from '../symbols/symbols';
import type { Node } from '../tree';
import {
  boxed,
  isCastable,
  isIntegral,
  numericOf,
  primitiveOf,
  promoted,
} from '../types/conversions';
import { BOOLEAN, INT, isString, typeText, type Primitive } from '../types/types';
import { asText, convert } from './conversions';
import { condition, valueOf } from './expression';
import { integerLiteral } from './literals';
import { areConstant, constantValue, type Value } from './value';

const COMPARISONS: Record<string, ((a: Constant, b: Constant) => boolean) | undefined> = {
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
};

function arithmetic(operator: string, type: Primitive, left: Value, right: Value): Value {
  const dividesByZero = /[/%]/.test(operator) && isIntegral(type) && !right.constant;
  if (areConstant(left, right) && !dividesByZero)
    return constantValue(type, OPERATORS[type.name][operator](left.constant, right.constant));
  return { type, code: `$.operators.${type.name}["${operator}"](${left.code},${right.code})` };
}

function comparison(operator: string, left: Value, right: Value): Value {
  if (areConstant(left, right))
    return constantValue(BOOLEAN, COMPARISONS[operator]!(left.constant!, right.constant!));
  return { type: BOOLEAN, code: `(${left.code}${operator}${right.code})` };
}

function identity(operator: string, left: Value, right: Value, node: Node, scope: Scope): Value {
  if (!isCastable(boxed(left.type), boxed(right.type)))
    fail(node, `incomparable types: ${typeText(left.type)} and ${typeText(right.type)}`);
  if (areConstant(left, right) || [left, right].some(({ type }) => type.kind === 'null'))
    return comparison(operator, left, right);
  const [a, b] = [left, right].map((each) => convert(each, libraryType('Object'), scope).code);
  return { type: BOOLEAN, code: `(${operator === '!=' ? '!' : ''}$.same(${a},${b}))` };
}

function concatenation(left: Value, right: Value): Value {
  const [a, b] = [asText(left), asText(right)];
  const type = libraryType('String');
  return areConstant(a, b)
    ? constantValue(type, a.constant! + b.constant!)
    : { type, code: `(${a.code}+${b.code})` };
}

/** The type to which both operands are converted, if the operator takes them. */
function operandType(operator: string, left: Value, right: Value): Primitive | undefined {
  const [a, b] = [primitiveOf(left.type), primitiveOf(right.type)];
  if (!a || !b) return undefined;
  if (a === BOOLEAN || b === BOOLEAN)
    return a === b && /^([&|^]|[=!]=)$/.test(operator) ? BOOLEAN : undefined;
  if (/^([&|^]|<<|>>>?)$/.test(operator) && !(isIntegral(a) && isIntegral(b))) return undefined;
  return /<<|>>/.test(operator) ? promoted(a) : promoted(a, b);
}

export function applyOperator(
  operator: string,
  left: Value,
  right: Value,
  node: Node,
  scope: Scope,
): Value {
  if (operator === '+' && (isString(left.type) || isString(right.type)))
    return concatenation(left, right);
  const type = operandType(operator, left, right);
  const primitives = [left, right].filter((each) => each.type.kind === 'primitive').length;
  const comparesNull = [left, right].some((each) => each.type.kind === 'null');
  if (/^[=!]=$/.test(operator) && (!primitives || (!type && !comparesNull)))
    return identity(operator, left, right, node, scope);
  if (!type)
    return fail(
      node,
      `bad operand types for binary operator '${operator}': ${typeText(left.type)} and ${typeText(right.type)}`,
    );
  const [a, b] = [convert(left, type, scope), convert(right, type, scope)];
  return COMPARISONS[operator] ? comparison(operator, a, b) : arithmetic(operator, type, a, b);
}

function logical({ parts }: Node, scope: Scope): Value {
  const operator = parts.operator.text;
  const side = operator === '&&' ? 'whenTrue' : 'whenFalse';
  const left = condition(parts.left, scope);
  const right = condition(parts.right, scope.with(left[side]));
  if (areConstant(left, right))
    return constantValue(
      BOOLEAN,
      operator === '&&' ? left.constant! && right.constant! : left.constant! || right.constant!,
    );
  return {
    type: BOOLEAN,
    code: `(${left.code}${operator}${right.code})`,
    [side]: [...(left[side] ?? []), ...(right[side] ?? [])],
  };
}

export function binaryExpression(node: Node, scope: Scope): Value {
  const { left, operator, right } = node.parts;
  if (operator.text === '&&' || operator.text === '||') return logical(node, scope);
  return applyOperator(operator.text, valueOf(left, scope), valueOf(right, scope), node, scope);
}

export function unaryExpression(node: Node, scope: Scope): Value {
  const {
    operand,
    operator: { text: operator },
  } = node.parts;
  const given =
    operator === '-' && operand.type.endsWith('integer_literal')
      ? integerLiteral(operand, true)
      : valueOf(operand, scope);
  const primitive = primitiveOf(given.type);
  const isAllowed =
    operator === '!'
      ? primitive === BOOLEAN
      : operator === '~'
        ? isIntegral(primitive)
        : numericOf(given.type);
  if (!isAllowed)
    fail(node, `bad operand type ${typeText(given.type)} for unary operator '${operator}'`);
  const type = operator === '!' ? BOOLEAN : promoted(primitive!);
  const value = convert(given, type, scope);
  if (operator === '+') return value;
  // Multiplying by -1 gives -0.0 for 0.0, as negation does.
  if (operator !== '!')
    return arithmetic(
      operator === '-' ? '*' : '^',
      type,
      value,
      convert(constantValue(INT, -1), type, scope),
    );
  if (areConstant(value)) return constantValue(type, !value.constant);
  return { type, code: `(!${value.code})`, whenTrue: value.whenFalse, whenFalse: value.whenTrue };
}
