// Turns beans into what the runtime takes.
import type { Hook } from '../../java/spring/hooks';
import type { BeanClass, BeanDefinition } from '../../runtime/beans/definitions';
import type { Application } from '../project/application';
import { isBefore } from '../project/boot-version';
import type { Bean } from './bean';
import { inRefreshScope } from './refresh-scope';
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
  const { id, declared, shape, parameters, settings, scopedProxy, scope, owner } = bean;
  const actual = actualClassOf(bean, application);
  const definition: BeanDefinition = {
    name: id,
    ...settings,
    dependsOn: bean.dependsOn,
    type: declared,
    parameters,
    actualType: declared === actual ? undefined : (): BeanClass => actual,
    create: () => standIn(shape),
  };
  if (scopedProxy) definition.candidate = 'never';
  // The @Bean methods of a lazy class are lazy, but here the class only stands for a scoped one.
  if (owner?.scope === 'refresh') definition.lazy ??= owner.settings.lazy ?? application.lazy;
  return scope === 'refresh' ? inRefreshScope(definition) : definition;
}
