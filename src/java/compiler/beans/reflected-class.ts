import { findAnnotation } from '../../source/annotations';
import type { JavaClass, JavaMethod } from '../../source/model';
import { declarationsOf, sourceAncestors } from '../../source/types';
import { bareName } from '../../vm/loaded-class';
import type { TypeDescription } from '../../vm/program';
import { refuse } from '../problem';
import { isAbstract, isStatic, type ClassSymbol, type MethodSymbol } from '../symbols/symbols';
import { dispatchOf } from '../types/dispatch';
import { inSignature } from '../types/members';
import { asSuper, supertypesOfClass } from '../types/supertypes';
import { declaredType, type Type } from '../types/types';
import { whereIs, type Declarations } from './declarations';
import type { InjectionPoints } from './injection-points';

/** What the model calls a method by. One without parameters has the name under which several mechanisms meet. */
export function callName({ key }: MethodSymbol): string {
  return bareName(key) ?? key;
}

/** All the names by which the model may call a method: its keys, and its bare name if it can be a callback. */
export function callNames(method: MethodSymbol, overridden: MethodSymbol[]): string[] {
  const isCallback = !method.parameters.length || overridden.some(({ source }) => !source);
  return [...[method, ...overridden].map(({ key }) => key), ...(isCallback ? [method.name] : [])];
}

/** The members of one class, as Spring finds them by reflection. */
export class ReflectedClass {
  readonly self: Type;
  /** The class itself, or for an anonymous one the nearest superclass. */
  readonly leaf?: JavaClass;

  constructor(
    readonly symbol: ClassSymbol,
    readonly declarations: Declarations,
    readonly points: InjectionPoints,
  ) {
    this.self = declaredType(symbol);
    this.leaf = this.superclasses()[0];
  }

  superclasses(): JavaClass[] {
    const found: JavaClass[] = [];
    for (
      let each: ClassSymbol | undefined = this.symbol;
      each;
      each = each.header.superclass?.symbol
    ) {
      found.push(...[this.declarations.ofClass(each) ?? []].flat());
    }
    return found;
  }

  parameterTypes(method: MethodSymbol): Type[] {
    const member = { method, site: asSuper(this.self, method.owner)! };
    return method.parameters.map((type) => inSignature(member, type));
  }

  /** A method that Spring calls without arguments. */
  callback(method: JavaMethod, annotation: string): string {
    const symbol = this.declarations.methodSymbol(method);
    if (symbol.parameters.length || isStatic(symbol))
      refuse(whereIs(method), `@${annotation} on a method that is static or has parameters`);
    // A private method keeps its own key only where another method has its name.
    const isNamedTwice = dispatchOf(this.symbol).some(
      ({ member }) =>
        member.method !== symbol &&
        member.method.name === symbol.name &&
        !member.method.parameters.length,
    );
    const isPlain =
      symbol.modifiers.has('private') && !isNamedTwice && symbol.owner === this.symbol;
    return isPlain ? (bareName(`${symbol.name}()`) ?? symbol.key) : callName(symbol);
  }

  annotated(annotation: string): JavaMethod[] {
    const methods = this.leaf ? sourceAncestors(this.leaf).flatMap(({ methods }) => methods) : [];
    const marked = methods.filter((method) => findAnnotation(method, method.owner, annotation));
    return marked.filter(
      (method) =>
        declarationsOf(this.leaf!, method).find((each) => marked.includes(each)) === method,
    );
  }

  /** By each name that the model may call a method by, where it is written. */
  sources(): TypeDescription['sources'] {
    const methods = [...supertypesOfClass(this.symbol).keys()]
      .reverse()
      .flatMap(({ members }) => members.methods);
    const entries = methods.flatMap((method) => {
      if (!method.source || isAbstract(method)) return [];
      const { file, line } = method.source.node.parts.name;
      const dispatch = dispatchOf(this.symbol).find(({ member }) => member.method === method);
      const overridden = dispatch?.overridden.map((each) => each.method) ?? [];
      return callNames(method, overridden).map((name) => [name, { file, line }]);
    });
    return Object.fromEntries(entries);
  }
}
