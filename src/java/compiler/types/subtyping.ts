import { libraryType } from '../symbols/library-symbols';
import { asSuper, capture } from './supertypes';
import {
  instantiationOf,
  isObject,
  isRaw,
  isUnbounded,
  openVariables,
  type InferenceVariable,
  type Type,
} from './types';

// These relations also do inference: where a side is an inference variable, they note the bound.

const WIDER: Record<string, string | undefined> = {
  byte: 'short',
  short: 'int',
  char: 'int',
  int: 'long',
  long: 'float',
  float: 'double',
};

/** Bounds such as `T extends Comparable<T>` can lead on for ever. */
const MAX_DEPTH = 30;
let depth = 0;

let undoLog: (() => void)[] | undefined;

/** Runs a check and takes back the bounds that it noted. */
export function tentatively<T>(check: () => T): T {
  const outer = undoLog;
  const log = (undoLog = [] as (() => void)[]);
  try {
    return check();
  } finally {
    log.reverse().forEach((undo) => undo());
    undoLog = outer;
  }
}

/** Compares without noting bounds. */
export function isIdentical(one: Type, other: Type): boolean {
  const [a, b] = [instantiationOf(one), instantiationOf(other)];
  const both = (x?: Type, y?: Type): boolean => (x && y ? isIdentical(x, y) : x === y);
  if (a.kind === 'array' && b.kind === 'array') return both(a.element, b.element);
  if (a.kind === 'wildcard' && b.kind === 'wildcard')
    return both(a.upper, b.upper) && both(a.lower, b.lower);
  if (a.kind !== 'class' || b.kind !== 'class') return a === b;
  return (
    a.symbol === b.symbol &&
    a.args.length === b.args.length &&
    a.args.every((arg, at) => both(arg, b.args[at]))
  );
}

function addTo(bounds: Type[], bound: Type): boolean {
  if (bounds.some((each) => isIdentical(each, bound))) return false;
  bounds.push(bound);
  undoLog?.push(() => bounds.pop());
  return true;
}

/** Two upper bounds of one generic class have the same arguments (JLS 18.3.1). */
function agree(one: Type, other: Type): boolean {
  const [a, b] = [instantiationOf(one), instantiationOf(other)];
  if (a.kind !== 'class' || b.kind !== 'class' || a === b) return true;
  const [lower, upper] = asSuper(a, b.symbol) ? [a, b] : [b, a];
  const seen = asSuper(lower, upper.symbol);
  if (!seen) return [a, b].some(({ symbol }) => symbol.kind === 'interface');
  const isOpen = (arg?: Type): boolean => !arg || arg.kind === 'wildcard';
  return seen.args.every(
    (arg, at) => isOpen(arg) || isOpen(upper.args[at]) || isSameType(arg, upper.args[at]),
  );
}

function addUpper(variable: InferenceVariable, upper: Type): boolean {
  if (!addTo(variable.uppers, upper)) return true;
  return (
    [...variable.lowers].every((lower) => isUncheckedSubtype(lower, upper)) &&
    [...variable.uppers].every((other) => agree(other, upper))
  );
}

function addLower(variable: InferenceVariable, lower: Type): boolean {
  return (
    !addTo(variable.lowers, lower) ||
    [...variable.uppers].every((upper) => isUncheckedSubtype(lower, upper))
  );
}

function setEqual(variable: InferenceVariable, type: Type): boolean {
  if (type.kind === 'primitive' || openVariables(type).includes(variable)) return false;
  variable.equal = type;
  undoLog?.push(() => (variable.equal = undefined));
  return (
    [...variable.lowers].every((lower) => isUncheckedSubtype(lower, type)) &&
    [...variable.uppers].every((upper) => isUncheckedSubtype(type, upper))
  );
}

export function isSameType(one: Type, other: Type): boolean {
  const [a, b] = [instantiationOf(one), instantiationOf(other)];
  if (a === b) return true;
  if (a.kind === 'inferred') return b.kind !== 'wildcard' && setEqual(a, b);
  if (b.kind === 'inferred') return isSameType(b, a);
  if (a.kind === 'array' && b.kind === 'array') return isSameType(a.element, b.element);
  if (a.kind === 'wildcard' && b.kind === 'wildcard') return contains(a, b) && contains(b, a);
  if (a.kind === 'variable' && b.kind === 'variable')
    return !!a.isIntersection && a.name === b.name;
  if (a.kind !== 'class' || b.kind !== 'class') return false;
  return (
    a.symbol === b.symbol &&
    a.args.length === b.args.length &&
    a.args.every((arg, at) => isSameType(arg, b.args[at]))
  );
}

/** Whether a type argument, perhaps a wildcard, allows another. */
function contains(allowed: Type, given: Type): boolean {
  if (allowed.kind !== 'wildcard') return isSameType(given, allowed);
  const { upper = libraryType('Object'), lower } =
    given.kind === 'wildcard' ? given : { upper: given, lower: given };
  if (allowed.upper) return isSubtype(upper, allowed.upper);
  return !allowed.lower || (!!lower && isSubtype(allowed.lower, lower));
}

function isReferenceSubtype(type: Type, parent: Type): boolean {
  if (type.kind === 'inferred' || parent.kind === 'inferred') {
    return (
      (type.kind !== 'inferred' || addUpper(type, parent)) &&
      (parent.kind !== 'inferred' || addLower(parent, type))
    );
  }
  if (parent.kind === 'wildcard') return !!parent.lower && isSubtype(type, parent.lower);
  if (parent.kind === 'variable' && parent.isIntersection)
    return parent.bounds.every((bound) => isSubtype(type, bound));
  if (parent.kind === 'variable' && parent.lower && isSubtype(type, parent.lower)) return true;
  if (type.kind === 'variable')
    return type.bounds.some(
      (bound) => tentatively(() => isSubtype(bound, parent)) && isSubtype(bound, parent),
    );
  if (parent.kind === 'array') {
    if (type.kind !== 'array') return false;
    const isPrimitive = [type, parent].some(({ element }) => element.kind === 'primitive');
    return isPrimitive ? type.element === parent.element : isSubtype(type.element, parent.element);
  }
  if (parent.kind !== 'class') return false;
  const seen = asSuper(capture(type), parent.symbol);
  if (!seen || !parent.args.length) return !!seen;
  if (isRaw(seen)) return parent.args.every(isUnbounded);
  return parent.args.every((arg, at) => contains(arg, seen.args[at]));
}

export function isSubtype(one: Type, other: Type): boolean {
  const [type, parent] = [instantiationOf(one), instantiationOf(other)];
  if (type === parent) return true;
  if (type.kind === 'primitive' || parent.kind === 'primitive') {
    if (type.kind !== 'primitive' || parent.kind !== 'primitive') return false;
    for (let name = WIDER[type.name]; name; name = WIDER[name])
      if (name === parent.name) return true;
    return false;
  }
  if (type.kind === 'null' || isObject(parent) || depth > MAX_DEPTH) return true;
  depth++;
  try {
    return isReferenceSubtype(type, parent);
  } finally {
    depth--;
  }
}

/** A raw type also passes for any of its parameterisations, with a warning from javac. */
export function isUncheckedSubtype(one: Type, other: Type): boolean {
  const [type, parent] = [instantiationOf(one), instantiationOf(other)];
  if (type.kind === 'array' && parent.kind === 'array' && type.element.kind === 'class')
    return isUncheckedSubtype(type.element, parent.element);
  const seen =
    parent.kind === 'class' &&
    (type.kind === 'class' || type.kind === 'variable') &&
    asSuper(type, parent.symbol);
  return (!!seen && isRaw(seen)) || isSubtype(type, parent);
}
