import { append } from '../../java/memo';
import { placeOf } from '../../java/source/model';
import { isRunner } from '../../java/spring/hooks';
import { isOfType, type Bean } from '../beans/bean';
import type { Traced } from '../order/steps';
import type { Timeline } from '../reach/timeline';
import type { Finding } from '../report';
import { listed } from '../wording';
import { finding } from './finding';

export function unspecifiedOrder({ prediction: { traced } }: Timeline): Finding[] {
  const groups = new Map<number, Traced[]>();
  for (const each of traced) {
    const { step, hook } = each;
    if (hook && isRunner(hook) && step.tie && !step.remarks?.includes('order unknown'))
      append(groups, step.tie.group, each);
  }
  return [...groups.values()].flatMap((group) => {
    const beans = [...new Set(group.map(({ bean }) => bean!))];
    if (beans.length < 2) return [];
    const isOrdered = (bean: Bean): boolean =>
      (bean.settings.factory?.order ?? bean.shape.type.order) !== undefined ||
      isOfType(bean, 'Ordered');
    const same = beans.every(isOrdered);
    return finding('unspecified-order', placeOf(group[0].hook!.chain[0]), {
      severity: 'note',
      message: `The runners ${listed(beans.map(({ name }) => name))} have ${same ? 'the same order value' : 'no order between them'}, so Spring may call them in any order.`,
      fix: 'If one relies on another, give each its own @Order value.',
    });
  });
}
