// Turns beans into what the runtime takes.
import type { Hook } from '../../java/spring/hooks';
import type { BeanClass, BeanDefinition } from '../../runtime/beans/definitions';
import { Ordered } from '../../runtime/beans/order';
import type { ContextRefreshedEvent } from '../../runtime/context/events';
import type { Application } from '../project/application';
import { isBefore } from '../project/boot-version';
import type { Bean } from './bean';
import { standIn } from './shape';

/** Boot 2 knows `javax.annotation.PostConstruct` alone. */
export function isIgnoredAsJakarta(
  { kind, annotation }: Hook,
  { modelledRelease }: Application,
): boolean {
  return (
    kind === 'post-construct' &&
    !!annotation?.type.qualified?.startsWith('jakarta.') &&
    !!isBefore(modelledRelease, '3.0')
  );
}

function actualClassOf({ shape: { type, hooks } }: Bean, application: Application): BeanClass {
  const ignored = hooks
    .filter((hook) => isIgnoredAsJakarta(hook, application))
    .map(({ key }) => key);
  if (!ignored.length) return type;
  const hierarchy = type.hierarchy?.map((members) => ({
    ...members,
    postConstruct: members.postConstruct?.filter(({ method }) => !ignored.includes(method)),
  }));
  return { ...type, hierarchy };
}

export function definitionOf(bean: Bean, application: Application): BeanDefinition {
  const { id, declared, shape, parameters, settings, scopedProxy, scope } = bean;
  const actual = actualClassOf(bean, application);
  const definition: BeanDefinition = {
    ...settings,
    dependsOn: bean.dependsOn,
    name: id,
    type: declared,
    parameters,
    actualType: declared === actual ? undefined : (): BeanClass => actual,
    create: () => standIn(shape),
  };
  if (scopedProxy) definition.candidate = 'never';
  // Until its first refresh, such a bean is made once like a singleton.
  return scope === 'refresh' ? { ...definition, scope: 'singleton', lazy: true } : definition;
}

/** Spring Cloud's RefreshScope, which makes its beans when it hears ContextRefreshedEvent. */
export function refreshScope(beans: Bean[], lazyByDefault: boolean): BeanDefinition[] {
  const eager = beans.filter(
    ({ scope, settings }) => scope === 'refresh' && !(settings.lazy ?? lazyByDefault),
  );
  const listener = {
    getOrder: () => Ordered.LOWEST_PRECEDENCE - 100,
    onApplicationEvent(event: ContextRefreshedEvent): void {
      for (const { id } of eager) event.getApplicationContext().getBean(id);
    },
  };
  const name = 'refreshScope';
  const type = {
    name,
    supertypes: ['ApplicationListener', 'Ordered'],
    listensTo: 'ContextRefreshedEvent',
  };
  return eager.length ? [{ name, type, lazy: false, quiet: true, create: () => listener }] : [];
}
