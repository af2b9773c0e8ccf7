import type { ApplicationContext, Class } from '../../runtime/context/application-context';
import { isObservation, stepLabel } from '../../trace/labels';
import { simulate, SpringApplication, type RunOptions, type Trace } from '../../typescript/api';

export const NON_WEB = { properties: { 'spring.main.web-application-type': 'none' } };

/** Starts the classes as an application, then hands its context to `then`. */
export function start(
  classes: Class[],
  options: RunOptions = {},
  then?: (context: ApplicationContext) => unknown,
): Promise<Trace> {
  return simulate(async (args) => {
    const context = await SpringApplication.run(classes, args);
    await then?.(context);
  }, options);
}

export function labels({ steps }: Trace): string[] {
  return steps.filter(isObservation).map(stepLabel);
}

/** The program's own steps but constructors, each with its thread unless that is main. */
export function story({ steps }: Trace): string[] {
  return steps
    .filter(isObservation)
    .filter(
      (step) =>
        step.kind === 'log' || (step.kind === 'hook' && step.hook !== 'constructor-injection'),
    )
    .map((step) => `${step.thread === 'main' ? '' : `[${step.thread}] `}${stepLabel(step)}`);
}

export function logs({ steps }: Trace): string[] {
  return steps.flatMap((step) => (step.kind === 'log' ? [step.text] : []));
}

/** What ended `main`, outermost exception first. */
export function failure({ outcome }: Trace): string[] {
  return 'error' in outcome ? outcome.error.map(({ name, message }) => `${name}: ${message}`) : [];
}

export function refusal({ outcome }: Trace): string | undefined {
  return outcome.kind === 'refused' ? outcome.message : undefined;
}
