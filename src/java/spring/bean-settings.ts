import type { BeanDefinition } from '../../runtime/beans/definitions';
import { annotationsOf, findAnnotation, type Present } from '../source/annotations';
import { scopeClass, type JavaClass, type JavaMethod } from '../source/model';
import { enumAttribute } from './attributes';
import { lazinessOf, qualifierOf } from './injection';

/** How a bean stands among others that fit an injection point. */
function candidacyOf(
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

/** The annotations that stand for a `@Scope` with a proxy. */
const SCOPES = new Map([
  ['RequestScope', 'request'],
  ['SessionScope', 'session'],
  ['StepScope', 'step'],
  ['JobScope', 'job'],
  ['RefreshScope', 'refresh'],
]);

/** Whether others are given a proxy, which makes the bean on first use. */
export function hasScopedProxy(annotations: Present[]): boolean {
  return annotations.some((annotation) => {
    const mode = enumAttribute(annotation, 'proxyMode');
    return annotation.type.key === 'Scope'
      ? mode === 'TARGET_CLASS' || mode === 'INTERFACES'
      : SCOPES.has(annotation.type.key) && mode !== 'NO';
  });
}

/** `@Bean(bootstrap = BACKGROUND)` */
export function isBackgroundBean(method: JavaMethod): boolean {
  return enumAttribute(findAnnotation(method, method.owner, 'Bean'), 'bootstrap') === 'BACKGROUND';
}

/** The scope, unless it is singleton. */
export function scopeOf(annotations: Present[]): string | undefined {
  const scope = annotations.find(({ type }) => type.key === 'Scope' || SCOPES.has(type.key));
  const name = scope && (SCOPES.get(scope.type.key) ?? scope.constant('value', 'scopeName'));
  return name && name !== 'singleton' ? String(name) : undefined;
}

/** What a component class and a `@Bean` method can both say. The model takes each other scope for a prototype. */
export function beanSettings(
  declaration: JavaClass | JavaMethod,
): Pick<
  BeanDefinition,
  'scope' | 'lazy' | 'primary' | 'fallback' | 'candidate' | 'qualifier' | 'dependsOn'
> {
  const owner = scopeClass(declaration);
  return {
    scope: scopeOf(annotationsOf(declaration, owner)) ? 'prototype' : undefined,
    lazy: lazinessOf(declaration, owner),
    ...candidacyOf(declaration),
    qualifier: qualifierOf(declaration, owner),
    dependsOn: findAnnotation(declaration, owner, 'DependsOn')
      ?.strings('value')
      .filter((name) => name !== undefined),
  };
}

interface BeanAttributes {
  /** The bean's name, then its aliases. */
  names: string[];
  initMethod?: string;
  /** Absent where Spring infers it, and empty for none. */
  destroyMethod?: string;
}

/** What `@Bean` says. An attribute that cannot be evaluated counts as left out. */
export function beanAttributes(method: JavaMethod): BeanAttributes {
  const annotation = findAnnotation(method, method.owner, 'Bean');
  const given = annotation?.strings('name', 'value') ?? [];
  const destroyMethod = annotation?.constant('destroyMethod')?.toString();
  return {
    names: given.length ? given.map((name) => name ?? method.name) : [method.name],
    initMethod: annotation?.constant('initMethod')?.toString() || undefined,
    destroyMethod: destroyMethod === '(inferred)' ? undefined : destroyMethod,
  };
}
