import type { Feature } from '../../../runtime/beans/definitions';
import { isBootBeanName } from '../../library/spring/boot-beans';
import { findAnnotation, findOnAny } from '../../source/annotations';
import { has, type JavaClass, type JavaMethod } from '../../source/model';
import { sourceAncestors } from '../../source/types';
import { beanAttributes } from '../../spring/bean-settings';
import {
  beanMethodsOf,
  defaultName,
  givenName,
  importedClasses,
  memberConfigurations,
  proxiesBeanMethods,
} from '../../spring/components';
import { constructorsOf, injectedConstructor, injectionMark } from '../../spring/injection';
import type { ClassDescription, DefinitionDescription } from '../../vm/program';
import { refuse, type Where } from '../problem';
import { isInnerMember, type MethodSymbol } from '../symbols/symbols';
import { classBounds } from '../types/supertypes';
import { knownOrder, requireKnown } from './attributes';
import { whereIs } from './declarations';
import type { ReflectedClass } from './reflected-class';
import { scannedFrom } from './scan';
import { settingsOf } from './settings';
import { listenedTo, nameOfClass, namesOfSupertypes } from './types';

const FEATURES: Record<string, Feature> = {
  EnableAsync: 'async',
  EnableScheduling: 'scheduling',
  EnableCaching: 'caching',
};

function checkName(name: string, where: Where, { declarations }: ReflectedClass): void {
  if (isBootBeanName(name, declarations.usesTransactions))
    refuse(where, `A bean named ${name}`, 'Spring Boot has a bean of that name.');
}

function checkBeanMethod(method: JavaMethod, { returns }: MethodSymbol): void {
  const { owner } = method;
  const where = whereIs(method);
  requireKnown(
    findAnnotation(method, owner, 'Bean'),
    where,
    'name',
    'value',
    'initMethod',
    'destroyMethod',
  );
  if (beanAttributes(method).names.length > 1) refuse(where, 'A bean with several names');
  if (returns.kind === 'primitive' || returns.kind === 'array')
    refuse(where, 'A @Bean method that returns void, a primitive or an array');
  if (has(method, 'private') || has(method, 'final'))
    refuse(where, 'A @Bean method that is private or final');
  const mark = findAnnotation(method, owner, 'Autowired', 'Value');
  if (mark)
    refuse(where, `@${mark.type.key} on a @Bean method`, 'Its parameters are injected without it.');
  const namesakes = owner.methods.filter(
    (each) => each.name === method.name && findAnnotation(each, owner, 'Bean'),
  );
  if (namesakes.length > 1) refuse(where, 'An overloaded @Bean method');
}

function beanMethod(method: JavaMethod, reflected: ReflectedClass): DefinitionDescription {
  const symbol = reflected.declarations.methodSymbol(method);
  const { returns, key, owner } = symbol;
  const where = whereIs(method);
  checkBeanMethod(method, symbol);
  const { names, initMethod, destroyMethod } = beanAttributes(method);
  const [name] = names;
  reflected.points.beans.push(returns);
  checkName(name, where, reflected);
  const [{ symbol: returned }] = classBounds(returns);
  const types = reflected.parameterTypes(symbol);

  return {
    ...settingsOf(method, reflected.declarations.usesTransactions),
    name,
    key,
    className: owner.binaryName,
    type: {
      name: nameOfClass(returned),
      supertypes: namesOfSupertypes(returns),
      listensTo: listenedTo(returns, where),
    },
    parameters: method.parameters.map((each, at) =>
      reflected.points.describe(each, types[at], method.owner),
    ),
    initMethod,
    destroyMethod,
    factory: {
      method: key,
      static: has(method, 'static'),
      order: knownOrder([method]),
      source: where,
    },
  };
}

/** Without a marked constructor or a default one, Spring does not choose among several. */
function creation(
  type: JavaClass,
  reflected: ReflectedClass,
): Pick<DefinitionDescription, 'key' | 'parameters'> {
  const all = constructorsOf(type);
  const marked = all.filter((each) => injectionMark(each, type));
  if (marked.length > 1) refuse(whereIs(marked[1]), 'More than one @Autowired constructor');
  if (marked.some((each) => injectionMark(each, type)!.constant('required') === false))
    refuse(whereIs(marked[0]), '@Autowired(required = false) on a constructor');
  const constructor = injectedConstructor(type);
  if (all.length > 1 && !marked.length && constructor.parameters.length) return {};
  const symbol = reflected.declarations.methodSymbol(constructor);
  const types = reflected.parameterTypes(symbol);
  return {
    key: symbol.key,
    parameters: constructor.parameters.map((each, at) =>
      reflected.points.describe(each, types[at], type, constructor),
    ),
  };
}

export function describeComponent(
  type: JavaClass,
  reflected: ReflectedClass,
): ClassDescription['definition'] {
  const { symbol, declarations, points } = reflected;
  const where = whereIs(type);
  if (isInnerMember(symbol)) refuse(where, 'A bean of an inner class that is not static');
  if (proxiesBeanMethods(type) && symbol.modifiers.has('final'))
    refuse(where, 'A final @Configuration class', 'Spring rejects it too.');
  points.beans.push(reflected.self);
  const name = givenName(type) ?? defaultName(type);
  checkName(name, where, reflected);
  const enables = Object.entries(FEATURES).flatMap(([key, feature]) =>
    findOnAny(sourceAncestors(type), key) ? feature : [],
  );
  return {
    ...settingsOf(type, declarations.usesTransactions),
    ...creation(type, reflected),
    name,
    importedName: givenName(type) ?? type.binaryName,
    className: type.binaryName,
    beans: beanMethodsOf(type).map((method) => beanMethod(method, reflected)),
    imports: [...memberConfigurations(type), ...importedClasses(type)].map(
      ({ binaryName }) => binaryName,
    ),
    scanned: scannedFrom(type, declarations.all),
    proxyBeanMethods: proxiesBeanMethods(type),
    enables,
    quiet: !!findAnnotation(type, type, 'SpringBootApplication'),
  };
}
