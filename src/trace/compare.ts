import type { RunOptions } from '../runtime/boot/simulate';
import type { Call, Outcome, Step, Trace } from '../runtime/trace';
import { callLabel, isRecordable, stepLabel } from './labels';
import type { ObservedRun, RecordedOutcome, RecordedStep } from './recording';
import { sideBySide } from './side-by-side';

/** These never overlap: main waits for its own requests, and ends before the shutdown hook. */
const MAIN_SEQUENCE = ['main', 'http', 'shutdown-hook'];

interface Run {
  steps: RecordedStep[];
  outcome: Outcome | RecordedOutcome;
}

export interface Agreement {
  /** Both traces side by side, with the first difference marked. Absent if they agree. */
  difference?: string;
  /** How many steps were in a group whose order Spring leaves open. */
  unorderedSteps: number;
}

function describeCall(call: Call): string {
  const isBeanMethod = call.hook === 'constructor-injection' && call.method !== 'constructor';
  return `${callLabel(call)} [${isBeanMethod ? `@Bean ${call.method}` : call.hook}]`;
}

/** Everything about a step that is compared. */
export function describeStep(step: RecordedStep): string {
  const text = step.kind === 'hook' ? describeCall(step) : stepLabel(step);
  return step.thread === 'main' ? text : `${text} on ${step.thread}`;
}

/** Everything about an outcome that is compared. */
export function describeOutcome(outcome: Outcome | RecordedOutcome): string[] {
  const lines = [`outcome: ${outcome.kind}`];
  if ('error' in outcome) {
    lines.push(...outcome.error.map(({ name, bean }) => `  ${name}${bean ? ` (${bean})` : ''}`));
  }
  if ('threads' in outcome) lines.push(`  alive: ${[...outcome.threads].sort().join(', ')}`);
  if ('call' in outcome && outcome.call) lines.push(`  in ${describeCall(outcome.call)}`);
  if ('message' in outcome) lines.push(`  ${outcome.message}`);
  return lines;
}

/** Drops what varies with a run's length: repeats on other threads, and in a loop that holds main. */
export function withoutRepeats({ steps, outcome }: Run): RecordedStep[] {
  const seen = new Set<string>();
  const isFirst = steps.map((step) => seen.size < seen.add(describeStep(step)).size);
  const inMain = steps.map((step) => MAIN_SEQUENCE.includes(step.thread));
  const loopFrom =
    outcome.kind === 'stuck' ? steps.findLastIndex((_, i) => inMain[i] && isFirst[i]) : Infinity;
  return steps.filter((_, i) => isFirst[i] || (inMain[i] && i < loopFrom));
}

/** The main sequence, then each other thread's, then the outcome. */
function comparedLines(run: Run): string[] {
  const steps = withoutRepeats(run);
  const sequenceOf = ({ thread }: RecordedStep) => (MAIN_SEQUENCE.includes(thread) ? '' : thread);
  const sequences = [...new Set(steps.map(sequenceOf))].sort();
  return [
    ...sequences.flatMap((name) => steps.filter((s) => sequenceOf(s) === name).map(describeStep)),
    ...describeOutcome(run.outcome),
  ];
}

/** Shows where two runs part, under the given headings. Undefined if they are the same. */
export function compareRuns(left: [string, Run], right: [string, Run]): string | undefined {
  return sideBySide([left[0], comparedLines(left[1])], [right[0], comparedLines(right[1])]);
}

/** Where Spring leaves an order open, makes the runtime take the one that Spring took. */
function followRecording({ steps }: ObservedRun): RunOptions['pickTied'] {
  const recorded = steps.map((step) => (step.kind === 'hook' ? describeCall(step) : ''));
  return (tied: Call[], stepsSoFar: readonly Step[]): number => {
    const made = stepsSoFar.flatMap((step) => (step.kind === 'hook' ? [describeCall(step)] : []));
    const positions = tied.map(describeCall).map((call) => {
      const occurrences = recorded.flatMap((other, index) => (other === call ? [index] : []));
      return occurrences[made.filter((other) => other === call).length] ?? Infinity;
    });
    return positions.indexOf(Math.min(...positions));
  };
}

/** Runs a program on the runtime, and compares all that a probe can see with real Spring Boot. */
export async function checkAgainstRecording(
  run: (options: RunOptions) => Promise<Trace>,
  observed: ObservedRun,
): Promise<Agreement> {
  const trace = await run({ pickTied: followRecording(observed) });
  const steps = trace.steps.filter(isRecordable);
  return {
    difference: compareRuns(
      ['Spring Boot', observed],
      ['runtime', { steps, outcome: trace.outcome }],
    ),
    unorderedSteps: steps.filter((step) => step.tie).length,
  };
}
