import type { BeanFactory } from '../beans/bean-factory';
import type { BeanDefinition, Caches } from '../beans/definitions';
import { BeansException } from '../beans/exceptions';
import { sortByRank } from '../beans/order';
import { cacheInterceptor } from './auto-proxy';

/** The classes that a context is made from. */
export interface ContextClasses {
  /** The classes handed to SpringApplication, registered in this order. */
  sources?: BeanDefinition[];
  /** What the first source's component scan finds, in any order. Sorted by `type.name`. */
  scanned?: BeanDefinition[];
  /** Beans that Boot adds last, each unless the application has one of its type. */
  autoConfigured?: BeanDefinition[];
}

/** A scan meets class files in the order of their paths, so `A$B.class` precedes `A.class`. */
function inScanOrder(classes: BeanDefinition[]): BeanDefinition[] {
  const path = ({ type }: BeanDefinition): string => `${type.name.replaceAll('.', '/')}.class`;
  return classes
    .map((definition) => ({ definition, path: path(definition), pass: definition.scanPass ?? 0 }))
    .sort((a, b) => a.pass - b.pass || (a.path < b.path ? -1 : 1))
    .map(({ definition }) => definition);
}

/** ConfigurationClassPostProcessor#processConfigBeanDefinitions */
export function registerClasses(
  factory: BeanFactory,
  classes: ContextClasses,
  caches: Caches,
): void {
  const { sources = [], scanned = [] } = classes;
  const { registry, environment } = factory;
  const isActive = ({ profiles, condition }: BeanDefinition): boolean =>
    (!profiles || environment.matchesProfiles(...profiles)) && (condition?.(environment) ?? true);
  /** By class name, an importer after what it imports. */
  const parsed = new Map<string, { definition: BeanDefinition; imported: boolean }>();
  const seen = new Set<string>();

  function parse(definition: BeanDefinition, imported: boolean): void {
    const className = definition.type.name;
    if (!isActive(definition) || (imported && seen.has(className))) return;
    // A scanned class that was imported first moves to its place in the scan.
    parsed.delete(className);
    seen.add(className);

    if (definition === sources[0]) scan();
    for (const feature of definition.enables ?? []) registry.enabled.add(feature);
    if (definition.enables?.includes('caching')) parse(cacheInterceptor(factory, caches), true);
    for (const each of definition.imports ?? []) parse(each, true);
    parsed.set(className, { definition, imported });
  }

  function scan(): void {
    const given = new Set(sources.map(({ type }) => type.name));
    const found = inScanOrder(
      scanned.filter((each) => isActive(each) && !given.has(each.type.name)),
    );
    for (const definition of found) {
      if (registry.definitions.has(definition.name)) {
        const problem = `Two scanned classes are named ${definition.name}`;
        const conflict = new BeansException('ConflictingBeanDefinitionException', problem);
        throw new BeansException('BeanDefinitionStoreException', 'The scan failed', conflict);
      }
      registry.add(definition);
    }
    for (const definition of found) parse(definition, false);
  }

  for (const source of sources.filter(isActive)) registry.add(source);
  for (const source of sortByRank(sources, ({ type }) => type.order)) parse(source, false);

  for (const { definition: owner, imported } of parsed.values()) {
    if (imported) registry.add(owner);
    for (const bean of owner.beans?.filter(isActive) ?? []) {
      const rival = registry.definitions.get(bean.name);
      if (rival?.owner === owner.name) continue;
      const replacesScanned = !rival?.factory && rival?.type.name === bean.type.name;
      if (replacesScanned) registry.definitions.delete(bean.name);
      registry.add({ ...bean, lazy: bean.lazy ?? owner.lazy, owner: owner.name });
    }
  }
  for (const definition of classes.autoConfigured ?? []) {
    for (const feature of definition.enables ?? []) registry.enabled.add(feature);
    if (!registry.ofType(definition.type.name).length) registry.add(definition);
  }
}
