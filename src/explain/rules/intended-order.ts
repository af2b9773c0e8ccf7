import { append } from '../../java/memo';
import { findOnAny } from '../../java/source/annotations';
import { isInitHook, isRunner, type Hook } from '../../java/spring/hooks';
import { orderValue } from '../../java/spring/order';
import { isOfType, type Bean } from '../beans/bean';
import type { Traced } from '../order/steps';
import type { Timeline } from '../reach/timeline';

/** The value of an `@Order` on one hook, or else on the whole bean. */
export interface WrittenOrder {
  bean: Bean;
  hook?: Hook;
  value: number;
}

/** Names the steps among which an order value would give this one its place. */
function groupOf({ step, bean, hook }: Traced): string | undefined {
  if (step.kind === 'bean')
    return isOfType(bean!, 'BeanPostProcessor') ? 'post-processors' : undefined;
  if (!hook || step.kind !== 'hook') return undefined;
  if (isRunner(hook)) return 'runners';
  return isInitHook(hook) ? `init ${step.stage}` : (step.event ?? hook.kind);
}

/** The value that Spring does sort this step by. */
function honouredValue({ bean, hook }: Traced): number | undefined {
  if (hook?.events && hook.annotation) return orderValue(findOnAny(hook.chain, 'Order'));
  const isSorted = hook && (isRunner(hook) || hook.events);
  return isSorted ? (bean!.settings.factory?.order ?? bean!.shape.type.order) : undefined;
}

/** For each ignored order that the startup goes against, the bean that comes first despite it. */
export function overtakenAmong(
  ignored: WrittenOrder[],
  timeline: Timeline,
): Map<WrittenOrder, Bean> {
  const byBean = new Map<Bean, WrittenOrder[]>();
  for (const each of ignored) append(byBean, each.bean, each);
  const highestSoFar = new Map<string, WrittenOrder>();
  const overtaken = new Map<WrittenOrder, Bean>();
  for (const traced of ignored.length ? timeline.prediction.traced : []) {
    const { bean, hook } = traced;
    const group = bean && groupOf(traced);
    if (!group) continue;
    const own = byBean.get(bean)?.find((each) => !each.hook || each.hook === hook);
    const value = own?.value ?? honouredValue(traced) ?? NaN;
    const earlier = highestSoFar.get(group);
    if (value >= (earlier?.value ?? -Infinity)) highestSoFar.set(group, { bean, value });
    if (!own || !earlier || !(value < earlier.value) || earlier.bean === bean) continue;
    // No one means a bean to be created before one that it needs.
    const isCreation = !hook || isInitHook(hook);
    if (!(isCreation && timeline.graph.needs(bean, earlier.bean))) overtaken.set(own, earlier.bean);
  }
  return overtaken;
}
