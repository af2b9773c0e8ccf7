import type { Environment } from '../environment/environment';
import type { Task } from '../process/task';
import type { Bean, Registration } from './bean';
import { Registry } from './registry';
import { Singletons } from './singletons';

/** Returning null keeps the bean from the rest of the chain. */
export interface BeanPostProcessor {
  /** Last, unless given. */
  rank?: number;
  /** Goes to the end of the chain once all are registered, as a MergedBeanDefinitionPostProcessor does. */
  isInternal?: boolean;
  before?(bean: Bean): Task<unknown>;
  after?(bean: Bean): Task<unknown> | void;
  /** Prepares a bean that a circular reference needs before it is finished. */
  early?(bean: Bean): void;
  /** What it will do when the bean is destroyed, if anything. */
  disposal?(bean: Bean): (() => Task | void) | false;
}

/** What injection, callbacks and the context need of the factory. */
export abstract class BeanFactory {
  readonly registry = new Registry();
  readonly singletons = new Singletons();
  readonly processors: BeanPostProcessor[] = [];
  parent?: BeanFactory;
  /** Boot's ApplicationArguments. */
  args?: object;
  priorityBeforeName?: boolean;
  /** True in plain Spring. Boot turns it off. */
  allowsCircularReferences = true;
  /** Whether `@Autowired` and `@PostConstruct` have their post-processors yet. */
  annotationsApply = false;
  /** Whether the definitions are final, as they are from the creation of singletons on. */
  frozen = false;

  constructor(
    public environment: Environment,
    readonly applicationContext: object,
  ) {}

  /** `byType` is whether the caller names the type it expects. */
  abstract get(name: string, reason?: string, byType?: boolean): Task<Bean>;

  /** The unfinished bean, if it may be handed out. */
  abstract earlyReference(name: string): Bean | undefined;

  *getAll(definitions: Registration[], reason: string, byType = true): Task<Bean[]> {
    const beans: Bean[] = [];
    for (const { name } of definitions) beans.push(yield* this.get(name, reason, byType));
    return beans;
  }
}
