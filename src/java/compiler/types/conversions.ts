import { CASTS, type NumericType } from '../../vm/arithmetic';
import { BOX_NAMES } from '../../vm/boxes';
import { libraryType } from '../symbols/library-symbols';
import { isInterface, type Constant } from '../symbols/symbols';
import { isIdentical, isSubtype, isUncheckedSubtype } from './subtyping';
import { asSuper, classBounds, erasure, inherits } from './supertypes';
import {
  BOOLEAN,
  instantiationOf,
  INT,
  PRIMITIVES,
  VOID,
  type Primitive,
  type Type,
} from './types';

const UNBOXED = new Map(
  Object.entries(BOX_NAMES).map(([primitive, name]) => [
    `java.lang.${name}`,
    PRIMITIVES.get(primitive)!,
  ]),
);

export function boxed(type: Type): Type {
  return type.kind === 'primitive' && type !== VOID ? libraryType(BOX_NAMES[type.name]) : type;
}

/** The primitive type that a value has, or has once it is unboxed. */
export function primitiveOf(given: Type): Primitive | undefined {
  const type = instantiationOf(given);
  if (type.kind === 'primitive') return type === VOID ? undefined : type;
  const classes =
    type.kind === 'inferred'
      ? [...type.lowers, ...type.uppers].flatMap(classBounds)
      : classBounds(type);
  return classes.map(({ symbol }) => UNBOXED.get(symbol.binaryName)).find(Boolean);
}

export function numericOf(type: Type): Primitive | undefined {
  const primitive = primitiveOf(type);
  return primitive === BOOLEAN ? undefined : primitive;
}

export function isIntegral(type?: Primitive): boolean {
  return !!type && /^(byte|short|char|int|long)$/.test(type.name);
}

/** The type in which an operator works on these numbers: at least int. */
export function promoted(...types: Primitive[]): Primitive {
  return types.reduce((widest, each) => (isSubtype(widest, each) ? each : widest), INT);
}

/** How far Java goes to make a value fit: an argument is first tried without boxing. */
export type Context = 'strict' | 'loose' | 'assignment';

/** A small int constant may be assigned to a byte, a short or a char. */
export function narrowsTo(type: Type, constant: Constant | undefined, target: Type): boolean {
  const narrow = target.kind !== 'inferred' && numericOf(target);
  if (
    !narrow ||
    typeof constant !== 'number' ||
    !isSubtype(type, INT) ||
    narrow === INT ||
    !isSubtype(narrow, INT)
  )
    return false;
  return CASTS[narrow.name as NumericType](constant) === constant;
}

export function isConvertible(one: Type, other: Type, context: Context): boolean {
  const [type, target] = [instantiationOf(one), instantiationOf(other)];
  if (type === VOID) return false;
  if ((type.kind === 'primitive') === (target.kind === 'primitive'))
    return isUncheckedSubtype(type, target);
  if (context === 'strict' || type.kind === 'null') return false;
  if (type.kind === 'primitive') return isSubtype(boxed(type), target);
  const primitive = primitiveOf(type);
  return primitive
    ? isSubtype(primitive, target)
    : type.kind === 'inferred' && isSubtype(type, boxed(target));
}

/** Whether an object could have both types (JLS 5.5). */
function mayOverlap(one: Type, other: Type): boolean {
  const [a, b] = [erasure(one), erasure(other)];
  if (a.kind === 'array' && b.kind === 'array') {
    return a.element.kind === 'primitive' || b.element.kind === 'primitive'
      ? a.element === b.element
      : mayOverlap(a.element, b.element);
  }
  if (a.kind !== 'class' || b.kind !== 'class') return isSubtype(a, b) || isSubtype(b, a);
  if (!inherits(a.symbol, b.symbol) && !inherits(b.symbol, a.symbol)) {
    return (
      [a, b].some(({ symbol }) => isInterface(symbol)) &&
      ![a, b].some(({ symbol }) => symbol.modifiers.has('final'))
    );
  }
  const shared = inherits(a.symbol, b.symbol) ? b.symbol : a.symbol;
  const [first, second] = [one, other].map((each) => asSuper(each, shared)?.args ?? []);
  const isPlain = (arg?: Type): boolean => arg?.kind === 'class' && !arg.args.length;
  return first.every(
    (arg, at) => !isPlain(arg) || !isPlain(second[at]) || isIdentical(arg, second[at]),
  );
}

export function isCastable(type: Type, target: Type): boolean {
  if (type.kind === 'primitive' && target.kind === 'primitive')
    return type === target || (!!numericOf(type) && !!numericOf(target));
  if (isConvertible(type, target, 'loose')) return true;
  if (type.kind === 'primitive' || type.kind === 'null') return false;
  return target.kind === 'primitive'
    ? isSubtype(boxed(target), erasure(type))
    : mayOverlap(type, target);
}
