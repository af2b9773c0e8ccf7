import type { Environment } from '../environment/environment';
import type { Task } from '../process/task';
import type { Source } from '../trace';

/** Types are names. Spring's own types go by their simple names, such as `CommandLineRunner`. */
export interface Dependency {
  type: string;
  /** The field or parameter name, which settles a choice between several beans. */
  name?: string;
  qualifier?: string;
  /** As `@Resource`: the bean of this name, if there is one, goes before any choice by type. */
  resource?: string;
  /**
   * `list`: every match, sorted. `map`: every match by its name, as registered. `provider`: an
   * ObjectProvider. `lazy`: resolved on first use.
   */
  as?: 'list' | 'map' | 'provider' | 'lazy';
  optional?: boolean;
  /** A setter is called even if nothing is found for this parameter. */
  nullable?: boolean;
  /** The expression of `@Value`, which is injected in place of a bean. */
  value?: string;
  /** What a `lazy` dependency's proxy inherits from. */
  prototype?: object;
  /** Turns what was resolved into the type that the injection point declares. */
  convert?(resolved: unknown, lookup: BeanLookup): unknown;
}

/** Finds further beans for the same injection point. */
export interface BeanLookup {
  candidates(dependency: Dependency): BeanDefinition[];
  get(name: string, reason: string): Task<{ exposed: object }>;
}

export interface LifecycleMethod {
  method: string;
  /** Marked with the annotation from `javax.annotation`. */
  javax?: boolean;
}

/** What one class of a hierarchy declares itself. */
export interface DeclaredMembers {
  fields?: { field: string; dependency: Dependency }[];
  setters?: { method: string; parameters: Dependency[] }[];
  postConstruct?: LifecycleMethod[];
  preDestroy?: LifecycleMethod[];
}

export interface ScheduledMethod {
  method: string;
  initialDelay?: number;
  fixedDelay?: number;
  fixedRate?: number;
}

/** The caches of one context. They store nothing until its singletons are made. */
export interface Caches {
  areReady: boolean;
}

/** What a proxy does around a method. `call` goes on to the bean. */
export type Advice = (call: () => unknown, args: unknown[], caches: Caches) => Task<unknown>;

/** What Spring learns about a class by reflection. */
export interface BeanClass {
  name: string;
  /** Every superclass and interface, however indirect. */
  supertypes?: string[];
  /** Superclass first. */
  hierarchy?: DeclaredMembers[];
  /** `@Order` on the class. `Ordered` beans are asked for `getOrder()` instead. */
  order?: number;
  /** `@Priority` on the class. Of several beans that fit, the lowest number is injected. */
  priority?: number;
  /** The `E` of `ApplicationListener<E>`. */
  listensTo?: string;
  eventListeners?: { method: string; events: string[]; order?: number }[];
  scheduled?: ScheduledMethod[];
  routes?: { method: string; path: string }[];
  async?: string[];
  cacheable?: string[];
  /** By method, in place of the runtime's own cache, which tells arguments apart by their JSON. */
  caching?: Record<string, Advice>;
  transactional?: Record<string, Advice>;
  /** Present if the class has its own `stop(Runnable)`. Makes the argument for it. */
  asRunnable?(callback: () => void): unknown;
  /** Hooks that a library implements. They leave no step. */
  libraryMethods?: string[];
  /** By method name, with `constructor` for the constructor. */
  sources?: Record<string, Source | undefined>;
}

export type Feature = 'async' | 'scheduling' | 'caching' | 'transactions';

/** A component class, or a `@Bean` method of one. */
export interface BeanDefinition {
  name: string;
  /** The class, or the declared return type of a `@Bean` method. */
  type: BeanClass;
  /** Makes the object whose methods the hooks call. `owner` declares the `@Bean` method. */
  create(args: unknown[], owner?: object): object;
  /** The class of what a `@Bean` method returned, where that says more than `type`. */
  actualType?(instance: object): BeanClass;
  parameters?: Dependency[];
  scope?: 'singleton' | 'prototype';
  lazy?: boolean;
  primary?: boolean;
  fallback?: boolean;
  /** `never` for `autowireCandidate = false`, and `qualified` for `defaultCandidate = false`. */
  candidate?: 'never' | 'qualified';
  qualifier?: string;
  dependsOn?: string[];
  /** `@Profile` expressions, of which one must match. */
  profiles?: string[];
  /** As `@ConditionalOnProperty`: false leaves the definition out. */
  condition?(environment: Environment): boolean;
  initMethod?: string;
  /** Empty for none. A `@Bean` method that leaves it out gets `close` or `shutdown`. */
  destroyMethod?: string;
  /** Present on a `@Bean` method. */
  factory?: { method: string; static?: boolean; order?: number; source?: Source };
  /** The `@Bean` methods of this class, in declaration order. */
  beans?: BeanDefinition[];
  /** As in a `@Configuration` class, a call to a `@Bean` method gives the container's bean. */
  proxyBeanMethods?: boolean;
  imports?: BeanDefinition[];

  /** A scan takes one package in one classpath root at a time. Lower passes come first. */
  scanPass?: number;
  enables?: Feature[];
  /** Leaves the constructor out of the trace, as for the `@SpringBootApplication` class. */
  quiet?: boolean;
}
