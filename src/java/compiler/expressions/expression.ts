import { typeCode } from '../code';
import { fail, refuse } from '../problem';
import type { Scope } from '../scope';
import { switchExpression } from '../statements/switch';
import { libraryType } from '../symbols/library-symbols';
import { resolveType } from '../symbols/type-names';
import type { Node } from '../tree';
import { boxed, isConvertible } from '../types/conversions';
import { BOOLEAN, NULL, VOID, type Type } from '../types/types';
import { arrayCreation, arrayInitializer } from './arrays';
import { assignment, increment } from './assignments';
import { castExpression } from './casts';
import { conditional } from './choices';
import { convert, mismatch } from './conversions';
import { objectCreation } from './creation';
import { methodInvocation } from './invocations';
import { lambdaOperand } from './lambdas';
import { characterLiteral, floatingLiteral, integerLiteral, stringLiteral } from './literals';
import { methodReference } from './method-references';
import { qualifiedThis, thisValue, valueNamed } from './names';
import { codeFor, valueOperand, type Operand } from './operand';
import { binaryExpression, unaryExpression } from './operators';
import { instanceOf } from './patterns';
import { constantValue, type Value } from './value';
import { elementVariable, read } from './variables';

function classLiteral({ children: [written] }: Node, scope: Scope): Value {
  const type = resolveType(written, scope);
  if (type.kind === 'variable' || written.type === 'generic_type')
    fail(written, 'cannot select from a type variable or a parameterized type');
  return {
    type: libraryType('Class', type === VOID ? libraryType('Void') : boxed(type)),
    code: `$.classObject(${typeCode(type, scope)})`,
  };
}

function compile(node: Node, scope: Scope): Value | Operand {
  if (node.type.endsWith('integer_literal')) return integerLiteral(node);
  if (node.type.endsWith('floating_point_literal')) return floatingLiteral(node);
  switch (node.type) {
    case 'true':
    case 'false':
      return constantValue(BOOLEAN, node.type === 'true');
    case 'null_literal':
      return { type: NULL, code: 'null', path: 'null' };
    case 'string_literal':
      return stringLiteral(node);
    case 'character_literal':
      return characterLiteral(node);
    case 'class_literal':
      return classLiteral(node, scope);
    case 'this':
      return thisValue(node, scope);
    case 'identifier':
    case 'field_access':
      return node.parts.field?.type === 'this'
        ? qualifiedThis(node, scope)
        : valueNamed(node, scope);
    case 'array_access':
      return read(elementVariable(node, scope));
    case 'parenthesized_expression':
      return operandOf(node.children[0], scope);
    case 'unary_expression':
      return unaryExpression(node, scope);
    case 'binary_expression':
      return binaryExpression(node, scope);
    case 'ternary_expression':
      return conditional(node, scope);
    case 'assignment_expression':
      return assignment(node, scope);
    case 'update_expression':
      return increment(node, scope);
    case 'cast_expression':
      return castExpression(node, scope);
    case 'instanceof_expression':
      return instanceOf(node, scope);
    case 'method_invocation':
      return methodInvocation(node, scope);
    case 'object_creation_expression':
      return objectCreation(node, scope);
    case 'array_creation_expression':
      return arrayCreation(node, scope);
    case 'lambda_expression':
      return lambdaOperand(node, scope);
    case 'method_reference':
      return methodReference(node, scope);
    case 'switch_expression':
      return switchExpression(node, scope);
    default:
      return refuse(node, `This kind of expression (${node.type.replaceAll('_', ' ')})`);
  }
}

export function operandOf(node: Node, scope: Scope): Operand {
  const compiled = compile(node, scope);
  const operand = 'fits' in compiled ? compiled : valueOperand(node, compiled, scope);
  if (operand.value?.constant !== undefined)
    scope.compilation.constants.set(node, operand.value.constant);
  return operand;
}

/** An expression that has no target, and must give a value. */
export function valueOf(node: Node, scope: Scope): Value {
  const value = operandOf(node, scope).alone();
  return value.type === VOID ? fail(node, "'void' type not allowed here") : value;
}

/** An expression that is assigned to a variable of this type, or the `{...}` of an array. */
export function valueFor(node: Node, type: Type, scope: Scope): Value {
  if (node.type === 'array_initializer') return arrayInitializer(node, type, scope);
  const operand = operandOf(node, scope);
  const code = codeFor(operand, type);
  const constant =
    operand.value?.constant === undefined
      ? undefined
      : convert(operand.value, type, scope).constant;
  return { type, code, constant };
}

export function condition(node: Node, scope: Scope): Value {
  const operand = operandOf(node, scope);
  if (!operand.value) return { type: BOOLEAN, code: codeFor(operand, BOOLEAN) };
  if (!isConvertible(operand.value.type, BOOLEAN, 'loose'))
    mismatch(node, operand.value.type, BOOLEAN);
  return convert(operand.value, BOOLEAN, scope);
}

export function isStatementExpression({ type }: Node): boolean {
  return /^(assignment_expression|update_expression|method_invocation|object_creation_expression)$/.test(
    type,
  );
}
