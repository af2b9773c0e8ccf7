import type { ClassSymbol } from '../symbols/symbols';

export interface Primitive {
  kind: 'primitive';
  /** `void` counts as one. */
  name: string;
}

/** A generic class without arguments is a raw type. */
export interface ClassType {
  kind: 'class';
  symbol: ClassSymbol;
  args: Type[];
}

export interface ArrayType {
  kind: 'array';
  element: Type;
}

/** A type parameter, a captured wildcard, or the intersection of its bounds. */
export interface TypeVariable {
  kind: 'variable';
  name: string;
  bounds: Type[];
  lower?: Type;
  isIntersection?: boolean;
}

export interface Wildcard {
  kind: 'wildcard';
  upper?: Type;
  lower?: Type;
}

/** A type argument of one call, and what is known of it so far. */
export interface InferenceVariable {
  kind: 'inferred';
  name: string;
  equal?: Type;
  lowers: Type[];
  uppers: Type[];
}

export type Type =
  | Primitive
  | ClassType
  | ArrayType
  | TypeVariable
  | Wildcard
  | InferenceVariable
  | { kind: 'null' };

export type Substitution = Map<Type, Type>;

export const PRIMITIVES = new Map(
  'boolean byte short char int long float double void'
    .split(' ')
    .map((name): [string, Primitive] => [name, { kind: 'primitive', name }]),
);

export const [BOOLEAN, CHAR, INT, LONG, FLOAT, DOUBLE, VOID] =
  'boolean char int long float double void'.split(' ').map((name) => PRIMITIVES.get(name)!);

export const NULL: Type = { kind: 'null' };

export function classType(symbol: ClassSymbol, args: Type[] = []): ClassType {
  return { kind: 'class', symbol, args };
}

export function arrayOf(element: Type): ArrayType {
  return { kind: 'array', element };
}

/** The class as its own body sees it. */
export function declaredType(symbol: ClassSymbol): ClassType {
  return classType(symbol, symbol.header.typeParameters);
}

/** The type that an inference variable has turned out to be, or else the type itself. */
export function instantiationOf(type: Type): Type {
  return type.kind === 'inferred' && type.equal ? instantiationOf(type.equal) : type;
}

function isClass(given: Type, binaryName: string): boolean {
  const type = instantiationOf(given);
  return type.kind === 'class' && type.symbol.binaryName === binaryName;
}

export const isString = (type: Type): boolean => isClass(type, 'java.lang.String');
export const isObject = (type: Type): boolean => isClass(type, 'java.lang.Object');
export const isRaw = ({ symbol, args }: ClassType): boolean => args.length < symbol.arity;

/** Builds the type again, with what `replace` gives for each variable in it. */
export function mapVariables(
  given: Type,
  replace: (variable: TypeVariable | InferenceVariable) => Type,
): Type {
  const type = instantiationOf(given);
  const map = (part: Type): Type => mapVariables(part, replace);
  switch (type.kind) {
    case 'class':
      return type.args.length ? classType(type.symbol, type.args.map(map)) : type;
    case 'array':
      return arrayOf(map(type.element));
    case 'wildcard':
      return {
        kind: 'wildcard',
        upper: type.upper && map(type.upper),
        lower: type.lower && map(type.lower),
      };
    case 'variable':
    case 'inferred':
      return replace(type);
    default:
      return type;
  }
}

export function substitute(type: Type, substitution: Substitution): Type {
  return substitution.size ? mapVariables(type, (each) => substitution.get(each) ?? each) : type;
}

export function substitutionOf({ symbol, args }: ClassType): Substitution {
  return new Map(args.map((arg, at) => [symbol.header.typeParameters[at], arg]));
}

/** The inference variables in the type that are still open. */
export function openVariables(type: Type): InferenceVariable[] {
  const found: InferenceVariable[] = [];
  mapVariables(type, (each) => (each.kind === 'inferred' && found.push(each), each));
  return found;
}

/** As javac writes it in a message. */
export function typeText(given: Type): string {
  const type = instantiationOf(given);
  switch (type.kind) {
    case 'class': {
      const { symbol, args } = type;
      const name =
        symbol.name ||
        `<anonymous ${typeText(symbol.header.interfaces[0] ?? symbol.header.superclass)}>`;
      return args.length ? `${name}<${args.map(typeText).join()}>` : name;
    }
    case 'array':
      return `${typeText(type.element)}[]`;
    case 'wildcard':
      return type.upper
        ? `? extends ${typeText(type.upper)}`
        : type.lower
          ? `? super ${typeText(type.lower)}`
          : '?';
    case 'null':
      return '<null>';
    case 'inferred':
      return type.lowers[0]?.kind === 'class' ? type.lowers[0].symbol.name : type.name;
    default:
      return type.name;
  }
}

/** Whether a type argument is a plain `?`. */
export function isUnbounded(arg: Type): boolean {
  return arg.kind === 'wildcard' && !arg.upper && !arg.lower;
}

/** Whether the type is all there at run time. */
export function isReifiable(type: Type): boolean {
  if (type.kind === 'array') return isReifiable(type.element);
  return type.kind === 'primitive' || (type.kind === 'class' && type.args.every(isUnbounded));
}
