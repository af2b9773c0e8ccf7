import { isBootBeanName } from '../../library/spring/boot-beans';
import { addNew } from '../../memo';
import { annotationsOf, findAnnotation } from '../../source/annotations';
import { scopeClass, type JavaClass, type JavaMethod } from '../../source/model';
import { beanSettings, scopeOf } from '../../spring/bean-settings';
import { conditionsOf } from '../../spring/conditions';
import type { DefinitionDescription } from '../../vm/program';
import { refuse, type Where } from '../problem';
import { requireKnown } from './attributes';
import { whereIs } from './declarations';

/** The model takes one `@Profile` and one `@ConditionalOnProperty`. */
function conditionSettings(
  declaration: JavaClass | JavaMethod,
  where: Where,
): Pick<DefinitionDescription, 'profiles' | 'propertyCondition'> {
  const settings: ReturnType<typeof conditionSettings> = {};
  const seen = new Set<string>();
  for (const condition of conditionsOf(declaration)) {
    const name = `@${condition.annotation.type.key}`;
    if (!addNew(seen, name)) refuse(where, `More than one ${name} on a bean`);
    if (condition.kind === 'profile' && condition.expressions.length)
      settings.profiles = condition.expressions;
    else if (condition.kind === 'property' && condition.keys.length) {
      const { keys, havingValue, matchIfMissing } = condition;
      settings.propertyCondition = { keys, havingValue, matchIfMissing };
    } else refuse(where, `This ${name}`, 'Name what it depends on with a literal.');
  }
  return settings;
}

/** The settings of a component class or a `@Bean` method, if the model can honour them. */
export function settingsOf(
  declaration: JavaClass | JavaMethod,
  withJdbc: boolean,
): Partial<DefinitionDescription> {
  const owner = scopeClass(declaration);
  const where = whereIs(declaration);
  for (const key of ['Scope', 'DependsOn'])
    requireKnown(findAnnotation(declaration, owner, key), where, 'value', 'scopeName');
  const scope = scopeOf(annotationsOf(declaration, owner));
  if (scope && scope !== 'prototype') refuse(where, `The scope "${scope}"`);
  const settings = beanSettings(declaration);
  const ofBoot = settings.dependsOn?.find((name) => isBootBeanName(name, withJdbc));
  if (ofBoot) refuse(where, `@DependsOn for Boot's own bean ${ofBoot}`);
  return { ...settings, ...conditionSettings(declaration, where) };
}
