import { memo } from '../../memo';
import { libraryType } from '../symbols/library-symbols';
import type { ClassSymbol } from '../symbols/symbols';
import {
  arrayOf,
  classType,
  declaredType,
  instantiationOf,
  isRaw,
  substitute,
  substitutionOf,
  typeText,
  type ClassType,
  type Type,
  type TypeVariable,
} from './types';

/** The supertypes of a class in terms of its own type parameters: its superclasses, then the interfaces. */
export const supertypesOfClass = memo((symbol: ClassSymbol): Map<ClassSymbol, ClassType> => {
  const { superclass, interfaces } = symbol.header;
  const found = new Map([[symbol, declaredType(symbol)]]);
  for (const parent of superclass ? [superclass, ...interfaces] : interfaces) {
    for (const each of supertypesOf(parent))
      if (!found.has(each.symbol)) found.set(each.symbol, each);
  }
  const object = libraryType('Object');
  return found.set(object.symbol, object);
});

function asSeenFrom(type: ClassType, supertype: ClassType): ClassType {
  return isRaw(type)
    ? classType(supertype.symbol)
    : (substitute(supertype, substitutionOf(type)) as ClassType);
}

/** The classes and interfaces that stand directly for a type: itself, or its bounds. */
export function classBounds(given: Type): ClassType[] {
  const type = instantiationOf(given);
  if (type.kind === 'class') return [type];
  if (type.kind === 'array')
    return ['Object', 'Cloneable', 'Serializable'].map((name) => libraryType(name));
  const bounds =
    type.kind === 'variable'
      ? type.bounds
      : type.kind === 'wildcard' && type.upper
        ? [type.upper]
        : [];
  return bounds.length ? bounds.flatMap(classBounds) : [libraryType('Object')];
}

export function supertypesOf(type: Type): ClassType[] {
  return classBounds(type).flatMap((bound) =>
    [...supertypesOfClass(bound.symbol).values()].map((each) => asSeenFrom(bound, each)),
  );
}

/** The type as one of its supertypes: `ArrayList<String>` as `Iterable<String>`. */
export function asSuper(type: Type, symbol: ClassSymbol): ClassType | undefined {
  for (const bound of classBounds(type)) {
    if (bound.symbol === symbol) return bound;
    const supertype = supertypesOfClass(bound.symbol).get(symbol);
    if (supertype) return asSeenFrom(bound, supertype);
  }
  return undefined;
}

export function inherits(symbol: ClassSymbol, parent: ClassSymbol): boolean {
  return supertypesOfClass(symbol).has(parent);
}

export function erasure(given: Type): Type {
  const type = instantiationOf(given);
  if (type.kind === 'primitive' || (type.kind === 'class' && !type.args.length)) return type;
  if (type.kind === 'array') return arrayOf(erasure(type.element));
  if (type.kind === 'variable' && type.bounds.length) return erasure(type.bounds[0]);
  return classType(classBounds(type)[0].symbol);
}

/** Gives each wildcard among the arguments a type of its own (JLS 5.1.10). */
export function capture(given: Type): Type {
  const type = instantiationOf(given);
  if (type.kind === 'wildcard') return capture(type.upper ?? libraryType('Object'));
  if (type.kind !== 'class' || !type.args.some(({ kind }) => kind === 'wildcard')) return type;
  const args = type.args.map((arg): Type =>
    arg.kind === 'wildcard'
      ? {
          kind: 'variable',
          name: `capture of ${typeText(arg)}`,
          bounds: arg.upper ? [arg.upper] : [],
          lower: arg.lower,
        }
      : arg,
  );
  const captured = classType(type.symbol, args);
  for (const [at, { bounds }] of type.symbol.header.typeParameters.entries()) {
    if (args[at] !== type.args[at])
      (args[at] as TypeVariable).bounds.push(
        ...bounds.map((bound) => substitute(bound, substitutionOf(captured))),
      );
  }
  return captured;
}
