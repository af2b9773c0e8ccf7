import type { BeanClass, BeanDefinition } from '../../../runtime/beans/definitions';
import type { Environment } from '../../../runtime/environment/environment';
import { withPlaceholders } from '../../../runtime/environment/placeholders';
import { SpringException } from '../../../runtime/process/exceptions';
import { run } from '../../../runtime/process/run';
import { propertyMatches, type PropertyCondition } from '../../spring/conditions';
import { instantiate, invokeStatic, type Calling } from '../../vm/calls';
import type { Value } from '../../vm/library-classes';
import type { LoadedClass } from '../../vm/loaded-class';
import { loadClass, loaded } from '../../vm/loaded-program';
import { position, unsupported } from '../../vm/process';
import type { DefinitionDescription, TypeDescription } from '../../vm/program';
import { enhancedObjects } from '../lang/object';
import { beanClassOf, beanClassOfObject, descriptionOf } from './bean-classes';
import { dependencyOf } from './injection';
import { EXECUTOR_TYPE } from './thread-pool-task-executor';

function holds(condition: PropertyCondition, environment: Environment): boolean {
  return condition.keys.every((key) => {
    const text = environment.getProperty(key);
    return propertyMatches(
      condition,
      text === null ? undefined : withPlaceholders(environment, text),
    );
  });
}

function settingsOf({
  propertyCondition,
  parameters,
  ...plain
}: DefinitionDescription): Omit<BeanDefinition, 'type' | 'create'> {
  return {
    ...plain,
    parameters: parameters?.map(dependencyOf),
    condition: propertyCondition && ((environment) => holds(propertyCondition, environment)),
  };
}

function checkProxy({
  name,
  needsClassProxy,
}: BeanClass & Pick<TypeDescription, 'needsClassProxy'>): void {
  if (!needsClassProxy || !run.behaviour.asyncProxiesInterfaces) return;
  run.refuse(
    `On this version, @Async gives ${name.replace(/.*[.$]/, '')} a proxy that has only its interfaces. Using that as the class is not supported here. Write @EnableAsync(proxyTargetClass = true).`,
  );
}

function beanMethod(description: DefinitionDescription, leaf: LoadedClass): BeanDefinition {
  const {
    key,
    className,
    factory,
    type: declared,
  } = description as Required<DefinitionDescription>;
  const returned = loaded().classes.get(declared.name);
  const known = returned && descriptionOf(returned) ? beanClassOf(returned) : declared;
  const { supertypes, listensTo } = declared;
  const type =
    declared.name === EXECUTOR_TYPE.name ? EXECUTOR_TYPE : { ...known, supertypes, listensTo };
  return {
    ...settingsOf(description),
    type,
    // Not the object's own method, which in a @Configuration class asks the container for the bean.
    create: (args, owner) =>
      factory.static
        ? invokeStatic(position.place, loadClass(className), key, ...args)
        : leaf.prototype[key].apply(owner, args),
    actualType(instance) {
      const actual = beanClassOfObject(instance);
      checkProxy(actual);
      return {
        ...actual,
        supertypes: [...actual.supertypes!, type.name, ...type.supertypes!],
        listensTo: actual.listensTo ?? type.listensTo,
      };
    },
  };
}

export interface ClassDefinition extends BeanDefinition {
  /** Present if the class has a component scan. */
  scanned?(): BeanDefinition[];
}

/** `made` has the definitions of one context so far, since classes may import each other. */
export function definitionOf(
  type: LoadedClass,
  made = new Map<string, ClassDefinition>(),
  isImported = false,
): ClassDefinition {
  const description =
    descriptionOf(type)?.definition ??
    unsupported(`Handing ${type.simpleName} to Spring in this way`);
  const { key, beans, imports, scanned, importedName, proxyBeanMethods } = description;
  const name = isImported ? importedName : description.name;
  const earlier = made.get(`${name} ${type.name}`);
  if (earlier) return earlier;

  function* create(args: Value[]): Calling {
    if (!key)
      throw new SpringException(
        'NoSuchMethodException',
        `${type.simpleName} has several constructors, and none is marked @Autowired`,
      );
    checkProxy(beanClassOf(type));
    const object = yield instantiate(position.place, type, undefined, key, ...args);
    if (proxyBeanMethods) enhancedObjects.add(object);
    return object;
  }

  const definition: ClassDefinition = {
    ...settingsOf(description),
    name,
    type: beanClassOf(type),
    create,
    quiet: description.quiet || !key,
    beans: beans.map((each) => beanMethod(each, type)),
    scanned:
      scanned &&
      (() =>
        scanned.map(({ className, scanPass }) => ({
          ...definitionOf(loadClass(className), made),
          scanPass,
        }))),
  };
  made.set(`${name} ${type.name}`, definition);
  definition.imports = imports.map((className) => definitionOf(loadClass(className), made, true));
  return definition;
}
