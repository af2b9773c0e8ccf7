import { run } from '../process/run';
import type { Task } from '../process/task';
import type { BeanState, Call } from '../trace';
import type { BeanClass, BeanDefinition, Dependency } from './definitions';

/** A definition that a context has accepted. */
export interface Registration extends BeanDefinition {
  /** The bean that declares this `@Bean` method. */
  owner?: string;
  /** One of Spring's own beans, which leave no steps and whose hooks may return a task. */
  infrastructure?: boolean;
  position?: number;
  /** The dependencies that an earlier instance was given. */
  injected?: Set<Dependency>;
}

/** One instance of a definition. */
export interface Bean extends Registration {
  /** The object as it was constructed. */
  target: object;
  /** What others are given: the target, or a proxy once post-processors have had it. */
  exposed: object;
  /** False if it was created before the post-processors for `@Autowired` and `@PostConstruct`. */
  annotationsApply?: boolean;
  /** Set by the proxy that hands `@Async` methods to another thread. */
  submit?(invocation: Invocation): Task<unknown>;
  /** What is left to do at destruction. Absent if there never was anything. */
  disposal?: (() => Task | void)[];
}

export type Invocation = Omit<Call, 'bean'> & { args?: unknown[]; reason?: string };

export function objectBean(name: string, target: object, type: Partial<BeanClass>): Bean {
  return { name, type: { name, ...type }, create: () => target, target, exposed: target };
}

/** Defines one of Spring's own beans. */
export function ownBean(name: string, target: object, type: Partial<BeanClass>): Bean {
  return { ...objectBean(name, target, type), quiet: true, infrastructure: true };
}

export function report(definition: Registration, state: BeanState, reason?: string): void {
  if (definition.infrastructure) return;
  run.record({ kind: 'bean', bean: definition.name, state }, { reason });
}

export function isA(type: BeanClass, name: string): boolean {
  return type.name === name || !!type.supertypes?.includes(name);
}
