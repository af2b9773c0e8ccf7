import { isOfType, type Bean } from '../beans/bean';
import { isInitHook, isRunner, keysOf } from '../../java/spring/hooks';
import { STEREOTYPES, UNDERSTOOD } from '../../java/spring/spring-types';
import {
  annotationsOf,
  findAnnotation,
  findOnAny,
  type Present,
} from '../../java/source/annotations';
import { scopeClass, type JavaClass, type JavaMethod, type Place } from '../../java/source/model';
import { ancestors } from '../../java/source/types';
import { orderValue } from '../../java/spring/order';
import { injectionPointsOf } from '../reach/bean-graph';
import type { Timeline } from '../reach/timeline';
import { finding, nameOf, warningIf, type Fault } from './finding';
import { overtakenAmong, type WrittenOrder } from './intended-order';

type Reason = [cause: string, fix: string];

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
    return ['lifecycle beans start by phase', 'Remove it, since getPhase() is there.'];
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

/** An `@Order` that does nothing, with the hooks that it is meant for. */
interface Ignored extends WrittenOrder {
  place: Place;
  subject: string;
  reason: Reason;
}

function ignored(
  { written }: Present,
  declaration: JavaClass | JavaMethod,
): Pick<Ignored, 'place' | 'subject'> {
  return {
    place: { file: scopeClass(declaration).file.path, line: written.line },
    subject: 'owner' in declaration ? nameOf(declaration) : declaration.name,
  };
}

function onHookMethods(bean: Bean): Ignored[] {
  return bean.shape.hooks.flatMap((hook) => {
    const [method] = hook.chain;
    const order = findAnnotation(method, method.owner, 'Order');
    if (!order || findOnAny(hook.chain, 'EventListener', 'TransactionalEventListener')) return [];
    const reason: Reason = isInitHook(hook)
      ? CREATION
      : [
          'Spring does not look for it on this method',
          isRunner(hook) || hook.events ? 'Move it to the class.' : 'Remove it.',
        ];
    return { ...ignored(order.root, method), reason, bean, hook, value: orderValue(order)! };
  });
}

function onDeclarations(bean: Bean, collected: Set<string>): Ignored[] {
  const { type, owner, creator } = bean;
  return [type.source, owner && creator].flatMap((declaration) => {
    const order = declaration && findAnnotation(declaration, scopeClass(declaration), 'Order');
    const reason = order && !order.carrier && whyIgnored(bean, declaration === creator);
    if (!reason || mayBeCollected(bean, collected)) return [];
    return { ...ignored(order, declaration), reason, bean, value: orderValue(order)! };
  });
}

export function orderIgnored(timeline: Timeline): Fault[] {
  const { beans } = timeline.prediction;
  const points = beans.flatMap(injectionPointsOf);
  const collected = new Set(points.filter(({ as }) => as).map(({ wanted }) => wanted.key));
  const all = beans.flatMap((bean) => [...onDeclarations(bean, collected), ...onHookMethods(bean)]);
  const overtaken = overtakenAmong(all, timeline);
  return all.map((each) => {
    const {
      place,
      subject,
      reason: [cause, fix],
    } = each;
    const rival = overtaken.get(each);
    const result = rival ? ` So ${rival.name} comes first, although its value is higher.` : '';
    return finding('order-ignored', place, {
      severity: warningIf(!!rival),
      message: `@Order on ${subject} has no effect: ${cause}.${result}`,
      fix,
    });
  });
}
