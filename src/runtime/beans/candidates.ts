import type { Registration } from './bean';
import type { BeanFactory } from './bean-factory';
import type { Dependency } from './definitions';
import { NoUniqueBean } from './exceptions';
import { groupByRank } from './order';

export interface Request {
  factory: BeanFactory;
  /** The bean that asks, if it is one. */
  user?: Registration;
  /** Collects the beans that were handed over. */
  used?: Registration[];
  /** A constructor or `@Bean` method accepts an empty list. */
  creating?: boolean;
  /** Leaves out the beans of parent contexts. */
  isLocal?: boolean;
}

export function wantsAll({ as }: Partial<Dependency>): boolean {
  return as === 'list' || as === 'map';
}

/** DefaultListableBeanFactory#findAutowireCandidates: a bean gets itself only as a last resort. */
export function candidates(
  { factory, user, isLocal }: Request,
  dependency: Dependency,
): Registration[] {
  const { type, qualifier, resource } = dependency;
  const named = resource && factory.registry.definitions.get(resource);
  if (named) return [named];
  const all = (isLocal ? factory.registry.ofType(type) : visible(factory, type)).filter((each) =>
    qualifier
      ? each.candidate !== 'never' && (each.name === qualifier || each.qualifier === qualifier)
      : !each.candidate,
  );
  const notItself = all.filter(({ name }) => name !== user?.name);
  const others = notItself.filter(
    (each) => !user || each.owner !== user.name || each.factory?.static,
  );
  return others.length ? others : wantsAll(dependency) ? notItself : all;
}

/** The beans of a type, with those of parent factories. */
export function visible({ registry, parent }: BeanFactory, type: string): Registration[] {
  const inherited = parent ? visible(parent, type) : [];
  const unshadowed = inherited.filter(({ name }) => !registry.definitions.has(name));
  return [...registry.ofType(type), ...unshadowed];
}

/** DefaultListableBeanFactory#determineAutowireCandidate */
export function choose(
  factory: BeanFactory,
  found: Registration[],
  { type, name }: Dependency,
): Registration {
  const marked = found.filter((each) => each.primary);
  const local = marked.filter((each) => factory.registry.definitions.has(each.name));
  const regular = found.filter((each) => !each.fallback);
  const named = found.filter((each) => each.name === name);
  const [highest] = groupByRank(
    found.filter((each) => each.type.priority !== undefined),
    (each) => each.type.priority,
  );
  const last = factory.priorityBeforeName ? [highest, named] : [named, highest];
  const preferred = [local, marked, regular.length === 1 ? regular : [], ...last];
  const left = preferred.find((group) => group?.length) ?? found;
  if (left.length === 1) return left[0];
  throw new NoUniqueBean(
    type,
    left.map((each) => each.name),
  );
}
