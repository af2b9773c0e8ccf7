import { libraryType } from '../symbols/library-symbols';
import { isIdentical, isSameType, isSubtype, tentatively } from './subtyping';
import { asSuper, inherits, supertypesOf } from './supertypes';
import {
  arrayOf,
  classType,
  instantiationOf,
  mapVariables,
  NULL,
  openVariables,
  substitute,
  typeText,
  type ArrayType,
  type ClassType,
  type InferenceVariable,
  type Substitution,
  type Type,
  type TypeVariable,
} from './types';

/** Adds a fresh inference variable for each type parameter, within the parameter's bounds. */
export function withInferenceVariables(
  parameters: TypeVariable[],
  given: Substitution,
): Substitution {
  if (!parameters.length) return given;
  const substitution = new Map(given);
  for (const each of parameters)
    substitution.set(each, { kind: 'inferred', name: each.name, lowers: [], uppers: [] });
  for (const each of parameters) {
    for (const bound of each.bounds)
      isSubtype(substitution.get(each)!, substitute(bound, substitution));
  }
  return substitution;
}

function intersection(bounds: Type[]): Type {
  if (bounds.length < 2) return bounds[0] ?? libraryType('Object');
  return { kind: 'variable', name: bounds.map(typeText).join('&'), bounds, isIntersection: true };
}

function mergeArguments(seen: ClassType[], depth: number): ClassType {
  const [{ symbol, args }] = seen;
  if (seen.some((each) => !each.args.length)) return classType(symbol);
  const merged = args.map((first, at): Type => {
    const all = seen.map((each) => each.args[at]);
    if (all.every((each) => isIdentical(each, first))) return first;
    const uppers = all.map((each) =>
      each.kind === 'wildcard' ? (each.upper ?? libraryType('Object')) : each,
    );
    return { kind: 'wildcard', upper: depth < 1 ? leastUpperBound(uppers, depth + 1) : undefined };
  });
  return classType(symbol, merged);
}

/** The most specific type that all of these reference types have (JLS 4.10.4). */
export function leastUpperBound(given: Type[], depth = 0): Type {
  const types = given.map(instantiationOf).filter(({ kind }) => kind !== 'null');
  if (!types.length) return NULL;
  const widest = types.find((one) =>
    types.every((other) => tentatively(() => isSubtype(other, one))),
  );
  if (widest) return widest;
  if (types.every((each) => each.kind === 'array' && each.element.kind !== 'primitive')) {
    return arrayOf(
      leastUpperBound(
        types.map((each) => (each as ArrayType).element),
        depth,
      ),
    );
  }
  const shared = [...new Set(supertypesOf(types[0]).map(({ symbol }) => symbol))].filter((symbol) =>
    types.every((each) => asSuper(each, symbol)),
  );
  const minimal = shared.filter(
    (one) => !shared.some((other) => other !== one && inherits(other, one)),
  );
  return intersection(
    minimal.map((symbol) =>
      mergeArguments(
        types.map((each) => asSuper(each, symbol)!),
        depth,
      ),
    ),
  );
}

const resolving = new Set<InferenceVariable>();

function candidateFor(variable: InferenceVariable): Type {
  const usable = (bounds: Type[]): Type[] =>
    bounds
      .map(instantiationOf)
      .filter(
        (bound) =>
          bound.kind !== 'inferred' && !openVariables(bound).some((each) => resolving.has(each)),
      );
  const proper = (bounds: Type[]): Type[] => {
    const closed = usable(bounds).filter((bound) => !openVariables(bound).length);
    return closed.length ? closed : usable(bounds).map(resolved);
  };
  const lowers = proper(variable.lowers);
  if (lowers.length) return leastUpperBound(lowers);
  const uppers = proper(variable.uppers);
  const isImplied = (one: Type, at: number): boolean =>
    uppers.some(
      (other, its) => its !== at && isSubtype(other, one) && (its < at || !isSubtype(one, other)),
    );
  return intersection(uppers.filter((one, at) => !isImplied(one, at)));
}

/** Settles each inference variable in the type on what its bounds allow (JLS 18.4). */
export function resolved(type: Type): Type {
  return mapVariables(type, (variable) => {
    if (variable.kind !== 'inferred') return variable;
    resolving.add(variable);
    try {
      const candidate = candidateFor(variable);
      if (!variable.equal) isSameType(variable, candidate);
    } finally {
      resolving.delete(variable);
    }
    return variable.equal ? resolved(variable.equal) : libraryType('Object');
  });
}

/** Whether anything is known of the type's variables yet. */
export function isConstrained(type: Type): boolean {
  const isClosed = (bound: Type): boolean => !openVariables(bound).length;
  return openVariables(type).every(
    ({ lowers, uppers }) => lowers.some(isClosed) || uppers.some(isClosed),
  );
}
