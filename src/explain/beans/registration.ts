import { findAnnotation } from '../../java/source/annotations';
import type { JavaClass, JavaMethod } from '../../java/source/model';
import { proxiesBeanMethods } from '../../java/spring/components';
import { isA } from '../../runtime/beans/bean';
import type { BeanDefinition } from '../../runtime/beans/definitions';
import { BOOT_VERSIONS } from '../../runtime/versions';
import type { Application } from '../project/application';
import { blueprintOf, siblingCalls, type Bean } from './bean';
import { definitionOf } from './definition';
import type { Candidate, Discovered } from './discovery';
import { applyExcludeFilters } from './laziness';
import { namesOf, Presence } from './presence';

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

/** Gives beans their ids. Alternatives under conditions may share a name, which the runtime rejects. */
class Ids {
  readonly byName = new Map<string, string>();
  private readonly owners = new Map<string, Bean>();

  assign(bean: Bean, names: string[]): void {
    const { name, declared, creator, owner, scopedProxy } = bean;
    const first = scopedProxy ? `scopedTarget.${name}` : name;
    const rival = this.owners.get(first);
    // A @Bean method replaces a scanned class of its name and type, and the runtime sees to that.
    const replaces = rival?.declared.name === declared.name && !rival.owner !== !owner;
    bean.id = rival && !replaces ? `${name} (of ${creator.owner.name})` : first;
    for (let count = 2; bean.id !== first && this.owners.has(bean.id); count++)
      bean.id = `${name} (${count} of ${creator.owner.name})`;
    if (!replaces) this.owners.set(bean.id, bean);
    for (const each of names) if (!this.byName.has(each)) this.byName.set(each, bean.id);
  }
}

function beansOf(
  candidates: Candidate[],
  presence: Presence,
  ids: Ids,
  { boot }: Application,
): Map<Candidate, Bean> {
  const beans = new Map<Candidate, Bean>();
  const methods = new Set<string>();
  for (const candidate of candidates) {
    const { declaration, routes } = candidate;
    if (presence.of(candidate) === false) continue;
    const owner = routes[0].kind === 'method' ? beans.get(routes[0].from!) : undefined;
    // Overloads of a @Bean method make one bean.
    if (owner && methods.size === methods.add(`${owner.id} ${declaration.name}`).size) continue;
    const blueprint = blueprintOf(declaration, BOOT_VERSIONS[boot].javaxAnnotations);
    const names = namesOf(candidate, presence.openRoutes(candidate));
    const bean = {
      ...blueprint,
      name: names[0],
      id: names[0],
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
  return beans.flatMap((bean) => {
    const names = bean.settings.dependsOn ?? [];
    bean.dependsOn.push(...names.flatMap((name) => ids.get(name) ?? []));
    return names.filter((name) => !ids.has(name));
  });
}

/** Links the definitions of beans as their candidates are linked. */
class Definitions {
  readonly failedCalls: Error[] = [];
  private readonly byCandidate = new Map<Candidate, BeanDefinition>();
  private readonly placedProperties = new Set<Candidate>();
  private readonly hasOneCacheManager: boolean;

  constructor(
    private readonly beans: Map<Candidate, Bean>,
    private readonly application: Application,
  ) {
    const managers = [...beans.values()].filter(({ declared }) => isA(declared, 'CacheManager'));
    this.hasOneCacheManager = managers.length === 1;
  }

  ofClass = (candidate: Candidate): BeanDefinition[] => {
    const bean = this.beans.get(candidate);
    if (!bean || this.byCandidate.has(candidate))
      return bean ? [this.byCandidate.get(candidate)!] : [];
    const type = candidate.declaration as JavaClass;
    const definition = definitionOf(bean, this.application);
    this.byCandidate.set(candidate, definition);
    definition.proxyBeanMethods = proxiesBeanMethods(type);
    // Spring asks for the cache manager even if it is lazy. Without one in the source, it is Boot's.
    if (this.hasOneCacheManager && findAnnotation(type, type, 'EnableCaching'))
      definition.enables = ['caching'];
    definition.imports = candidate.imports.flatMap(this.ofClass);
    definition.beans = candidate.members.flatMap((member) =>
      'owner' in member.declaration ? this.ofMethod(member, definition) : this.ofProperties(member),
    );
    return [definition];
  };

  private ofMethod(candidate: Candidate, owner: BeanDefinition): BeanDefinition[] {
    const bean = this.beans.get(candidate);
    if (!bean) return [];
    const definition = definitionOf(bean, this.application);
    const create: BeanDefinition['create'] = (args, target) => {
      // Where the class is a @Configuration, the runtime has given the target these methods.
      for (const called of owner.beans!.length > 1 ? siblingCalls(bean.creator) : []) {
        if (!owner.beans!.some(({ factory }) => factory?.method === called)) continue;
        try {
          Reflect.get(target ?? {}, called)?.();
        } catch (error) {
          this.failedCalls.push(error as Error);
        }
      }
      return definition.create(args);
    };
    return [{ ...definition, create }];
  }

  /** Such a class is registered once, after its owner's `@Bean` methods, and needs no other bean. */
  private ofProperties(candidate: Candidate): BeanDefinition[] {
    const bean = this.beans.get(candidate);
    const isOnlyEnabled = candidate.routes.every(({ kind }) => kind === 'properties');
    if (!bean || !isOnlyEnabled || this.placedProperties.has(candidate)) return [];
    this.placedProperties.add(candidate);
    const factory = { method: 'constructor', static: true };
    return [{ ...definitionOf(bean, this.application), parameters: [], factory }];
  }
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
  const definitions = new Definitions(byCandidate, application);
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
