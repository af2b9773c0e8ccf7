import { memo } from '../../java/memo';
import { findAnnotation } from '../../java/source/annotations';
import type { JavaClass, JavaMethod } from '../../java/source/model';
import type { BeanDefinition } from '../../runtime/beans/definitions';
import { BOOT_VERSIONS } from '../../runtime/versions';
import type { Application } from '../project/application';
import type { Bean } from './bean';
import { blueprintOf } from './blueprint';
import type { Candidate, Discovered } from './discovery';
import { Ids } from './ids';
import { applyExcludeFilters } from './laziness';
import { LinkedDefinitions } from './linked-definitions';
import { namesOf, Presence } from './presence';
import { extraRefreshable } from './refresh-scope';

/** The beans of one context, and their definitions. */
export interface Registered {
  beans: Bean[];
  sources: BeanDefinition[];
  scanned: BeanDefinition[];
  automatic: BeanDefinition[];
  /** The classes and `@Bean` methods that a profile or a condition leaves out, with the reason. */
  inactive: Map<JavaClass | JavaMethod, string>;
  /** By each name that the source can use for a bean, its id. */
  ids: Map<string, string>;
  /** The names in `@DependsOn` that no bean of the source has. */
  unknownNames: string[];
  /** Code that registers beans in a way that is not followed. */
  unclear: string[];
  /** What went wrong when one `@Bean` method called another. */
  failedCalls: Error[];
}

function beansOf(
  candidates: Candidate[],
  presence: Presence,
  ids: Ids,
  application: Application,
): Map<Candidate, Bean> {
  const beans = new Map<Candidate, Bean>();
  const methodNamesOf = memo<Bean, Set<string>>(() => new Set());
  for (const candidate of candidates) {
    const { declaration, routes } = candidate;
    if (presence.of(candidate) === false) continue;
    const owner = routes[0].kind === 'method' ? beans.get(routes[0].from!) : undefined;
    // Overloads of a @Bean method make one bean.
    if (owner && methodNamesOf(owner).has(declaration.name)) continue;
    if (owner) methodNamesOf(owner).add(declaration.name);
    const blueprint = blueprintOf(declaration, BOOT_VERSIONS[application.boot].javaxAnnotations);
    const names = namesOf(candidate, presence.openRoutes(candidate));
    // The names come first: V8 gives an object that begins with a spread a hidden class of its own.
    const bean = {
      name: names[0],
      id: names[0],
      ...blueprint,
      ...extraRefreshable(blueprint, names[0], application),
      owner,
      conditional: !presence.of(candidate),
      parameters: [...blueprint.parameters],
      dependsOn: [],
    };
    ids.assign(bean, names);
    beans.set(candidate, bean);
  }
  return beans;
}

/** Gives each bean the ids for its `@DependsOn`, and returns the names that have none. */
function resolveDependsOn(beans: Bean[], ids: Map<string, string>): string[] {
  // The name of a scoped bean is that of its proxy, and making a proxy makes nothing else.
  const proxied = new Set(beans.flatMap(({ id, scopedProxy }) => (scopedProxy ? id : [])));
  return beans.flatMap((bean) => {
    const names = bean.settings.dependsOn ?? [];
    const found = names.flatMap((name) => ids.get(name) ?? []);
    bean.dependsOn.push(...found.filter((id) => !proxied.has(id)));
    return names.filter((name) => !ids.has(name));
  });
}

function inactiveOf(
  { candidates, excluded }: Discovered,
  presence: Presence,
): Registered['inactive'] {
  const inactive: Registered['inactive'] = new Map();
  for (const type of excluded)
    inactive.set(type, 'The application excludes this auto-configuration.');
  for (const each of candidates)
    if (presence.of(each) === false) inactive.set(each.declaration, presence.whyAbsent(each));
  return inactive;
}

/** Makes beans of the candidates whose conditions may hold. `parentIds` are those of the parent context. */
export function register(
  discovered: Discovered,
  application: Application,
  parentIds = new Map<string, string>(),
): Registered {
  const presence = new Presence(discovered.candidates, application);
  const ids = new Ids();
  const byCandidate = beansOf(discovered.candidates, presence, ids, application);
  const [candidates, beans] = [[...byCandidate.keys()], [...byCandidate.values()]];
  const idsByName = new Map([...parentIds, ...ids.byName]);
  const unknownNames = resolveDependsOn(beans, idsByName);
  const unreadFilters = application.lazy ? applyExcludeFilters(beans) : [];
  const definitions = new LinkedDefinitions(byCandidate, application);
  return {
    beans,
    sources: discovered.sources.flatMap((candidate) => {
      const type = candidate.declaration as JavaClass;
      const quiet = !!findAnnotation(type, type, 'SpringBootApplication');
      return definitions.ofClass(candidate).map((definition) => ({ ...definition, quiet }));
    }),
    scanned: candidates.flatMap((candidate) => {
      const { scanPass } = presence.openRoutes(candidate).find(({ kind }) => kind === 'scan') ?? {};
      return scanPass === undefined
        ? []
        : Object.assign(definitions.ofClass(candidate)[0], { scanPass });
    }),
    automatic: discovered.autoConfigurations.flatMap(definitions.ofClass),
    inactive: inactiveOf(discovered, presence),
    ids: idsByName,
    unknownNames,
    unclear: [...candidates.flatMap(({ unclear }) => unclear), ...unreadFilters],
    failedCalls: definitions.failedCalls,
  };
}
