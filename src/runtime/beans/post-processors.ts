import { complete, logFailure, type Task } from '../process/task';
import { isA, type Bean, type Registration } from './bean';
import type { BeanFactory, BeanPostProcessor } from './bean-factory';
import { annotatedMethods, invokeAnnotated } from './callbacks';
import { callMethod, hasMethod } from './invocation';
import { Ordered, PRIORITY, rankOf, sortByRank } from './order';

function applicationProcessor(processor: Bean): BeanPostProcessor {
  const step = (method: string) =>
    function* (bean: Bean): Task<unknown> {
      if (bean.infrastructure || !hasMethod(processor.exposed, method)) return;
      const result = yield* complete(
        callMethod(processor.exposed, method, [bean.exposed, bean.name]),
      );
      bean.exposed = result ?? bean.exposed;
      return result ?? null;
    };
  return {
    rank: rankOf(processor),
    before: step('postProcessBeforeInitialization'),
    after: step('postProcessAfterInitialization'),
  };
}

/**
 * PostProcessorRegistrationDelegate#registerBeanPostProcessors. A group only applies to beans
 * created after it, so what a post-processor depends on misses out. `createOrdered` gives Spring's
 * own members of the Ordered group.
 */
export function* registerPostProcessors(
  factory: BeanFactory,
  listenerDetector: BeanPostProcessor,
  createOrdered: () => BeanPostProcessor[],
): Task {
  const { registry, processors } = factory;
  const earlier = registry.ofType('BeanFactoryPostProcessor');
  yield* factory.getAll(earlier, 'factory post-processors are created before anything else');
  const definitions = registry.ofType('BeanPostProcessor');
  const groupOf = ({ type }: Registration): string | undefined =>
    ['PriorityOrdered', 'Ordered'].find((name) => isA(type, name));

  function* create(group?: string): Task<BeanPostProcessor[]> {
    const members = definitions.filter((definition) => groupOf(definition) === group);
    const beans = yield* factory.getAll(members, 'post-processors are created first');
    return beans.map(applicationProcessor);
  }
  const sorted = (group: BeanPostProcessor[]): BeanPostProcessor[] =>
    sortByRank(group, ({ rank }) => rank);

  processors.push(listenerDetector);
  const annotations: BeanPostProcessor = {
    rank: PRIORITY + Ordered.LOWEST_PRECEDENCE - 3,
    before: (bean) => invokeAnnotated(bean, 'postConstruct'),
    disposal: (bean) =>
      annotatedMethods(bean, 'preDestroy').flat().length > 0 &&
      (() => logFailure(invokeAnnotated(bean, 'preDestroy'))),
  };
  processors.push(...sorted([annotations, ...(yield* create('PriorityOrdered'))]));
  factory.annotationsApply = true;

  const ordered = createOrdered();
  processors.push(...sorted([...(yield* create('Ordered')), ...ordered]));
  processors.push(...(yield* create()));

  // Spring's own processors go to the end, which is why others precede @PostConstruct.
  const internal = ordered.filter(({ isInternal }) => isInternal);
  for (const processor of [annotations, ...internal, listenerDetector]) {
    processors.push(...processors.splice(processors.indexOf(processor), 1));
  }
}
