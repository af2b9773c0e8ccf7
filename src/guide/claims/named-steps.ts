import { dependencyPath } from '../../trace/dependency-path';
import type { RecordedOutcome, RecordedStep } from '../../trace/recording';
import { callLabel, isObservation, stepLabel } from '../../trace/labels';
import type { Outcome, Step } from '../../runtime/trace';

export interface TraceOrRecording {
  steps: readonly (Step | RecordedStep)[];
  outcome: Outcome | RecordedOutcome;
}

/** A step, or a fact about the end of the run, as claims see it. */
export interface NamedStep extends Pick<Step, 'tie' | 'endless'> {
  /** The fullest name first. */
  names: string[];
  /** From 1. The facts about the end share the last position. */
  position: number;
  thread?: string;
}

function endNames(outcome: TraceOrRecording['outcome']): string[][] {
  const kind = `outcome: ${outcome.kind}`;
  const call = outcome.kind === 'stuck' && outcome.call;
  const error = 'error' in outcome ? outcome.error : [];
  const path = dependencyPath(error);
  return [
    call ? [`${kind} in ${callLabel(call)}`, kind] : [kind],
    ...error.map(({ name, bean }) => [
      ...(bean ? [`error: ${name} in ${bean}`] : []),
      `error: ${name}`,
    ]),
    ...(path.length > 1 ? [[`path: ${path.join(' -> ')}`]] : []),
    ...('threads' in outcome ? outcome.threads.map((thread) => [`alive: ${thread}`]) : []),
  ];
}

export function nameSteps({ steps, outcome }: TraceOrRecording): NamedStep[] {
  const observed = (steps as Step[]).filter(isObservation);
  return [
    ...observed.map((step, index) => {
      const { thread, tie, endless } = step;
      return { names: [stepLabel(step)], position: index + 1, thread, tie, endless };
    }),
    ...endNames(outcome).map((names) => ({ names, position: observed.length + 1 })),
  ];
}

interface Reference {
  label: string;
  /** An index among the steps of that label; -1 for the last. */
  index?: number;
  thread?: string;
}

/** Reads `2nd [task-1] poller.poll()`. No label starts with an ordinal or a bracket. */
export function parseReference(text: string): Reference {
  const [, nth, last, thread, label] =
    /^(?:([1-9]\d*)(?:st|nd|rd|th) |(last) )?(?:\[(.+?)\] )?(.*)$/s.exec(text)!;
  return { label, thread, index: last ? -1 : nth ? Number(nth) - 1 : undefined };
}

/** Every step that a claim means by the given text. */
export function findSteps(steps: NamedStep[], text: string): NamedStep[] {
  const { label, thread, index } = parseReference(text);
  const found = steps.filter(
    (step) => step.names.includes(label) && (thread === undefined || step.thread === thread),
  );
  return index === undefined ? found : found.slice(index, index + 1 || undefined);
}

/** One line to a step, each as a claim would write it. */
export function listSteps(steps: NamedStep[]): string {
  return steps
    .map(({ names, position, thread = 'main', tie, endless }) =>
      [
        String(position).padStart(4),
        thread !== 'main' && `[${thread}]`,
        names[0],
        tie && '  (tied)',
        endless && '  (endless)',
      ]
        .filter(Boolean)
        .join(' '),
    )
    .join('\n');
}
