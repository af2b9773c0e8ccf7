// Spring Cloud's @RefreshScope.
import type { Hook } from '../../java/spring/hooks';
import type { BeanClass, BeanDefinition } from '../../runtime/beans/definitions';
import { Ordered } from '../../runtime/beans/order';
import type { ContextRefreshedEvent } from '../../runtime/context/events';
import type { Application } from '../project/application';
import { listIn, valueIn } from '../project/settings/properties';
import { groupedBy } from '../summary';
import type { Bean, Blueprint } from './bean';

/** Spring looks for these among singletons only. */
const SINGLETON_CALLBACKS = ['Lifecycle', 'SmartLifecycle', 'SmartInitializingSingleton'];

function isEnabled({ settings }: Application): boolean {
  return valueIn(settings.properties, 'spring.cloud.refresh.enabled') !== 'false';
}

/** What `spring.cloud.refresh.extra-refreshable` makes of the beans that it names, or whose class it names. */
export function extraRefreshable(
  { type }: Blueprint,
  name: string,
  application: Application,
): Pick<Blueprint, 'scope' | 'scopedProxy'> | undefined {
  const named = listIn(application.settings.properties, 'spring.cloud.refresh.extra-refreshable');
  const isNamed = named.some((each) => each === name || each === type.source?.binaryName);
  return isNamed && isEnabled(application) ? { scope: 'refresh', scopedProxy: true } : undefined;
}

/** Until its first refresh, such a bean is made once, like a lazy singleton. */
export function inRefreshScope(definition: BeanDefinition): BeanDefinition {
  const { type, actualType } = definition;
  const withoutCallbacks = (each: BeanClass): BeanClass => ({
    ...each,
    supertypes: each.supertypes?.filter((key) => !SINGLETON_CALLBACKS.includes(key)),
  });
  return {
    ...definition,
    scope: 'singleton',
    lazy: true,
    type: withoutCallbacks(type),
    actualType: actualType && ((instance) => withoutCallbacks(actualType(instance))),
  };
}

/** A search by type finds both the bean and its proxy, and Spring calls each. */
export function isCalledTwice({ scope, scopedProxy }: Bean, { kind, annotation }: Hook): boolean {
  const isFoundByType =
    kind === 'application-runner' ||
    kind === 'command-line-runner' ||
    (kind === 'event-listener' && !annotation);
  return scope === 'refresh' && !!scopedProxy && isFoundByType;
}

/** The beans are in the order of registration, but for the classes of one file, which a scan sorts. */
function inRegistrationOrder(beans: Bean[]): Bean[] {
  const fileOf = ({ id, owner, creator }: Bean): string => (owner ? id : creator.owner.file.path);
  return groupedBy(beans, fileOf).flatMap((group) =>
    group.sort((a, b) => (a.type.key < b.type.key ? -1 : 1)),
  );
}

/** The scope's own bean, which makes the others when it hears ContextRefreshedEvent. */
export function refreshScope(beans: Bean[], application: Application): BeanDefinition[] {
  const eager = inRegistrationOrder(
    beans.filter(
      ({ scope, settings }) => scope === 'refresh' && !(settings.lazy ?? application.lazy),
    ),
  );
  if (!eager.length || !isEnabled(application)) return [];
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
  return [{ name, type, lazy: false, quiet: true, create: () => listener }];
}
