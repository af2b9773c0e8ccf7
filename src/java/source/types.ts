import { memo } from '../memo';
import { has, type Field, type JavaClass, type JavaMethod, type Variable } from './model';
import { keyOf, resolveName, simpleName, type TypeName } from './names';

export interface Type extends TypeName {
  args: Type[];
  /** A wildcard or a type variable. `key` is then its bound. */
  open?: boolean;
}

const ANY: Type = { key: 'Object', args: [], open: true };

/** An array goes as a generic type of this name. */
export const ARRAY = '[]';

function withArguments({ key, source, qualified }: TypeName, args: Type[]): Type {
  return source && !args.length ? typeOfClass(source) : { key, source, qualified, args };
}

function parse(tokens: string[], scope: JavaClass, bindings: Type[]): Type {
  const name = tokens.pop() ?? 'Object';
  if (name === '?') {
    const direction = /^(extends|super)$/.test(tokens.at(-1) ?? '') && tokens.pop();
    const bound = direction ? parse(tokens, scope, bindings) : ANY;
    return direction === 'extends' ? { ...bound, open: true } : ANY;
  }
  const args: Type[] = [];
  if (tokens.at(-1) === '<') {
    while (/[<,]/.test(tokens.pop() ?? '') && tokens.length) {
      if (tokens.at(-1) !== '>') args.push(parse(tokens, scope, bindings));
    }
  }
  const variable = scope.typeParameters.indexOf(name);
  let type =
    variable < 0 ? withArguments(resolveName(name, scope), args) : (bindings[variable] ?? ANY);
  for (; tokens.at(-1) === '['; tokens.pop()) type = { key: ARRAY, args: [type] };
  return type;
}

function parseWritten(written: string, scope: JavaClass, bindings: Type[]): Type {
  if (/^\w+$/.test(written)) return parse([written], scope, bindings);
  const bare = written.replace(/@[\w.]+(\([^)]*\))?/g, ' ').replace(/\s*\.\s*/g, '.');
  return parse(bare.match(/[<>,?[]|[^\s<>,?[\]]+/g)?.reverse() ?? [], scope, bindings);
}

const knownTypes = memo<JavaClass, Map<string, Type>>(() => new Map());

/** `bindings` are the arguments for the type parameters of the scope. */
export function resolveType(written: string, scope: JavaClass, bindings: Type[] = []): Type {
  if (bindings.length) return parseWritten(written, scope, bindings);
  const known = knownTypes(scope);
  let type = known.get(written);
  if (!type) known.set(written, (type = parseWritten(written, scope, bindings)));
  return type;
}

export const typeOfClass = memo((source: JavaClass): Type => ({
  key: keyOf(source),
  source,
  args: [],
}));

/** The type and all that it extends: its superclasses first, nearest first, then the interfaces. */
export function ancestors(type: Type): Type[] {
  return type.source && hasSupertypes(type.source) ? findAncestors(type) : [type];
}

function hasSupertypes({ superclass, interfaces }: JavaClass): boolean {
  return !!superclass || interfaces.length > 0;
}

const findAncestors = memo((type: Type): Type[] => {
  const found = new Map([[type.key, type]]);
  const add = (written: string, { source, args }: Type): void => {
    const parent = resolveType(written, source!, args);
    if (!found.has(parent.key)) found.set(parent.key, parent);
  };
  for (const each of found.values()) if (each.source?.superclass) add(each.source.superclass, each);
  for (const each of found.values()) each.source?.interfaces.forEach((name) => add(name, each));
  return [...found.values()];
});

/** The class and those of its supertypes that the source has. */
export function sourceAncestors(type: JavaClass): JavaClass[] {
  return hasSupertypes(type) ? findSourceAncestors(type) : [type];
}

const findSourceAncestors = memo((type: JavaClass): JavaClass[] =>
  ancestors(typeOfClass(type)).flatMap(({ source }) => source ?? []),
);

/** Whether a method of a subclass has the parameters of one whose class has these type arguments. */
function overrides(method: JavaMethod, other: JavaMethod, bindings: Type[]): boolean {
  const fits = ({ type }: Variable, at: number): boolean => {
    const own = method.parameters[at].type;
    if (simpleName(type) === simpleName(own)) return true;
    const { key, open } = resolveType(type, other.owner, bindings);
    return (
      other.owner.typeParameters.includes(type) &&
      (!!open || key === resolveType(own, method.owner).key)
    );
  };
  return (
    method.owner !== other.owner &&
    !has(other, 'private') &&
    method.parameters.length === other.parameters.length &&
    other.parameters.every(fits)
  );
}

/** The methods of that name, each as the list of its declarations, the one that runs first. */
export function methodsNamed(type: JavaClass, name: string): JavaMethod[][] {
  const chains: JavaMethod[][] = [];
  for (const { source, args } of ancestors(typeOfClass(type))) {
    for (const method of source?.methods ?? []) {
      if (method.name !== name) continue;
      const chain = chains.find((each) => each.some((lower) => overrides(lower, method, args)));
      if (chain) chain.push(method);
      else chains.push([method]);
    }
  }
  return chains;
}

/** The declarations of a method as the class has it, the one that runs first. */
export function declarationsOf(type: JavaClass, method: JavaMethod): JavaMethod[] {
  return methodsNamed(type, method.name).find((chain) => chain.includes(method)) ?? [method];
}

export function methodWithoutParameters(type: JavaClass, name: string): JavaMethod | undefined {
  return methodsNamed(type, name).find(([{ parameters }]) => !parameters.length)?.[0];
}

const fieldsByName = memo(
  ({ fields }: JavaClass) => new Map(fields.map((field) => [field.name, field])),
);

/** Up to this many fields, a search costs less than an index. */
const FEW_FIELDS = 20;

function declaredField(type: JavaClass, name: string): Field | undefined {
  if (type.fields.length > FEW_FIELDS) return fieldsByName(type).get(name);
  return type.fields.findLast((field) => field.name === name);
}

export function findField(type: JavaClass, name: string): Field | undefined {
  for (const owner of sourceAncestors(type)) {
    const field = declaredField(owner, name);
    if (field) return field;
  }
  return undefined;
}

/** The field that a bare name means inside a class. */
export function visibleField(scope: JavaClass, name: string): Field | undefined {
  const own = findField(scope, name);
  return own ?? (scope.outer && visibleField(scope.outer, name));
}
