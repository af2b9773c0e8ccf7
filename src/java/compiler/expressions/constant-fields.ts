import { memo } from '../../memo';
import { CompileError } from '../problem';
import { newBody } from '../scope';
import { isStatic, type Constant, type FieldSymbol } from '../symbols/symbols';
import type { Node } from '../tree';
import { isString } from '../types/types';
import { valueFor } from './expression';

const NEVER_CONSTANT = /creation|invocation|lambda|reference|switch|initializer/;
const mayBeConstant = (node: Node): boolean =>
  !NEVER_CONSTANT.test(node.type) && node.children.every(mayBeConstant);

const evaluating = new Set<FieldSymbol>();

/** The value of a final field with a constant initialiser, which javac puts in place of the field. */
export const constantOf = memo((field: FieldSymbol): Constant | undefined => {
  const { type, node, owner, modifiers } = field;
  const value = node?.parts.value;
  if (!value || !modifiers.has('final') || evaluating.has(field)) return field.constant;
  if ((type.kind !== 'primitive' && !isString(type)) || !mayBeConstant(value)) return undefined;
  evaluating.add(field);
  try {
    const body = newBody();
    return valueFor(value, type, owner.source!.scope.child({ isStatic: isStatic(field), body }))
      .constant;
  } catch (error) {
    // The field's own turn reports it.
    if (error instanceof CompileError) return undefined;
    throw error;
  } finally {
    evaluating.delete(field);
  }
});
