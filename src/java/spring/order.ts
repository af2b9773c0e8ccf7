import { Ordered } from '../../runtime/beans/order';
import type { Present } from '../source/annotations';

/** Undefined without the annotation, and NaN if its value cannot be evaluated. */
export function orderValue(annotation?: Present): number | undefined {
  if (!annotation) return undefined;
  if (!annotation.attribute('value')) return Ordered.LOWEST_PRECEDENCE;
  const value = annotation.constant('value');
  return typeof value === 'number' ? value : NaN;
}
