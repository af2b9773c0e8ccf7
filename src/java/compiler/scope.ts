import type { Compilation, Unit } from './compilation';
import { fail } from './problem';
import { isInnerMember, type ClassSymbol, type Local } from './symbols/symbols';
import type { Node } from './tree';
import type { Type } from './types/types';

/** A method, a lambda or an initialiser: one function of the compiled code. */
export interface Body {
  variables: string[];
  /** Of a lambda: the body around it, and the variables that it takes from there. */
  enclosing?: Body;
  captures: Set<Local>;
  /** Compiles the value of a `return`. Absent where there may be none. */
  compileReturn?(statement: Node, value: Node | undefined, scope: Scope): string;
}

export function newBody(parts: Pick<Body, 'enclosing' | 'compileReturn'> = {}): Body {
  return { variables: [], captures: new Set(), ...parts };
}

/** A statement that `break`, `continue` or `yield` can leave. */
export interface JumpTarget {
  kind: 'loop' | 'switch' | 'labelled' | 'switch-expression';
  labels: string[];
  code: string;
  isBroken?: boolean;
  isContinued?: boolean;
  compileYield?(value: Node, scope: Scope): string;
}

interface ScopeChanges {
  owner: ClassSymbol;
  /** This scope is the inside of that class. */
  opens: ClassSymbol;
  /** There is no `this` here. */
  isStatic: boolean;
  body: Body;
  target: JumpTarget;
  /** Is told of each exception that code here can throw. */
  onThrow(type: Type, at: Node): void;
}

/** One scope as code in an inner scope reaches it. */
export interface Level {
  scope: Scope;
  /** The code for the object of the class around that scope. Absent in a static context. */
  self?: string;
  /** The innermost class that lies between the two, and the code for what it has captured. */
  crossed?: { symbol: ClassSymbol; captured?: string };
}

/** Where an object keeps its enclosing instance, or what it has captured. */
export function outerKey({ source }: ClassSymbol): string {
  return `outer${source!.id}`;
}

export class Scope {
  readonly locals = new Map<string, Local>();
  /** Type parameters and local classes. */
  readonly types = new Map<string, Type>();
  readonly owner: ClassSymbol;
  readonly body: Body;
  readonly onThrow: ScopeChanges['onThrow'];

  constructor(
    readonly unit: Unit,
    readonly parent?: Scope,
    readonly own: Partial<ScopeChanges> = {},
  ) {
    this.owner = own.opens ?? own.owner ?? (parent?.owner as ClassSymbol);
    this.body = own.body ?? (parent?.body as Body);
    this.onThrow = own.onThrow ?? (parent?.onThrow as ScopeChanges['onThrow']);
  }

  get compilation(): Compilation {
    return this.unit.compilation;
  }

  child(own?: Partial<ScopeChanges>): Scope {
    return new Scope(this.unit, this, own);
  }

  /** A scope in which these pattern variables are known. */
  with(locals: Local[] = []): Scope {
    const scope = this.child();
    for (const local of locals) scope.locals.set(local.name, local);
    return scope;
  }

  temporary(): string {
    const name = this.compilation.uniqueName('t');
    this.body.variables.push(name);
    return name;
  }

  /** Makes a variable that this scope does not know yet. */
  newLocal(nameNode: Node, type: Type, isFinal = false, name = nameNode.text): Local {
    for (const { scope, crossed } of this.levels()) {
      if (crossed) break;
      if (name !== '_' && scope.locals.has(name))
        fail(nameNode, `variable ${name} is already defined`);
    }
    const local = {
      name,
      type,
      isFinal,
      code: this.temporary(),
      scope: this,
      declaration: nameNode,
    };
    this.compilation.variables.set(nameNode, local);
    return local;
  }

  declare(nameNode: Node, type: Type, isFinal?: boolean, name = nameNode.text): Local {
    const local = this.newLocal(nameNode, type, isFinal, name);
    this.locals.set(name, local);
    return local;
  }

  /** This scope and those around it, the innermost first. */
  *levels(): Generator<Level> {
    let self: string | undefined = 'self';
    let crossed: Level['crossed'];
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    for (let scope: Scope | undefined = this; scope; scope = scope.parent) {
      const { isStatic, opens } = scope.own;
      if (isStatic) self = undefined;
      yield { scope, self, crossed };
      if (!opens) continue;
      const outer: string | undefined = self && `${self}.${outerKey(opens)}`;
      const captured = opens.source!.captures && outer;
      crossed = { symbol: opens, captured };
      self = captured ? `${captured}.self` : isInnerMember(opens) ? outer : undefined;
    }
  }

  /** The statements around this scope that a jump can leave, the innermost first. */
  *targets(): Generator<JumpTarget> {
    if (this.own.target) yield this.own.target;
    if (!this.own.body) yield* this.parent!.targets();
  }
}
