import type { Dependency } from '../../runtime/beans/definitions';
import { memo } from '../memo';
import { annotationsOf, findAnnotation, isJavax, type Present } from '../source/annotations';
import {
  has,
  impliedMethod,
  type Declaration,
  type JavaClass,
  type JavaMethod,
  type Place,
  type Variable,
} from '../source/model';
import { ARRAY, declarationsOf, resolveType, type Type } from '../source/types';
import { localMethods } from './hooks';
import { lombokConstructors, lombokSetters } from './lombok';

/** A dependency, with where it is written. The runtime hands it back when it cannot meet it. */
export interface InjectionPoint extends Dependency, Place {
  /** The type without its arguments. */
  wanted: Type;
  via: 'constructor' | 'field' | 'setter';
  /** Spring narrows the choice in a way that the reader does not follow. */
  loose?: boolean;
  /** Its field has a `@Lazy`, `@Qualifier` or `@Value` that Lombok does not copy to the parameter. */
  lostAnnotation?: string;
}

const WRAPPERS = new Map<string, Partial<Dependency>>([
  ...[ARRAY, 'List', 'Set', 'Collection', 'Map'].map((key) => [key, { as: 'list' }] as const),
  ...['ObjectProvider', 'ObjectFactory', 'Provider'].map(
    (key) => [key, { as: 'provider' }] as const,
  ),
  ['Optional', { optional: true }],
]);

const isOpen = ({ open, args }: Type): boolean => !!open || args.some(isOpen);

/** The name of a generic type for the runtime, in which `Repo<User>` and `Repo<Order>` differ. */
export function signature(type: Type): string {
  if (!type.args.length || type.args.some(isOpen)) return type.key;
  return `${type.key}<${type.args.map(signature).join()}>`;
}

/** `@Qualifier("name")`, or an annotation of the application's that is marked as a qualifier. */
export function qualifierOf(declaration: Declaration, scope: JavaClass): string | undefined {
  const found = findAnnotation(declaration, scope, 'Qualifier', 'Named', 'Resource');
  const name = found?.constant('value', 'name');
  if (name || !found?.carrier) return name ? String(name) : undefined;
  const { type, written } = found.carrier;
  return `@${type.key}${written.arguments?.text.replace(/\s|value\s*=/g, '') ?? ''}`;
}

/** `@Lazy` and `@Lazy(true)` give true, and no annotation gives undefined. */
export function lazinessOf(declaration: Declaration, scope: JavaClass): boolean | undefined {
  const lazy = findAnnotation(declaration, scope, 'Lazy');
  return lazy && lazy.constant('value') !== false;
}

export function injectionMark(
  member: Declaration,
  scope: JavaClass,
  javax = true,
): Present | undefined {
  const mark = findAnnotation(member, scope, 'Autowired', 'Inject', 'Resource', 'Value');
  return mark && !has(member, 'static') && (javax || !isJavax(mark, scope)) ? mark : undefined;
}

interface InjectionAnnotations {
  mark?: Present;
  qualifier?: string;
  isLazy?: boolean;
  isOptional?: boolean;
}

/** What the annotations of a field or parameter say. Those of its constructor or setter count too. */
export function injectionAnnotations(
  variable: Variable,
  scope: JavaClass,
  method?: JavaMethod,
): InjectionAnnotations {
  const found: InjectionAnnotations = {};
  for (const each of method ? [method, variable] : [variable]) {
    if (!each.annotations.length) continue;
    const mark = injectionMark(each, scope);
    const isNullable = annotationsOf(each, scope).some(({ type }) => type.key.endsWith('Nullable'));
    found.mark = mark ?? found.mark;
    found.qualifier = qualifierOf(each, scope) ?? found.qualifier;
    found.isLazy ||= lazinessOf(each, scope);
    found.isOptional ||= isNullable || mark?.constant('required') === false;
  }
  return found;
}

interface Site {
  scope: JavaClass;
  bindings: Type[];
  via: InjectionPoint['via'];
  /** The constructor or setter, whose annotations count for each parameter. */
  method?: JavaMethod;
}

/** The name of a field, or of the property that a setter sets. */
function propertyName({ name }: Variable, setter?: JavaMethod): string {
  return setter?.name.replace(/^set(.)/, (_, first) => first.toLowerCase()) ?? name;
}

export function injectionPoint(variable: Variable, site: Site): InjectionPoint {
  const { scope, bindings, via, method } = site;
  let wanted = resolveType(variable.type, scope, bindings);
  const how: Partial<Dependency> = {};
  for (let wrapper; (wrapper = WRAPPERS.get(wanted.key)) && wanted.args.length && !how.as;) {
    Object.assign(how, wrapper);
    wanted = wanted.args.at(-1)!;
  }
  const point: InjectionPoint = {
    type: signature(wanted),
    name: variable.name,
    as: how.as,
    // A library may supply it. A setter would not be called if it were optional, though.
    optional: how.optional || (!wanted.source && via !== 'setter'),
    wanted,
    via,
    loose:
      wanted.args.some((arg) => isOpen(arg) && arg.key !== 'Object') || (wanted.open && !how.as),
    file: scope.file.path,
    line: variable.line,
  };
  const { mark, qualifier, isLazy, isOptional } = injectionAnnotations(variable, scope, method);
  // The value has no bearing on the order, so it is not converted to the declared type.
  if (mark?.type.key === 'Value') Object.assign(point, { type: 'String', value: '' });
  if (mark?.type.key === 'Resource') point.resource = qualifier ?? propertyName(variable, method);
  point.lostAnnotation = variable.notCopied?.find((name) => /^(Lazy|Qualifier|Value)$/.test(name));
  if (isOptional) point.optional = true;
  if (isLazy) point.as = 'lazy';
  point.qualifier = qualifier;
  return point;
}

/** Those that are written, Lombok's, or else the default one. */
export const constructorsOf = memo((type: JavaClass): JavaMethod[] => {
  const all = [...type.constructors, ...lombokConstructors(type)];
  return all.length ? all : [impliedMethod(type, 'constructor', type.line)];
});

/** AutowiredAnnotationBeanPostProcessor#determineCandidateConstructors */
export function injectedConstructor(type: JavaClass): JavaMethod {
  const all = constructorsOf(type);
  return (
    all.find((each) => injectionMark(each, type)) ??
    all.find(({ parameters }) => !parameters.length) ??
    all[0]
  );
}

/** The fields of one class that Spring injects. A record's are set by its constructor. */
export function injectedFields(level: JavaClass, javax = true): Variable[] {
  return level.kind === 'record'
    ? []
    : level.fields.filter((field) => injectionMark(field, level, javax));
}

/** The methods of one class that Spring calls to inject, unless the bean's class overrides them. */
export function injectedMethods(
  level: JavaClass,
  beanClass: JavaClass,
  javax = true,
): JavaMethod[] {
  return [...localMethods(level), ...lombokSetters(level)].filter(
    (method) =>
      injectionMark(method, method.owner, javax) && declarationsOf(beanClass, method)[0] === method,
  );
}
