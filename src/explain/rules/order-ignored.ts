import { isOfType, type Bean } from '../beans/bean';
import { isInitHook, isRunner, keysOf } from '../../java/spring/hooks';
import { STEREOTYPES, UNDERSTOOD } from '../../java/spring/spring-types';
import {
  annotationsOf,
  findAnnotation,
  findOnAny,
  type Present,
} from '../../java/source/annotations';
import { type JavaClass } from '../../java/source/model';
import { ancestors } from '../../java/source/types';
import type { Timeline } from '../reach/timeline';
import type { Finding, Severity } from '../report';
import { finding, nameOf } from './finding';

type Reason = [cause: string, fix: string, severity?: Severity];

const CREATION: Reason = [
  'it does not change when a bean is created or initialised',
  'Inject the bean that has to come first, or name it in @DependsOn.',
];

/** Annotations that do not make a library sort the bean. */
const NEUTRAL = new Set([
  ...STEREOTYPES.filter((name) => !name.endsWith('Advice')),
  ...'Order Bean Lazy Primary Profile DependsOn Scope Import Qualifier'.split(' '),
]);

/** Whether anything may put the bean in a sorted list: an injection point, or a library. */
function mayBeCollected(bean: Bean, collected: Set<string>): boolean {
  const { type, declaration, creator } = bean;
  const isForeign = ({ type: { key, source, qualified } }: Present): boolean =>
    !source &&
    !NEUTRAL.has(key) &&
    !/^(Conditional|Enable)|ArgsConstructor$|^Slf4j$/.test(key) &&
    !qualified?.startsWith('lombok.');
  return (
    [...keysOf(type), ...(bean.declared.supertypes ?? [])].some((key) => collected.has(key)) ||
    ancestors(type).some(({ key, source }) => !source && !UNDERSTOOD.test(key)) ||
    annotationsOf(declaration, creator.owner).some(isForeign) ||
    (!!type.source && annotationsOf(type.source, type.source).some(isForeign))
  );
}

/** Why `@Order` on the bean's class or `@Bean` method does nothing. Undefined if it may do something. */
function whyIgnored(bean: Bean, onBeanMethod: boolean): Reason | undefined {
  const { hooks } = bean.shape;
  const has = (kind: string): boolean =>
    hooks.some((hook) => hook.kind === kind && !hook.annotation);
  if (!onBeanMethod && isOfType(bean, 'Ordered'))
    return ['getOrder() takes precedence', 'Keep one of the two.'];
  if (hooks.some(isRunner)) return undefined;
  if (has('event-listener') || has('servlet-context-initializer')) {
    if (!onBeanMethod) return undefined;
    return [
      'Spring takes the order of this hook from the object, not from its @Bean method',
      'Put @Order on the class, or implement Ordered.',
    ];
  }
  if (isOfType(bean, 'BeanPostProcessor'))
    return ['post-processors are sorted by the Ordered interface alone', 'Implement Ordered.'];
  if (hooks.some(({ events }) => events) && hooks.some(isInitHook)) {
    return [
      `${CREATION[0]}, nor when its listener methods run`,
      `${CREATION[1]} For a listener, move @Order to its method.`,
    ];
  }
  if (hooks.some(({ events }) => events))
    return [
      'an @EventListener takes its order from its own method',
      'Move @Order to the @EventListener method.',
    ];
  if (bean.shape.getterValues.has('getPhase'))
    return ['lifecycle beans start by phase', 'Remove it, since getPhase() is there.', 'note'];
  if (isOfType(bean, 'Lifecycle'))
    return ['lifecycle beans start by phase', 'Override getPhase().'];
  if (has('smart-initializing-singleton')) {
    return [
      'afterSingletonsInstantiated() is called in the order of registration',
      'Use SmartLifecycle phases, or let one bean call the others.',
    ];
  }
  return hooks.some(isInitHook) ? CREATION : undefined;
}

function ignored(
  { written }: Present,
  { file }: JavaClass,
  on: string,
  [cause, fix, severity = 'warning']: Reason,
): Finding {
  const message = `@Order on ${on} has no effect: ${cause}.`;
  return finding(
    'order-ignored',
    { file: file.path, line: written.line },
    { severity, message, fix },
  );
}

function onHookMethods({ shape }: Bean): Finding[] {
  return shape.hooks.flatMap((hook) => {
    const [method] = hook.chain;
    const order = findAnnotation(method, method.owner, 'Order');
    const isListenerToo = findOnAny(hook.chain, 'EventListener', 'TransactionalEventListener');
    if (!order || isListenerToo) return [];
    const reason: Reason = isInitHook(hook)
      ? CREATION
      : [
          'Spring does not look for it on this method',
          isRunner(hook) || hook.events ? 'Move it to the class.' : 'Remove it.',
        ];
    return ignored(order.root, method.owner, nameOf(method), reason);
  });
}

export function orderIgnored({ prediction: { beans } }: Timeline): Finding[] {
  const points = beans.flatMap(({ parameters, shape }) => [...parameters, ...shape.points]);
  const collected = new Set(points.filter(({ as }) => as).map(({ wanted }) => wanted.key));
  return beans.flatMap((bean) => {
    const { type, owner, creator } = bean;
    const marked = [type.source, owner && creator].flatMap((declaration) => {
      const scope = declaration === creator ? creator.owner : type.source!;
      const order = declaration && findAnnotation(declaration, scope, 'Order');
      const reason = order && !order.carrier && whyIgnored(bean, declaration === creator);
      if (!reason || mayBeCollected(bean, collected)) return [];
      return ignored(order, scope, declaration === creator ? nameOf(creator) : scope.name, reason);
    });
    return [...marked, ...onHookMethods(bean)];
  });
}
