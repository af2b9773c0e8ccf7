import { typeCode } from '../code';
import { fail } from '../problem';
import type { Scope } from '../scope';
import { resolveType, withDimensions } from '../symbols/type-names';
import { childrenInRole, type Node } from '../tree';
import { arrayOf, INT, isReifiable, typeText, type ArrayType, type Type } from '../types/types';
import { valueFor } from './expression';
import type { Value } from './value';

export function arrayInitializer(node: Node, type: Type, scope: Scope): Value {
  if (type.kind !== 'array') return fail(node, `illegal initializer for ${typeText(type)}`);
  if (!isReifiable(type)) fail(node, 'generic array creation');
  const items = node.children.map((item) => valueFor(item, type.element, scope).code);
  return { type, code: `$.asArray(${typeCode(type.element, scope)},[${items}])` };
}

export function arrayCreation(node: Node, scope: Scope): Value {
  const dimensions = childrenInRole(node, 'dimensions');
  const type = dimensions.reduce(
    (inner, each) => (each.type === 'dimensions' ? withDimensions(inner, each) : arrayOf(inner)),
    resolveType(node.parts.type, scope),
  ) as ArrayType;
  if (node.parts.value) return arrayInitializer(node.parts.value, type, scope);
  if (!isReifiable(type)) fail(node, 'generic array creation');
  const lengths = dimensions.flatMap(({ children: [length] }) =>
    length ? valueFor(length, INT, scope).code : [],
  );
  return { type, code: `$.newArray(${typeCode(type.element, scope)},${lengths})` };
}
