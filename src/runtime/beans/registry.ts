import { LIMITS, run } from '../process/run';
import type { Registration } from './bean';
import type { BeanClass, Dependency, Feature } from './definitions';
import { BeansException } from './exceptions';
import { link, type Links } from './links';

/** A context's definitions, in the order of registration, which is the order of creation. */
export class Registry {
  readonly definitions = new Map<string, Registration>();
  /** What the definitions switch on, as with `@EnableAsync`. */
  readonly enabled = new Set<Feature>();
  readonly #byType: Links<Registration> = new Map();
  #added = 0;

  add(given: Registration): void {
    const { name } = given;
    if (this.definitions.has(name)) {
      throw new BeansException('BeanDefinitionOverrideException', `Two beans are named ${name}`);
    }
    if (this.definitions.size >= LIMITS.beans) {
      run.refuse(`The application has more than ${LIMITS.beans} beans.`);
    }
    const definition = { ...given, position: this.#added++, injected: new Set<Dependency>() };
    this.definitions.set(name, definition);
    this.setType(definition, given.type);
  }

  /** Once a `@Bean` method has returned, the bean is found by its real class too. */
  setType(definition: Registration, type: BeanClass): void {
    definition.type = type;
    const { name, supertypes = [] } = type;
    for (const each of [name, ...supertypes]) link(this.#byType, each, definition);
  }

  ofType(...types: string[]): Registration[] {
    return [...new Set(types.flatMap((type) => [...(this.#byType.get(type) ?? [])]))]
      .filter((each) => this.definitions.get(each.name) === each)
      .sort((a, b) => a.position! - b.position!);
  }
}
