import type { ClassKind } from '../../vm/loaded-class';
import type { Scope } from '../scope';
import type { Node } from '../tree';
import type { ClassType, Type, TypeVariable } from '../types/types';

/** The value of a constant expression, held as the running program holds it. */
export type Constant = number | bigint | string | boolean;

interface Member {
  name: string;
  owner: ClassSymbol;
  modifiers: Set<string>;
  /** What it goes by at run time. */
  key: string;
}

export interface FieldSymbol extends Member {
  type: Type;
  /** The declarator, record component or enum constant. */
  node?: Node;
  /** The whole declaration, which has the annotations. */
  declaration?: Node;
  /** Of a library's field. */
  constant?: Constant;
}

export interface MethodSymbol extends Member {
  typeParameters: TypeVariable[];
  parameters: Type[];
  isVarargs: boolean;
  returns: Type;
  thrown: Type[];
  source?: { node: Node; parameters: Node[]; scope: Scope };
}

/** A local variable or a parameter. */
export interface Local {
  name: string;
  type: Type;
  /** Its name in the compiled code. */
  code: string;
  scope: Scope;
  /** Its name, where it is declared. */
  declaration: Node;
  isFinal?: boolean;
  constant?: Constant;
  /** For the parameter of a catch clause, the checked exceptions that can reach it. */
  rethrows?: Type[];
}

export interface Header {
  typeParameters: TypeVariable[];
  superclass?: ClassType;
  interfaces: ClassType[];
}

export interface Members {
  fields: Map<string, FieldSymbol>;
  methods: MethodSymbol[];
  constructors: MethodSymbol[];
  /** Enum constants, fields and initialiser blocks, in the order in which they run. */
  initializers: (FieldSymbol | Node)[];
}

export interface ClassSource {
  /** Tells the classes of one compilation apart. */
  id: number;
  node: Node;
  /** The members as written. */
  body: Node[];
  /** Inside its braces. */
  scope: Scope;
  memberClasses: Map<string, ClassSymbol>;
  /** For a local or anonymous class, the variables that it uses from the code around it. */
  captures?: Set<Local>;
}

export interface ClassHead {
  /** Empty for an anonymous class. */
  name: string;
  binaryName: string;
  packageName: string;
  kind: ClassKind;
  modifiers: Set<string>;
  /** How many type parameters it has. */
  arity: number;
  outer?: ClassSymbol;
}

interface Completer {
  header(header: Header): void;
  members(members: Members): void;
}

/** Classes refer to each other, so each part is read on first use. */
class LazyParts {
  #header?: Header;
  #members?: Members;
  source?: ClassSource = undefined;

  constructor(private readonly completer: Completer) {}

  get header(): Header {
    if (!this.#header)
      this.completer.header(
        (this.#header = { typeParameters: [], superclass: undefined, interfaces: [] }),
      );
    return this.#header;
  }

  get members(): Members {
    if (this.#members) return this.#members;
    this.#members = { fields: new Map(), methods: [], constructors: [], initializers: [] };
    this.completer.members(this.#members);
    return this.#members;
  }
}

/** A class of the source or of the library. */
export type ClassSymbol = ClassHead & LazyParts;

export function classSymbol(head: ClassHead, completer: Completer): ClassSymbol {
  return Object.assign(new LazyParts(completer), head);
}

export function isField(each: FieldSymbol | Local | Node): each is FieldSymbol {
  return 'key' in each;
}

export function isStatic({ modifiers }: { modifiers: Set<string> }): boolean {
  return modifiers.has('static');
}

export function isAbstract({ modifiers }: { modifiers: Set<string> }): boolean {
  return modifiers.has('abstract');
}

export function isInterface({ kind }: ClassHead): boolean {
  return kind === 'interface' || kind === 'annotation';
}

/** Whether each object belongs to an object of the class around it. */
export function isInnerMember(symbol: ClassSymbol): boolean {
  return !!symbol.source && !!symbol.outer && !isStatic(symbol) && !symbol.source.captures;
}

export function topLevelOf(symbol: ClassSymbol): ClassSymbol {
  return symbol.outer ? topLevelOf(symbol.outer) : symbol;
}
