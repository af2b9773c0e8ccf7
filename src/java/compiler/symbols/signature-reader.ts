import { arrayOf, PRIMITIVES, type Type, type TypeVariable } from '../types/types';
import { libraryType } from './library-symbols';

const MODIFIERS = /^(static|final|abstract|protected|default)$/;

/** Reads a declaration of the library. There a single capital letter is a type variable. */
export class SignatureReader {
  private readonly tokens: string[];
  private readonly variables: Map<string, TypeVariable>;

  constructor(text: string, variables: TypeVariable[] = []) {
    this.tokens = text.match(/\.\.\.|\[\]|@?[\w$]+(?:\.[\w$]+)*|\S/g)!.reverse();
    this.variables = new Map(variables.map((each) => [each.name, each]));
  }

  next(): string {
    return this.tokens.pop()!;
  }

  take(token: string): boolean {
    return this.tokens.at(-1) === token && !!this.tokens.pop();
  }

  startsConstructor(): boolean {
    return this.tokens.at(-2) === '(';
  }

  modifiers(): Set<string> {
    const modifiers = new Set<string>();
    while (MODIFIERS.test(this.tokens.at(-1)!)) modifiers.add(this.next());
    return modifiers.has('protected') ? modifiers : modifiers.add('public');
  }

  list<T>(read: () => T, separator = ','): T[] {
    const items = [read()];
    while (this.take(separator)) items.push(read());
    return items;
  }

  private variable(name: string): TypeVariable {
    if (!this.variables.has(name)) this.variables.set(name, { kind: 'variable', name, bounds: [] });
    return this.variables.get(name)!;
  }

  /** A static method cannot see the variables of its class. */
  typeParameters(isStatic = false): TypeVariable[] {
    if (isStatic) this.variables.clear();
    if (!this.take('<')) return [];
    const declared = this.list(() => {
      const variable = this.variable(this.next());
      if (this.take('extends')) variable.bounds = this.list(() => this.type(), '&');
      return variable;
    });
    this.take('>');
    return declared;
  }

  type(): Type {
    const name = this.next();
    if (name === '?') {
      if (this.take('extends')) return { kind: 'wildcard', upper: this.type() };
      return { kind: 'wildcard', lower: this.take('super') ? this.type() : undefined };
    }
    const args = this.take('<') ? this.list(() => this.type()) : [];
    if (args.length) this.take('>');
    let type: Type =
      PRIMITIVES.get(name) ??
      (name.length === 1 ? this.variable(name) : libraryType(name, ...args));
    while (this.take('[]') || this.take('...')) type = arrayOf(type);
    return type;
  }
}
