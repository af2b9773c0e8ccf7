import type { DeclaredMembers } from '../../../runtime/beans/definitions';
import { findAnnotation, findOnAny, isJavax } from '../../source/annotations';
import type { JavaClass, JavaMethod } from '../../source/model';
import { declarationsOf, sourceAncestors } from '../../source/types';
import { localMethods } from '../../spring/hooks';
import { injectionMark } from '../../spring/injection';
import { orderValue } from '../../spring/order';
import { bareName } from '../../vm/loaded-class';
import type { TypeDescription } from '../../vm/program';
import { dispatchOf } from '../classes/overrides';
import { refuse } from '../problem';
import { isAbstract, isStatic, type ClassSymbol, type MethodSymbol } from '../symbols/symbols';
import { fieldOf, inSignature } from '../types/members';
import { asSuper, supertypesOfClass } from '../types/supertypes';
import { declaredType, type Type } from '../types/types';
import { whereIs, type Declarations } from './declarations';
import type { InjectionPoints } from './injection-points';

/** What the model calls a method by. One without parameters has the name under which several mechanisms meet. */
export function callName({ key }: MethodSymbol): string {
  return bareName(key) ?? key;
}

export function knownOrder(declarations: (JavaClass | JavaMethod)[]): number | undefined {
  const order = orderValue(findOnAny(declarations, 'Order'));
  return Number.isNaN(order)
    ? refuse(whereIs(declarations[0]), 'This value of @Order', 'Write it as a literal.')
    : order;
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

  declaredMembers(level: JavaClass): DeclaredMembers {
    const { declarations, points } = this;
    const methods = localMethods(level);
    const marked = (annotation: string) =>
      methods.flatMap((method) => {
        const mark = findAnnotation(method, method.owner, annotation);
        return mark
          ? { method: this.callback(method, annotation), javax: isJavax(mark, method.owner) }
          : [];
      });
    const site = asSuper(this.self, declarations.classSymbol(level))!;
    const fields = level.fields
      .filter((field) => injectionMark(field, level) && level.kind !== 'record')
      .map((variable) => {
        const { field, type } = fieldOf(site, variable.name)!;
        return { field: field.key, dependency: points.describe(variable, type, level) };
      });
    const setters = methods
      .filter(
        (method) =>
          injectionMark(method, method.owner) &&
          !findAnnotation(method, method.owner, 'Bean') &&
          declarationsOf(this.leaf!, method)[0] === method,
      )
      .map((method) => {
        const symbol = declarations.methodSymbol(method);
        const types = this.parameterTypes(symbol);
        return {
          method: symbol.key,
          parameters: method.parameters.map((each, at) =>
            points.describe(each, types[at], method.owner, method),
          ),
        };
      });
    return {
      fields,
      setters,
      postConstruct: marked('PostConstruct'),
      preDestroy: marked('PreDestroy'),
    };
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
      const isCallback =
        !method.parameters.length ||
        dispatchOf(this.symbol).some(
          ({ member, overridden }) =>
            member.method === method && overridden.some((each) => !each.method.source),
        );
      return [method.key, ...(isCallback ? [method.name] : [])].map((key) => [key, { file, line }]);
    });
    return Object.fromEntries(entries);
  }
}
