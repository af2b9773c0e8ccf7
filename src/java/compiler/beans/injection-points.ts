import { isOfContext, mayBeBootBean } from '../../library/spring/boot-beans';
import { placeholderSetElsewhere } from '../../library/spring/properties';
import { annotationsOf, findOnAny } from '../../source/annotations';
import type { JavaClass, JavaMethod, Variable } from '../../source/model';
import { injectionAnnotations } from '../../spring/injection';
import type { PointDescription } from '../../vm/program';
import { refuse, type Where } from '../problem';
import { libraryType } from '../symbols/library-symbols';
import type { ClassSymbol } from '../symbols/symbols';
import { boxed } from '../types/conversions';
import { classBounds, inherits, supertypesOf } from '../types/supertypes';
import { isString, isUnbounded, typeText, type ClassType, type Type } from '../types/types';
import { attributeValue } from './attributes';
import { whereIs, type Declarations } from './declarations';
import { isExact, nameOfType } from './types';

const WRAPPERS = /^(Optional|List|Set|Collection|Map|ObjectProvider|ObjectFactory)$/;

interface Wanted {
  type: ClassType;
  isCollection: boolean;
  qualifier?: string;
  where: Where;
}

function unwrap(given: Type): { wrappers: string[]; type: Type } {
  const type = given.kind === 'wildcard' && given.upper ? given.upper : given;
  const isWrapper =
    type.kind === 'class' &&
    !type.symbol.source &&
    WRAPPERS.test(type.symbol.name) &&
    type.args.length > 0;
  if (
    type.kind !== 'array' &&
    (!isWrapper || (type.symbol.name === 'Map' && !isString(type.args[0])))
  )
    return { wrappers: [], type };
  const inner = unwrap(type.kind === 'array' ? type.element : type.args.at(-1)!);
  return {
    ...inner,
    wrappers: [type.kind === 'array' ? '[]' : type.symbol.name, ...inner.wrappers],
  };
}

const HOW: Record<string, PointDescription['as']> = {
  List: 'list',
  '[]': 'list',
  Collection: 'map',
  Set: 'map',
  Map: 'map',
  ObjectProvider: 'provider',
  ObjectFactory: 'provider',
};

/** Describes injection points, and in the end refuses those that the model could answer wrongly. */
export class InjectionPoints {
  /** The declared type of each component and `@Bean` method. */
  readonly beans: Type[] = [];
  private readonly wanted: Wanted[] = [];

  constructor(private readonly declarations: Declarations) {}

  describe(
    variable: Variable,
    declared: Type,
    owner: JavaClass,
    method?: JavaMethod,
  ): PointDescription {
    const where = whereIs(owner, variable.line);
    const { mark, qualifier, isLazy, isOptional } = injectionAnnotations(variable, owner, method);
    const { wrappers, type } = unwrap(declared);
    const [bound] = classBounds(boxed(type));
    const point = {
      wrappers,
      name: variable.name,
      className: type.kind === 'primitive' ? type.name : bound.symbol.binaryName,
    };
    if (mark?.type.key === 'Value') {
      const value = String(attributeValue(mark, where, 'value'));
      const foreign = placeholderSetElsewhere(value);
      if (foreign) refuse(where, `The property ${foreign}, which the machine sets,`);
      if (/#\{(?!null\})/.test(value)) refuse(where, 'An expression #{...} in @Value');
      return { ...point, type: 'String', value };
    }
    const [outer, ...inner] = wrappers[0] === 'Optional' ? wrappers.slice(1) : wrappers;
    const isBounded = !bound.args.every(isUnbounded) && !isExact(bound);
    if (inner.length || isBounded || (isLazy && wrappers.length) || type.kind === 'variable')
      refuse(where, `Injecting ${isLazy ? 'a lazy ' : ''}${typeText(declared)}`);
    const annotations = annotationsOf(variable, owner).map(({ type }) => type.key);
    if (annotations.includes('Qualifier') && !qualifier) refuse(where, '@Qualifier without a name');
    if (mark?.constant('required') === false && method && method.parameters.length > 1)
      refuse(where, '@Autowired(required = false) on a method with several parameters');
    if (!bound.symbol.source && isOfContext(bound.symbol.name) && (outer || qualifier))
      refuse(where, `Injecting ${qualifier ? 'a qualified ' : ''}${typeText(declared)}`);
    const as = isLazy ? 'lazy' : HOW[outer];
    this.wanted.push({ type: bound, isCollection: !!outer, qualifier, where });
    return {
      ...point,
      type: nameOfType(type),
      as,
      qualifier,
      nullable: annotations.includes('Nullable'),
      optional: isOptional || wrappers[0] === 'Optional',
    };
  }

  hasBean(type: ClassSymbol | string): boolean {
    const symbol = typeof type === 'string' ? libraryType(type).symbol : type;
    return this.beans.flatMap(classBounds).some((bound) => inherits(bound.symbol, symbol));
  }

  check(): void {
    const supertypes = this.beans.flatMap((each) => supertypesOf(each));
    const isScheduling = !!findOnAny(this.declarations.all, 'EnableScheduling');
    for (const { type, isCollection, qualifier, where } of this.wanted) {
      const { symbol } = type;
      const isOpen = (each: ClassType): boolean => each.symbol === symbol && !isExact(each);
      if (type.args.length && isExact(type) && supertypes.some(isOpen))
        refuse(where, `Injecting ${typeText(type)} where a bean leaves its type arguments open`);
      if (isCollection && (this.hasBean('Collection') || this.hasBean('Map')))
        refuse(where, 'Injecting a collection where a bean is a collection itself');
      if (
        !symbol.source &&
        mayBeBootBean(symbol.binaryName, { isScheduling, qualifier, hasOwn: this.hasBean(symbol) })
      )
        refuse(
          where,
          `Injecting ${symbol.name}`,
          "Boot's own beans of that type are not modelled.",
        );
    }
  }
}
