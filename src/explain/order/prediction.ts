import { findAnnotation } from '../../java/source/annotations';
import { typeOf } from '../../java/source/expression-types';
import type { JavaClass, JavaMethod } from '../../java/source/model';
import { asCall } from '../../java/source/syntax';
import { visitsOf } from '../../java/source/visits';
import { runApplication, simulate } from '../../runtime';
import type { Stage, Trace } from '../../runtime/trace';
import { isOfType, type Bean } from '../beans/bean';
import type { Application } from '../project/application';
import { listed } from '../wording';
import { defineContexts, type Context } from './contexts';
import { traceSteps, type Traced } from './steps';
import { WiringFaults } from './wiring-faults';

/** What the runtime made of one application. */
export interface Prediction {
  application: Application;
  beans: Bean[];
  /** The classes and `@Bean` methods that a profile or a condition leaves out, each with a sentence that says why. */
  inactive: Map<JavaClass | JavaMethod, string>;
  traced: Traced[];
  /** The stage in which each bean was first created. */
  created: Map<Bean, Stage>;
  /** The beans that were created before all post-processors were, each with the one that needed it. */
  createdForPostProcessor: Map<Bean, Bean>;
  faults: WiringFaults;
  /** Whether `@Async` has any effect. */
  asyncEnabled: boolean;
  /** Why the runtime did not get to the end, if it did not. */
  cutShort?: string;
  /** Some beans are registered in a way that is not followed. */
  unclear: boolean;
  assumptions: string[];
}

const MAX_ATTEMPTS = 20;

function mainStartsContext({ launch: { main } }: Application): boolean {
  return (main?.methods ?? []).some(
    (method) =>
      method.name === 'main' &&
      visitsOf(method).some(({ node, guarded }) => {
        const { name, receiver } = asCall(node) ?? {};
        if (name !== 'start' || !receiver || guarded) return false;
        return !!typeOf(receiver, method)?.key.endsWith('ApplicationContext');
      }),
  );
}

async function simulateToEnd(
  application: Application,
  contexts: Context[],
  faults: WiringFaults,
): Promise<Trace> {
  const { definition } = contexts.at(-1)!;
  const starts = mainStartsContext(application);
  for (let attempt = 1; ; attempt++) {
    let failure: unknown;
    const main = async (): Promise<void> => {
      try {
        const context = await runApplication(definition);
        if (starts) await context.start();
      } catch (error) {
        throw (failure = error);
      }
    };
    const trace = await simulate(main, { boot: application.boot, replaceUnmet: faults.substitute });
    if (attempt < MAX_ATTEMPTS && 'error' in trace.outcome && faults.removeCause(failure)) continue;
    for (const error of contexts.flatMap(({ failedCalls }) => failedCalls))
      faults.recordCycle(error);
    return trace;
  }
}

function firstCreations(traced: Traced[]): Map<Bean, Stage> {
  const created = new Map<Bean, Stage>();
  for (const { bean, step } of traced) {
    if (bean && step.kind === 'bean' && !created.has(bean)) created.set(bean, step.stage);
  }
  return created;
}

function createdForPostProcessors(traced: Traced[]): Map<Bean, Bean> {
  const needed = new Map<Bean, Bean>();
  const inCreation: Bean[] = [];
  for (const { bean, step } of traced) {
    if (!bean || step.kind !== 'bean' || step.stage !== 'post-processors') continue;
    if (step.state !== 'creating') {
      inCreation.pop();
      continue;
    }
    const isProcessor =
      isOfType(bean, 'BeanPostProcessor') || isOfType(bean, 'BeanFactoryPostProcessor');
    if (inCreation.length && !isProcessor) needed.set(bean, inCreation[0]);
    inCreation.push(bean);
  }
  return needed;
}

function whyCutShort({ outcome }: Trace): string | undefined {
  if ('message' in outcome) return outcome.message;
  return 'error' in outcome ? `${outcome.error.at(-1)!.message}.` : undefined;
}

function describeContexts(contexts: Context[]): string[] {
  const unknownNames = contexts.flatMap((context) => context.unknownNames);
  return [
    ...new Set(contexts.flatMap(({ unclear }) => unclear)),
    ...(unknownNames.length
      ? [`@DependsOn names ${listed(unknownNames)}, which the source does not define.`]
      : []),
    ...(contexts.some(({ beans }) => beans.some(({ conditional }) => conditional))
      ? ['A bean whose condition the source does not settle is shown, as conditional.']
      : []),
    'Beans from libraries are not shown, and can have yours created earlier.',
    'No method is run: beans that one looks up, and events that it publishes, are not shown.',
  ];
}

export async function predictStartup(application: Application): Promise<Prediction> {
  const contexts = defineContexts(application);
  const beans = contexts.flatMap((context) => context.beans);
  const faults = new WiringFaults(beans, contexts.at(-1)!.ids);
  const trace = await simulateToEnd(application, contexts, faults);
  const asyncEnabled =
    !application.launch.main ||
    beans.some(
      ({ declaration: type }) => 'kind' in type && findAnnotation(type, type, 'EnableAsync'),
    );
  const traced = traceSteps(trace.steps, contexts, asyncEnabled);
  return {
    application,
    beans,
    inactive: new Map(contexts.flatMap(({ inactive }) => [...inactive])),
    traced,
    created: firstCreations(traced),
    createdForPostProcessor: createdForPostProcessors(traced),
    faults,
    asyncEnabled,
    cutShort: whyCutShort(trace),
    unclear: contexts.some(({ unclear }) => unclear.length),
    assumptions: [...application.assumptions, ...describeContexts(contexts)],
  };
}
