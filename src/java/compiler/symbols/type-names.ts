import type { Unit } from '../compilation';
import { fail, refuse } from '../problem';
import type { Scope } from '../scope';
import { childOfType, type Node } from '../tree';
import { accessFault, isAccessible } from '../types/access';
import {
  arrayOf,
  classType,
  PRIMITIVES,
  typeText,
  VOID,
  type Type,
  type TypeVariable,
} from '../types/types';
import { findLibrarySymbol } from './library-symbols';
import type { ClassSymbol } from './symbols';
import { unknownClass } from './unknown-names';

const searching = new Set<ClassSymbol>();

export function memberClass(owner: ClassSymbol, name: string): ClassSymbol | undefined {
  const own = owner.source
    ? owner.source.memberClasses.get(name)
    : findLibrarySymbol(`${owner.binaryName}$${name}`);
  if (own || searching.has(owner)) return own;
  searching.add(owner);
  try {
    const { superclass, interfaces } = owner.header;
    return [superclass ?? [], interfaces]
      .flat()
      .map(({ symbol }) => memberClass(symbol, name))
      .find(Boolean);
  } finally {
    searching.delete(owner);
  }
}

/** Takes a name such as `java.util.Map.Entry`. */
export function qualifiedClass(name: string, unit: Unit): ClassSymbol | undefined {
  const dot = name.lastIndexOf('.');
  const library = findLibrarySymbol(name);
  const found =
    unit.compilation.topLevel.get(name) ?? (library?.binaryName === name ? library : undefined);
  const outer = found || dot < 0 ? undefined : qualifiedClass(name.slice(0, dot), unit);
  return found ?? (outer && memberClass(outer, name.slice(dot + 1)));
}

/** A class of the library that the file does not import, or the only one of its name in the source. */
function supplyImport(name: string, unit: Unit): ClassSymbol | undefined {
  const [own, rival] = [...unit.compilation.topLevel.values()].filter(
    (each) => each.name === name && each.packageName,
  );
  const symbol = own && !rival ? own : findLibrarySymbol(name);
  if (symbol) unit.suppliedImports.add(symbol.binaryName);
  return symbol;
}

function inUnit(name: string, unit: Unit): ClassSymbol | undefined {
  const imported = unit.imports.get(name);
  if (imported) return imported;
  for (const prefix of [unit.packageName, ...unit.wildcards, 'java.lang']) {
    const found = qualifiedClass(prefix ? `${prefix}.${name}` : name, unit);
    if (found) return found;
  }
  return supplyImport(name, unit);
}

/** The class or type variable that a simple name stands for. */
export function findType(name: string, from: Scope): Type | undefined {
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    const { opens } = scope.own;
    // Reading its header puts the class's type parameters in scope.
    if (opens) void opens.header;
    const member = !scope.types.has(name) && opens && memberClass(opens, name);
    const found = member ? classType(member) : scope.types.get(name);
    if (found) return found;
  }
  const symbol = inUnit(name, from.unit);
  return symbol && classType(symbol);
}

/** A class's type parameter belongs to its objects. */
function isOutOfReach(name: string, from: Scope): boolean {
  const level = [...from.levels()].find(({ scope }) => scope.types.has(name));
  return !!level?.scope.own.opens && !level.self;
}

/** Takes a simple or a qualified name. */
export function typeNamed(node: Node, scope: Scope): Type {
  const name = node.text.replace(/<.*>|\s/gs, '');
  const [first, ...rest] = name.split('.');
  const head = findType(first, scope);
  if (head && head.kind !== 'class') {
    if (isOutOfReach(first, scope))
      fail(node, `non-static type variable ${first} cannot be referenced from a static context`);
    return head;
  }
  const symbol = head
    ? rest.reduce<ClassSymbol | undefined>(
        (outer, part) => outer && memberClass(outer, part),
        head.symbol,
      )
    : qualifiedClass(name, scope.unit);
  if (!symbol)
    return unknownClass(
      node,
      head && !head.symbol.source ? [head.symbol.binaryName, ...rest].join('.') : name,
    );
  const { outer = symbol } = symbol;
  if (symbol.name && scope.owner && !isAccessible(symbol, outer, scope.owner))
    fail(node, accessFault(symbol.name, symbol, outer));
  return classType(symbol);
}

export function withDimensions(type: Type, dimensions?: Node): Type {
  return [...(dimensions?.text.matchAll(/\[/g) ?? [])].reduce(arrayOf, type);
}

export function typeArguments(list: Node, scope: Scope): Type[] {
  return list.children.map((node) => {
    const type = resolveType(node, scope);
    return type.kind === 'primitive'
      ? fail(node, `unexpected type: a type argument cannot be ${type.name}`)
      : type;
  });
}

/** The diamond of `new Box<>()` gives the raw type. */
function genericType(node: Node, scope: Scope): Type {
  const type = typeNamed(node.children[0], scope);
  const args = typeArguments(node.children.at(-1)!, scope);
  if (type.kind !== 'class' || !type.symbol.arity)
    fail(node, `type ${typeText(type)} does not take parameters`);
  if (args.length && args.length !== type.symbol.arity)
    fail(node, `wrong number of type arguments; required ${type.symbol.arity}`);
  const generic = classType(type.symbol, args);
  scope.compilation.genericTypes.set(node, generic);
  return generic;
}

export function resolveType(node: Node, scope: Scope): Type {
  switch (node.type) {
    case 'generic_type':
      return genericType(node, scope);
    case 'array_type':
      return withDimensions(resolveType(node.parts.element, scope), node.parts.dimensions);
    case 'annotated_type':
      return refuse(node, 'An annotation on a type');
    case 'wildcard': {
      const last = node.children.at(-1);
      const bound = last && resolveType(last, scope);
      return childOfType(node, 'super')
        ? { kind: 'wildcard', lower: bound }
        : { kind: 'wildcard', upper: bound };
    }
    default:
      if (node.text === 'var') fail(node, "'var' is not allowed here");
      return PRIMITIVES.get(node.text) ?? typeNamed(node, scope);
  }
}

/** The type of a variable, whose name may be followed by brackets. */
export function variableType(node: Node, declarator: Node, scope: Scope): Type {
  const type = resolveType(node, scope);
  if (type === VOID) fail(node, "'void' type not allowed here");
  return withDimensions(type, declarator.parts.dimensions);
}

/** Puts the declaration's type parameters in scope, and gives what reads their bounds. */
export function declareTypeParameters(
  declaration: Node,
  scope: Scope,
): { variables: TypeVariable[]; readBounds(): void } {
  const nodes = childOfType(declaration, 'type_parameters')?.children ?? [];
  const variables = nodes.map((node): TypeVariable => ({
    kind: 'variable',
    name: childOfType(node, 'type_identifier')!.text,
    bounds: [],
  }));
  for (const each of variables) scope.types.set(each.name, each);
  function readBounds(): void {
    for (const [at, node] of nodes.entries()) {
      const bounds =
        childOfType(node, 'type_bound')?.children.map((bound) => resolveType(bound, scope)) ?? [];
      const leadsBack = (type: Type): boolean =>
        type === variables[at] || (type.kind === 'variable' && type.bounds.some(leadsBack));
      if (bounds.some(leadsBack)) fail(node, `cyclic inheritance involving ${variables[at].name}`);
      variables[at].bounds = bounds;
    }
  }
  return { variables, readBounds };
}
