import { worded } from '../process/exceptions';
import { run } from '../process/run';
import { logFailure, wrapFailure, type Task } from '../process/task';
import type { Call } from '../trace';
import { isA, report, type Bean } from './bean';
import type { BeanFactory } from './bean-factory';
import { inject } from './dependencies';
import { BeanCreationException, BeansException } from './exceptions';
import { ask, hasMethod, invokeOnTarget } from './invocation';
import { inAnyOrder } from './order';

type Annotation = 'postConstruct' | 'preDestroy';

/**
 * InitDestroyAnnotationBeanPostProcessor: superclass first on the way up and last on the way
 * down. An overridden method runs once, in the place of the first class that marks it.
 */
export function annotatedMethods(bean: Bean, annotation: Annotation): string[][] {
  const classes = (bean.annotationsApply && bean.type.hierarchy) || [];
  const seen = new Set<string>();
  return (annotation === 'preDestroy' ? classes.toReversed() : classes).map((members) =>
    (members[annotation] ?? [])
      .filter(
        ({ method, javax }) => (run.behaviour.javaxAnnotations || !javax) && !seen.has(method),
      )
      .map(({ method }) => (seen.add(method), method)),
  );
}

export function* invokeAnnotated(bean: Bean, annotation: Annotation): Task {
  const hook = annotation === 'postConstruct' ? 'post-construct' : 'pre-destroy';
  const invoke = annotation === 'postConstruct' ? invokeInit : invokeOnTarget;
  const callOf = (method: string): Call => ({ hook, bean: bean.name, method });
  for (const methods of annotatedMethods(bean, annotation)) {
    yield* inAnyOrder(methods, callOf, (method) => invoke(bean, callOf(method)));
  }
}

/** A method that several mechanisms name runs once, for the first of them. */
function unannotated(
  bean: Bean,
  annotation: Annotation,
  methods: (string | undefined)[],
): string[] {
  const taken = annotatedMethods(bean, annotation).flat();
  return [...new Set(methods)].flatMap((each) => (each && !taken.includes(each) ? each : []));
}

function invokeInit(bean: Bean, call: Pick<Call, 'hook' | 'method'>): Task<unknown> {
  const wrap = (cause: unknown): Error => {
    const error = new BeanCreationException(bean.name, `${call.method}() threw`, cause);
    // Spring's other messages name the class file, whose path is not known here.
    if (call.hook !== 'post-construct') return error;
    const start = `Error creating bean with name '${bean.name}'`;
    return worded(error, `${start}: Invocation of init method failed`);
  };
  return wrapFailure(invokeOnTarget(bean, call), wrap);
}

function requireMethod({ target, type }: Bean, method: string): void {
  if (hasMethod(target, method)) return;
  const problem = `${type.name} has no method ${method}()`;
  throw new BeansException('BeanDefinitionValidationException', problem);
}

/** AbstractAutowireCapableBeanFactory#populateBean */
function* populate(factory: BeanFactory, bean: Bean): Task {
  const { type, target } = bean;
  for (const { fields = [], setters = [] } of (bean.annotationsApply && type.hierarchy) || []) {
    for (const { field, dependency } of fields) {
      const [value] = yield* inject(factory, bean, [dependency]);
      if (value !== null) Object.assign(target, { [field]: value });
    }
    for (const { method, parameters } of setters) {
      const args = yield* inject(factory, bean, parameters);
      if (parameters.some(({ nullable }, at) => args[at] === null && !nullable)) continue;
      yield* invokeOnTarget(bean, { hook: 'setter-injection', method, args });
    }
  }
}

/** AbstractAutowireCapableBeanFactory#populateBean, then #initializeBean */
export function* initialise(factory: BeanFactory, bean: Bean): Task {
  const { type, target, initMethod, destroyMethod } = bean;
  const { environment: Environment, applicationContext: ApplicationContext, processors } = factory;
  yield* populate(factory, bean);
  const awareness = { BeanName: bean.name, Environment, ApplicationContext };
  for (const [what, value] of Object.entries(awareness)) {
    if (isA(type, `${what}Aware`)) ask(target, `set${what}`, [value]);
  }

  for (const { before } of processors) if ((yield* before?.(bean) ?? []) === null) break;
  const byInterface = isA(type, 'InitializingBean') ? 'afterPropertiesSet' : undefined;
  for (const method of unannotated(bean, 'postConstruct', [byInterface, initMethod])) {
    const hook = method === byInterface ? 'initializing-bean' : 'init-method';
    if (hook === 'init-method') requireMethod(bean, method);
    yield* invokeInit(bean, { hook, method });
  }
  for (const { after } of processors) if ((yield* after?.(bean) ?? []) === null) break;
  if (destroyMethod && bean.scope !== 'prototype') requireMethod(bean, destroyMethod);
}

/** DisposableBeanAdapter. Without a named method, Spring looks for a usual one. */
export function disposalOf({ processors }: BeanFactory, bean: Bean): Bean['disposal'] {
  const byInterface = isA(bean.type, 'DisposableBean') ? 'destroy' : undefined;
  const usual = bean.factory && ['close', 'shutdown'].find((each) => hasMethod(bean.target, each));
  const inferred = byInterface ?? (isA(bean.type, 'AutoCloseable') ? 'close' : usual);
  const steps = processors.flatMap(({ disposal }) => disposal?.(bean) || []);
  for (const method of unannotated(bean, 'preDestroy', [
    byInterface,
    bean.destroyMethod ?? inferred,
  ])) {
    const hook = method === byInterface ? 'disposable-bean' : 'destroy-method';
    steps.push(() => logFailure(invokeOnTarget(bean, { hook, method })));
  }
  return steps.length ? [...steps, () => report(bean, 'destroyed')] : undefined;
}
