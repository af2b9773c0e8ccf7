import { findAnnotation } from '../../java/source/annotations';
import type { JavaClass } from '../../java/source/model';
import { proxiesBeanMethods } from '../../java/spring/components';
import { isA } from '../../runtime/beans/bean';
import type { BeanDefinition } from '../../runtime/beans/definitions';
import type { Application } from '../project/application';
import type { Bean } from './bean';
import { definitionOf } from './definition';
import type { Candidate } from './discovery';
import { siblingCalls } from './sibling-calls';

/** Links the definitions of beans as their candidates are linked. */
export class LinkedDefinitions {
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
    if (!bean) return [];
    const known = this.byCandidate.get(candidate);
    if (known) return [known];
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
