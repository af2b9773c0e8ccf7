import { memo } from '../../java/memo';
import { findAnnotation } from '../../java/source/annotations';
import { simpleName } from '../../java/source/names';
import { keysOf } from '../../java/spring/hooks';
import { UNDERSTOOD } from '../../java/spring/spring-types';
import type { Bean } from '../beans/bean';
import type { Prediction } from '../order/prediction';
import type { Application } from '../project/application';
import { injectionPointsOf } from '../reach/bean-graph';

/** The class literals and names that a lookup may be given, wherever they are written. */
function lookupsIn({ classpath }: Application): Set<string> {
  const texts = [...new Set(classpath.flat().map(({ file }) => file.text))];
  const lookingUp = texts.filter((text) => text.includes('getBean') || text.includes('@Lookup'));
  const matches = (among: string[], pattern: RegExp): string[] =>
    among.flatMap((text) => [...text.matchAll(pattern)].map(([, name]) => name));
  return new Set([
    ...matches(lookingUp.length ? texts : [], /\.class\b(?<=(\w+)\.class)/g),
    ...matches(lookingUp, /"(\w+)"/g),
    ...matches(lookingUp, /@Lookup\b[^;{]*?(\w+)\s+\w+\(/g),
  ]);
}

/** What can ask for a bean after startup. */
const demand = memo(({ beans, application }: Prediction) => ({
  types: new Set(beans.flatMap(injectionPointsOf).map(({ wanted }) => wanted.key)),
  lookups: lookupsIn(application),
  owners: new Set(beans.map(({ owner }) => owner)),
  // A class that is no bean here may be one in a test, or in another application.
  fieldTypes: new Set(
    application.classpath
      .flat()
      .flatMap(({ fields }) =>
        fields.flatMap(({ type, annotations }) => (annotations.length ? type : [])),
      ),
  ),
}));

/** Whether anything may ask for a bean that startup does not create. */
export function mayBeUsedLater(bean: Bean, prediction: Prediction): boolean {
  const { types, lookups, owners, fieldTypes } = demand(prediction);
  const { source } = bean.type;
  const keys = [...keysOf(bean.type), bean.declared.name].filter((key) => !UNDERSTOOD.test(key));
  return (
    keys.some((key) => types.has(key) || !key.startsWith('.') || lookups.has(simpleName(key))) ||
    lookups.has(bean.name) ||
    owners.has(bean) ||
    (!!source && fieldTypes.has(source.name)) ||
    bean.shape.hooks.some(({ events }) => events) ||
    (!!source && !!findAnnotation(source, source, 'Controller', 'RestController'))
  );
}
