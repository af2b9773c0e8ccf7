import { findAnnotation, findOnAny, type Present } from '../../java/source/annotations';
import type { JavaMethod } from '../../java/source/model';
import { methodWithoutParameters, sourceAncestors } from '../../java/source/types';
import { beanAttributes } from '../../java/spring/bean-settings';
import { isOfType, type Bean } from '../beans/bean';

// The methods that Spring calls outside the steps of the startup.

export function methodsOf({ type: { source } }: Bean): JavaMethod[] {
  const classes = source ? sourceAncestors(source) : [];
  return classes.length === 1 ? classes[0].methods : classes.flatMap(({ methods }) => methods);
}

function destroyMethodNames({ owner, creator }: Bean): string[] {
  if (!owner) return [];
  const { destroyMethod } = beanAttributes(creator);
  return destroyMethod === undefined ? ['close', 'shutdown'] : [destroyMethod];
}

/** What Spring calls when it destroys the bean, as it also does after a failed start. */
function destroyCallbacks(bean: Bean): JavaMethod[] {
  const { source } = bean.type;
  if (!source || bean.outside || bean.scope === 'prototype') return [];
  const names = [
    ...(isOfType(bean, 'DisposableBean') ? ['destroy'] : []),
    ...(isOfType(bean, 'AutoCloseable') || isOfType(bean, 'Closeable') ? ['close'] : []),
    ...destroyMethodNames(bean),
  ];
  return [
    ...methodsOf(bean).filter((method) => findOnAny([method], 'PreDestroy')),
    ...names.flatMap((name) => methodWithoutParameters(source, name) ?? []),
  ];
}

/** All that Spring calls on the bean when a running context closes. */
export function shutdownCallbacks(bean: Bean): JavaMethod[] {
  const stops = isOfType(bean, 'Lifecycle') ? methodsOf(bean) : [];
  const listeners = bean.shape.hooks.filter(({ events }) => events?.includes('ContextClosedEvent'));
  return [
    ...listeners.map(({ chain }) => chain[0]),
    ...stops.filter(({ name }) => name === 'stop'),
    ...destroyCallbacks(bean),
  ];
}

export function scheduledMethods(bean: Bean): { method: JavaMethod; schedule: Present }[] {
  const scheduled: { method: JavaMethod; schedule: Present }[] = [];
  for (const method of methodsOf(bean)) {
    const schedule = findAnnotation(method, method.owner, 'Scheduled');
    if (schedule) scheduled.push({ method, schedule });
  }
  return scheduled;
}
