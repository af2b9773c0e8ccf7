import { findAnnotation } from '../../java/source/annotations';
import type { JavaClass } from '../../java/source/model';
import { orderValue } from '../../java/spring/order';
import { append } from '../../java/memo';
import type { Application } from '../project/application';
import { listIn } from '../project/settings/properties';

/** AutoConfigurationSorter: by name, then by `@AutoConfigureOrder`, then by before and after. */
function inImportOrder(classes: JavaClass[]): JavaClass[] {
  const rank = (type: JavaClass): number =>
    orderValue(findAnnotation(type, type, 'AutoConfigureOrder')) || 0;
  const named = (type: JavaClass, relation: 'After' | 'Before'): JavaClass[] =>
    [
      findAnnotation(type, type, `AutoConfigure${relation}`)?.classes('value') ?? [],
      findAnnotation(type, type, 'AutoConfiguration')?.classes(relation.toLowerCase()) ?? [],
    ].flatMap((types) => types.flatMap(({ source }) => source ?? []));
  const sorted = classes.toSorted(
    (a, b) => rank(a) - rank(b) || (a.binaryName < b.binaryName ? -1 : 1),
  );
  const earlier = new Map<JavaClass, JavaClass[]>();
  for (const type of sorted) {
    for (const other of named(type, 'After')) append(earlier, type, other);
    for (const other of named(type, 'Before')) append(earlier, other, type);
  }
  const seen = new Set<JavaClass>();
  const visit = (type: JavaClass): JavaClass[] => {
    if (seen.has(type)) return [];
    seen.add(type);
    const first = earlier.has(type)
      ? sorted.filter((other) => earlier.get(type)!.includes(other))
      : [];
    return [...first.flatMap(visit), type];
  };
  return sorted.flatMap(visit);
}

/** AutoConfigurationImportSelector: those that the sources of a context import, and those that they exclude. */
export function autoConfigurationsOf(
  { autoConfigurations, settings }: Application,
  sources: JavaClass[],
): { imported: JavaClass[]; excluded: JavaClass[] } {
  const enabling = sources.flatMap(
    (type) =>
      findAnnotation(type, type, 'EnableAutoConfiguration') ??
      findAnnotation(type, type, 'SpringBootApplication') ??
      [],
  );
  if (!enabling.length) return { imported: [], excluded: [] };
  const names = new Set([
    ...listIn(settings.properties, 'spring.autoconfigure.exclude'),
    ...enabling.flatMap((each) => each.strings('excludeName')),
    ...enabling.flatMap((each) => each.classes('exclude').map(({ source }) => source?.binaryName)),
  ]);
  return {
    imported: inImportOrder(autoConfigurations.filter(({ binaryName }) => !names.has(binaryName))),
    excluded: autoConfigurations.filter(({ binaryName }) => names.has(binaryName)),
  };
}
