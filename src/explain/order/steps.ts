import { append } from '../../java/memo';
import { findAnnotation } from '../../java/source/annotations';
import { placeOf, type JavaMethod } from '../../java/source/model';
import { isAsync, isInitHook, type Hook } from '../../java/spring/hooks';
import { orderValue } from '../../java/spring/order';
import type { Step } from '../../runtime/trace';
import type { Bean } from '../beans/bean';
import { isCalledTwice } from '../beans/refresh-scope';
import { listenerOrder } from '../beans/shape';
import type { ExplainedStep, Remark } from '../report';
import type { Context } from './contexts';

/** A step, with the bean and the hook that it comes from. */
export interface Traced {
  step: ExplainedStep;
  bean?: Bean;
  hook?: Hook;
}

type HookStep = Step & { kind: 'hook' };

function orderIsUnknown({ shape, creator, owner }: Bean, hook: Hook): boolean {
  if (isInitHook(hook) || hook.kind === 'smart-initializing-singleton') return false;
  if (hook.annotation) return Number.isNaN(listenerOrder(hook));
  if (hook.key === 'start')
    return shape.getterValues.has('getPhase') && shape.getterValues.get('getPhase') === undefined;
  const onMethod =
    owner && hook.key === 'run'
      ? orderValue(findAnnotation(creator, creator.owner, 'Order'))
      : undefined;
  return onMethod === undefined ? shape.orderIsUnknown : Number.isNaN(onMethod);
}

function isInBackground({ background }: Bean, hook?: Hook): boolean {
  return !!background && (!hook || isInitHook(hook));
}

function remarksOn(bean: Bean, hook?: Hook): Remark[] | undefined {
  const { getterValues } = bean.shape;
  const mayNotStart =
    hook?.key === 'start' &&
    getterValues.has('isAutoStartup') &&
    getterValues.get('isAutoStartup') === undefined;
  const remarks: Remark[] = [];
  if (
    bean.conditional ||
    hook?.conditional ||
    mayNotStart ||
    hook?.annotation?.constant('condition')
  )
    remarks.push('conditional');
  if (isInBackground(bean, hook) || (hook && orderIsUnknown(bean, hook)))
    remarks.push('order unknown');
  if (hook?.library) remarks.push('library code');
  return remarks.length ? remarks : undefined;
}

/** Overloads share a name in the trace, so a method is known by the source that its step has. */
function hookOf({ shape }: Bean, step: HookStep): Hook | undefined {
  const kind = step.event ? 'event-listener' : step.hook;
  return shape.hooks.findLast(
    (hook) => shape.type.sources![hook.key] === step.source && hook.kind === kind,
  );
}

function setterOf({ shape }: Bean, step: HookStep): JavaMethod | undefined {
  return [...shape.setters].find(([key]) => shape.type.sources![key] === step.source)?.[1];
}

/** Gives the step Spring's names and its place in the source. Undefined if the source has no such method. */
function traceStep(raw: Step, bean: Bean, asyncEnabled: boolean): Traced | undefined {
  const hook = raw.kind === 'hook' ? hookOf(bean, raw) : undefined;
  const isCall = raw.kind === 'hook' && raw.hook !== 'constructor-injection';
  const method = isCall ? (hook?.chain[0] ?? setterOf(bean, raw)) : bean.creator;
  if (!method) return undefined;
  const step: ExplainedStep = raw;
  Object.assign(step, { bean: bean.name, source: placeOf(method), remarks: remarksOn(bean, hook) });
  const isHandedOver = hook && asyncEnabled && !bean.outside && !isInitHook(hook) && isAsync(hook);
  if (isHandedOver || isInBackground(bean, hook)) step.thread = 'task';
  return { step, bean, hook };
}

/** A `@Bean` method replaces a class of its name, and so comes after it. */
function addById(byId: Map<string, Bean[]>, beans: Bean[]): void {
  for (const bean of beans) if (!bean.owner) append(byId, bean.id, bean);
  for (const bean of beans) if (bean.owner) append(byId, bean.id, bean);
}

/** The steps of the startup, without those of a bean that the source does not have. */
export function traceSteps(steps: Step[], contexts: Context[], asyncEnabled: boolean): Traced[] {
  const traced: Traced[] = [];
  const byId = new Map<string, Bean[]>();
  const waiting = [...contexts];
  for (const raw of steps) {
    if (raw.stage === 'shutdown' || raw.stage === 'failure' || raw.kind === 'error') break;
    if (raw.kind === 'event' && raw.event === 'ApplicationStartingEvent')
      addById(byId, waiting.shift()?.beans ?? []);
    if (!('bean' in raw)) {
      if (raw.kind !== 'thread') traced.push({ step: raw });
      continue;
    }
    const named = byId.get(raw.bean) ?? [];
    const bean =
      (raw.kind === 'hook' && named.findLast((each) => hookOf(each, raw))) || named.at(-1);
    if (!bean) continue;
    if (raw.kind === 'bean' && raw.state === 'failed') {
      const begun = traced.findLastIndex((each) => each.bean === bean && each.step.kind === 'bean');
      traced.splice(begun, 1);
      continue;
    }
    const found = traceStep(raw, bean, asyncEnabled);
    if (!found) continue;
    traced.push(found);
    if (found.hook && isCalledTwice(bean, found.hook))
      traced.push({ ...found, step: { ...found.step } });
  }
  return traced;
}
