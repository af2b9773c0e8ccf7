import { fail } from '../problem';
import { isInterface, type ClassSymbol } from '../symbols/symbols';
import { resolveType } from '../symbols/type-names';
import { annotationNamed, type Node } from '../tree';
import { functionTypeOf } from '../types/function-types';
import { isUncheckedSubtype } from '../types/subtyping';
import { capture } from '../types/supertypes';
import { declaredType, substitute, substitutionOf, typeText, type ClassType } from '../types/types';

/** Bounds may refer to any class, so they are checked once all are known. */
export function checkBounds(type: ClassType, node: Node): void {
  const substitution = substitutionOf(capture(type) as ClassType);
  for (const [at, arg] of type.args.entries()) {
    const { name, bounds } = type.symbol.header.typeParameters[at];
    const isWithin =
      arg.kind === 'wildcard' ||
      bounds.every((bound) => isUncheckedSubtype(arg, substitute(bound, substitution)));
    if (!isWithin)
      fail(node, `type argument ${typeText(arg)} is not within bounds of type-variable ${name}`);
  }
}

function permits(parent: ClassSymbol, child: ClassSymbol): boolean {
  const { node, scope } = parent.source!;
  const named = node.parts.permits?.children[0].children.map(
    (each) => resolveType(each, scope) as ClassType,
  );
  return named
    ? named.some(({ symbol }) => symbol === child)
    : node.file === child.source!.node.file;
}

export function checkClassDeclaration(symbol: ClassSymbol): void {
  const { node } = symbol.source!;
  const where = node.parts.name ?? node;
  const { superclass, interfaces } = symbol.header;
  for (const { symbol: parent } of [superclass ?? [], interfaces].flat()) {
    if (!parent.modifiers.has('sealed')) continue;
    if (!symbol.name || !permits(parent, symbol))
      fail(where, `class is not allowed to extend sealed class: ${parent.name}`);
    if (!['final', 'sealed', 'non-sealed'].some((each) => symbol.modifiers.has(each)))
      fail(where, 'sealed, non-sealed or final modifiers expected');
  }
  const mark = annotationNamed(node, 'FunctionalInterface');
  if (mark && (!isInterface(symbol) || !functionTypeOf(declaredType(symbol))))
    fail(mark, `${symbol.name} is not a functional interface`);
  for (const { name, parameters, modifiers, source } of symbol.kind === 'record'
    ? symbol.members.methods
    : []) {
    const isAccessor =
      !parameters.length && symbol.members.fields.get(name)?.modifiers.has('static') === false;
    if (isAccessor && !modifiers.has('public'))
      fail(
        source!.node.parts.name,
        `invalid accessor method in record ${symbol.name}: it must be public`,
      );
  }
}
