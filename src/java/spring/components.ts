import { annotationsOf, findAnnotation, findOnAny } from '../source/annotations';
import { isConcrete, type JavaClass, type JavaMethod } from '../source/model';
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
