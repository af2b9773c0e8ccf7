// The beans that spring.main.lazy-initialization passes over.
import { classLiteral } from '../../java/source/annotations';
import { placeOf } from '../../java/source/model';
import { asCall, descendants } from '../../java/source/syntax';
import { hasScheduledMethod } from '../../java/spring/components';
import { isA } from '../../runtime/beans/bean';
import { at } from '../wording';
import { isOfType, type Bean } from './bean';

/** The keys of the types that a filter names. Undefined unless it is made with `forBeanTypes`. */
function excludedBy({ owner, creator }: Bean): string[] | undefined {
  const calls = owner && creator.body ? descendants(creator.body.syntax).map(asCall) : [];
  return calls
    .find((call) => call?.name === 'forBeanTypes')
    ?.args.flatMap((syntax) => classLiteral({ syntax, scope: creator.owner })?.key ?? []);
}

/** Makes eager what a LazyInitializationExcludeFilter names. Gives a sentence on each that cannot be read. */
export function applyExcludeFilters(beans: Bean[]): string[] {
  const filters = beans.filter((bean) => isOfType(bean, 'LazyInitializationExcludeFilter'));
  const excluded = filters.flatMap((filter) => excludedBy(filter) ?? []);
  for (const bean of beans) {
    // Boot has a filter of its own for @Scheduled.
    const isExcluded = hasScheduledMethod(bean) || excluded.some((key) => isA(bean.declared, key));
    const lazy = bean.settings.lazy ?? bean.owner?.settings.lazy ?? false;
    // Spring starts a background bean whether it is lazy or not.
    if (bean.background) bean.settings = { ...bean.settings, lazy: false };
    else if (isExcluded) bean.settings = { ...bean.settings, lazy };
  }
  return filters
    .filter((filter) => !excludedBy(filter))
    .map(
      ({ creator }) =>
        `Which beans the filter keeps eager (${at(placeOf(creator))}) cannot be read from the source.`,
    );
}
