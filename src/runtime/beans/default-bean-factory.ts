import { SpringException } from '../process/exceptions';
import { run } from '../process/run';
import { complete, handOver, nested, wrapFailure, type Task } from '../process/task';
import { report, type Bean, type Registration } from './bean';
import { BeanFactory } from './bean-factory';
import { disposalOf, initialise } from './callbacks';
import { inject } from './dependencies';
import { BeanCreationException, BeanCycle, BeansException, NoSuchBean } from './exceptions';
import { sourceOf, traceCall } from './invocation';

const IN_CREATION = 'BeanCurrentlyInCreation';

/** Creates beans on demand, depth first. Nothing is sorted in advance. */
export class DefaultBeanFactory extends BeanFactory {
  /** The dependency path, outermost first. `bean` is set if it may be handed out unfinished. */
  readonly #creating = new Map<string, { thread: object; bean?: Bean; handedOut?: Bean }>();

  /** AbstractBeanFactory#doGetBean */
  *get(name: string, reason?: string, byType = false): Task<Bean> {
    const { singletons, registry, parent } = this;
    const known = singletons.finished.get(name) ?? this.earlyReference(name);
    if (known) return known;
    const definition = registry.definitions.get(name);
    if (!definition && parent) return yield* parent.get(name, reason, byType);
    if (!definition) throw new NoSuchBean({ name });
    const singleton = definition.scope !== 'prototype';

    if (!singleton) this.#rejectCycle(name);
    for (const other of definition.dependsOn ?? []) yield* this.#createFirst(other, name, byType);
    if (singletons.finished.has(name)) return singletons.finished.get(name)!;
    if (singleton && singletons.state === 'destroying') {
      const problem = 'the context is destroying its beans';
      throw new BeanCreationException(name, problem, undefined, 'BeanCreationNotAllowed');
    }
    this.#rejectCycle(name);

    report(definition, 'creating', reason);
    this.#creating.set(name, { thread: run.thread });
    try {
      const bean = yield* nested(this.#create(definition));
      report(definition, 'ready');
      return bean;
    } catch (error) {
      report(definition, 'failed');
      // Beans that took an early reference to this one go with it.
      if (singleton) yield* singletons.destroy(name);
      if (error instanceof BeanCreationException) throw error;
      throw new BeanCreationException(name, 'an unexpected exception', error);
    } finally {
      this.#creating.delete(name);
    }
  }

  *#createFirst(other: string, name: string, byType: boolean): Task {
    if (this.singletons.dependsOn(other, name)) {
      throw new BeanCycle([name, other, name], `it and ${other} depend on each other`);
    }
    this.singletons.addDependency(name, other);
    yield* wrapFailure(nested(this.get(other, `${name} names it in @DependsOn`)), (error) =>
      error instanceof NoSuchBean || (byType && error instanceof BeanCreationException)
        ? new BeanCreationException(name, `@DependsOn("${other}") is not met`, error)
        : error,
    );
  }

  #rejectCycle(name: string): void {
    if (!this.#creating.has(name)) return;
    if (this.#creating.get(name)!.thread !== run.thread) {
      run.refuse(`Two threads want ${name} while it is created. Spring's locks are not modelled.`);
    }
    const path = [...this.#creating.keys(), name];
    const cycle = path.slice(path.indexOf(name));
    throw new BeanCycle(cycle, `it is part of the cycle ${cycle.join(' -> ')}`, IN_CREATION);
  }

  /** DefaultSingletonBeanRegistry#getSingleton */
  earlyReference(name: string): Bean | undefined {
    const creation = this.#creating.get(name);
    if (creation?.thread !== run.thread) return undefined;
    if (creation.bean && !creation.handedOut) {
      creation.handedOut = { ...creation.bean, exposed: creation.bean.target };
      for (const { early } of this.processors) early?.(creation.handedOut);
    }
    return creation.handedOut;
  }

  /** AbstractAutowireCapableBeanFactory#doCreateBean */
  *#create(definition: Registration): Task<Bean> {
    const { name } = definition;
    const singleton = definition.scope !== 'prototype';
    const creation = this.#creating.get(name)!;
    const target = yield* this.#instantiate(definition);
    this.registry.setType(definition, definition.actualType?.(target) ?? definition.type);
    const { annotationsApply } = this;
    const bean: Bean = { ...definition, target, exposed: target, annotationsApply };
    if (singleton && this.allowsCircularReferences) creation.bean = bean;
    if (definition.proxyBeanMethods) this.#interceptBeanMethods(bean);
    yield* wrapFailure(initialise(this, bean), (error) =>
      error instanceof BeanCreationException && error.bean === name
        ? error
        : new BeanCreationException(name, 'its initialisation failed', error),
    );

    const users = [...(this.singletons.dependents.get(name) ?? [])].join(', ');
    if (creation.handedOut && bean.exposed === target) bean.exposed = creation.handedOut.exposed;
    else if (creation.handedOut && users) {
      const problem = `${users} got it before it was wrapped in a proxy`;
      throw new BeanCreationException(name, problem, undefined, IN_CREATION);
    }
    if (!singleton) return bean;
    bean.disposal = disposalOf(this, bean);
    this.singletons.finished.set(name, bean);
    return bean;
  }

  /** AbstractAutowireCapableBeanFactory#createBeanInstance */
  *#instantiate(definition: Registration): Task<object> {
    const { name, type, factory, parameters = [] } = definition;
    let owner: Bean | undefined;
    if (definition.owner && !factory?.static) {
      owner = yield* this.get(definition.owner, `it declares the @Bean method for ${name}`);
      this.singletons.addDependency(name, definition.owner);
    }
    const injectable = factory || this.annotationsApply;
    const args = injectable ? yield* inject(this, definition, parameters, true) : [];
    const create = (): object => definition.create(args, owner?.target);
    const method = factory?.method.split('(')[0] ?? 'constructor';
    const source = factory ? factory.source : sourceOf(type, method);
    try {
      if (args.length < parameters.length) {
        throw new SpringException('NoSuchMethodException', 'It is created before injection works');
      }
      if (definition.quiet) return (yield* complete(create())) as object;
      const call = { hook: 'constructor-injection', bean: name, method } as const;
      const target = yield* traceCall(call, { source }, create);
      if (target != null && (run.options.yieldsCalls || Object(target) === target)) return target;
      return run.refuse(`${method}() must return an object to be modelled as a bean.`);
    } catch (error) {
      const problem = factory ? `${method}() threw` : 'its constructor threw';
      const cause = new BeansException('BeanInstantiationException', `No ${type.name} made`, error);
      throw new BeanCreationException(name, problem, cause);
    }
  }

  /** ConfigurationClassEnhancer: one `@Bean` method calling another gets the container's bean. */
  #interceptBeanMethods({ beans = [], target }: Bean): void {
    for (const { name, factory } of beans) {
      if (!factory || factory.static) continue;
      Reflect.set(target, factory.method, () =>
        handOver(`${factory.method}()`, this.#getForCaller(name)),
      );
    }
  }

  *#getForCaller(name: string): Task<object> {
    const caller = [...this.#creating.keys()].at(-1);
    const bean = yield* this.get(name, 'its method is called');
    if (caller) this.singletons.addDependency(caller, name);
    return bean.exposed;
  }
}
