import type { ScheduledMethod } from '../../../runtime/beans/definitions';
import { findAnnotation } from '../../source/annotations';
import type { JavaMethod } from '../../source/model';
import { enumAttribute } from '../../spring/attributes';
import { refuse } from '../problem';
import { attributeValue } from './attributes';
import { whereIs } from './declarations';
import type { ReflectedClass } from './reflected-class';

const MILLIS: Record<string, number> = {
  NANOSECONDS: 1e-6,
  MICROSECONDS: 1e-3,
  MILLISECONDS: 1,
  SECONDS: 1e3,
  MINUTES: 6e4,
  HOURS: 36e5,
  DAYS: 864e5,
};

export function scheduledMethod(method: JavaMethod, reflected: ReflectedClass): ScheduledMethod {
  const where = whereIs(method);
  const annotation = findAnnotation(method, method.owner, 'Scheduled')!;
  const unit =
    MILLIS[enumAttribute(annotation, 'timeUnit') ?? 'MILLISECONDS'] ??
    refuse(where, 'This timeUnit');
  const [initialDelay, fixedDelay, fixedRate] = ['initialDelay', 'fixedDelay', 'fixedRate'].map(
    (name) => {
      const value = attributeValue(annotation, where, name);
      return value === undefined ? undefined : Number(value) * unit;
    },
  );
  const periods = [fixedDelay, fixedRate].filter((each) => each !== undefined);
  if (
    periods.length > 1 ||
    initialDelay! < 0 ||
    periods.some((each) => each <= 0) ||
    (!periods.length && initialDelay === undefined)
  )
    refuse(where, '@Scheduled without exactly one positive period');
  return { method: reflected.callback(method, 'Scheduled'), initialDelay, fixedDelay, fixedRate };
}
