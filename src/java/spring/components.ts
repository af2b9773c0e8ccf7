import type { BeanDefinition } from '../../runtime/beans/definitions';
import { annotationsOf, findAnnotation, findOnAny, type Present } from '../source/annotations';
import { isConcrete, scopeClass, type JavaClass, type JavaMethod } from '../source/model';
import { declarationsOf, sourceAncestors, type Type } from '../source/types';
import { isComponent } from './scanning';
import { CONFIGURATIONS, STEREOTYPES } from './spring-types';

/** Introspector#decapitalize leaves `URLCache` alone. */
export function defaultName({ binaryName }: JavaClass): string {
  const name = binaryName.slice(binaryName.lastIndexOf('.') + 1).replaceAll('$', '.');
  return /^\p{Lu}{2}/u.test(name) ? name : name.replace(/^./, (first) => first.toLowerCase());
}

export function givenName(type: JavaClass): string | undefined {
  for (const annotation of annotationsOf(type, type)) {
    const { key, source } = annotation.type;
    const names = STEREOTYPES.includes(key)
      ? !/Advice|Application/.test(key)
      : source && isComponent(source);
    const name = names && annotation.constant('value');
    if (name && typeof name === 'string') return name;
  }
  return undefined;
}

export function beanMethodsOf(type: JavaClass): JavaMethod[] {
  return sourceAncestors(type).flatMap((each) =>
    each.methods.filter((method) => {
      if (!findAnnotation(method, each, 'Bean')) return false;
      const marked = declarationsOf(type, method).find((one) =>
        findAnnotation(one, one.owner, 'Bean'),
      );
      return marked === method;
    }),
  );
}

/** How a bean stands among others that fit an injection point. */
export function candidacyOf(
  declaration: JavaClass | JavaMethod,
): Pick<BeanDefinition, 'primary' | 'fallback' | 'candidate'> {
  const find = (key: string): Present | undefined =>
    findAnnotation(declaration, scopeClass(declaration), key);
  const isOff = (attribute: string): boolean => find('Bean')?.constant(attribute) === false;
  return {
    primary: !!find('Primary'),
    fallback: !!find('Fallback'),
    candidate: isOff('autowireCandidate')
      ? 'never'
      : isOff('defaultCandidate')
        ? 'qualified'
        : undefined,
  };
}

/** Whether others are given a proxy, which makes the bean on first use. */
export function hasScopedProxy(annotations: Present[]): boolean {
  return annotations.some((annotation) => {
    const mode = annotation.attribute('proxyMode')?.syntax.text ?? '';
    return annotation.type.key === 'Scope'
      ? /TARGET_CLASS|INTERFACES/.test(mode)
      : /^(Request|Session|Step|Job|Refresh)Scope$/.test(annotation.type.key) &&
          !/\bNO$/.test(mode);
  });
}

/** `@Bean(bootstrap = BACKGROUND)` */
export function isBackgroundBean(method: JavaMethod): boolean {
  const bootstrap = findAnnotation(method, method.owner, 'Bean')?.attribute('bootstrap');
  return !!bootstrap?.syntax.text.endsWith('BACKGROUND');
}

export function hasScheduledMethod({ type: { source } }: { type: Type }): boolean {
  return !!source && sourceAncestors(source).some(({ methods }) => findOnAny(methods, 'Scheduled'));
}

export const isProperties = (type: JavaClass): boolean =>
  !!findAnnotation(type, type, 'ConfigurationProperties');

/** Nested classes that count as imported. The compiler lists them last to first. */
export function memberConfigurations(outer: JavaClass): JavaClass[] {
  const counts = (type: JavaClass): boolean =>
    isComponent(type) ||
    !!findAnnotation(type, type, 'Import', 'ComponentScan') ||
    !!findOnAny(type.methods, 'Bean');
  return outer.members
    .filter((type) => isComponent(outer) && isConcrete(type) && counts(type))
    .reverse();
}

/** Whether a call to one of its `@Bean` methods goes to the container. */
export function proxiesBeanMethods(type: JavaClass): boolean {
  const configuration = findAnnotation(type, type, ...CONFIGURATIONS);
  return !!configuration && configuration.constant('proxyBeanMethods') !== false;
}

/** The scope, unless it is singleton. */
export function scopeOf(annotations: Present[]): string | undefined {
  const scope = annotations.find(({ type }) =>
    /^(Request|Session|Step|Job|Refresh)?Scope$/.test(type.key),
  );
  const name = scope?.type.key.slice(0, -5).toLowerCase() || scope?.constant('value', 'scopeName');
  return name && name !== 'singleton' ? String(name) : undefined;
}

/** The classes of the source that `@Import` names. What an annotation imports comes before the class's own. */
export function importedClasses(type: JavaClass): JavaClass[] {
  return sourceAncestors(type)
    .flatMap((each) =>
      annotationsOf(each, each).filter(({ type }) => /^Import(AutoConfiguration)?$/.test(type.key)),
    )
    .sort((a, b) => Number(!a.carrier) - Number(!b.carrier))
    .flatMap((annotation) => annotation.classes('value', 'classes'))
    .flatMap(({ source }) => (source && isConcrete(source) ? source : []));
}
