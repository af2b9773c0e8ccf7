import type { RunOptions } from '../../../runtime/boot/simulate';
import { CACHING_AFTER_DESTRUCTION } from '../../../runtime/context/auto-proxy';
import { SCHEDULING_IN_CLOSE } from '../../../runtime/context/scheduling';
import type { Trace } from '../../../runtime/trace';
import type { BootVersion } from '../../../runtime/versions';
import { checkAgainstRecording, compareRuns, type Agreement } from '../../../trace/compare';
import { isObservation } from '../../../trace/labels';
import type { ObservedRun, RecordedStep } from '../../../trace/recording';
import type { Family, Spec } from './families';

/** What the generator can reach and the runtime does not model. Any other refusal is a mismatch. */
const KNOWN_REFUSALS = [CACHING_AFTER_DESTRUCTION, SCHEDULING_IN_CLOSE];

export interface GeneratedAgreement extends Agreement {
  /** The runtime agreed with Spring until it gave up with this message. */
  refusal?: string;
}

async function agreementOf(
  run: (options: RunOptions) => Promise<Trace>,
  observed: ObservedRun,
): Promise<GeneratedAgreement> {
  let trace!: Trace;
  const agreement = await checkAgainstRecording(
    async (options) => (trace = await run(options)),
    observed,
  );
  const { outcome } = trace;
  if (outcome.kind !== 'refused' || !KNOWN_REFUSALS.includes(outcome.message)) return agreement;
  const onMain = ({ thread }: RecordedStep): boolean => /^(main|shutdown-hook)$/.test(thread);
  const steps = trace.steps.filter(isObservation).filter(onMain);
  const soFar = { steps: observed.steps.filter(onMain).slice(0, steps.length), outcome };
  return compareRuns(['', soFar], ['', { steps, outcome }])
    ? agreement
    : { unorderedSteps: agreement.unorderedSteps, refusal: outcome.message };
}

/** Runs the application in each of its family's ways, and gives the first that differs from Spring. */
export async function generatedAgreement(
  { runs }: Family,
  app: Spec,
  boot: BootVersion,
  observed: ObservedRun,
): Promise<GeneratedAgreement> {
  let agreement!: GeneratedAgreement;
  for (const [way, run] of Object.entries(runs)) {
    agreement = await agreementOf((options) => run(app, { ...options, boot }), observed);
    if (agreement.difference)
      return { ...agreement, difference: `Run from its ${way}:\n${agreement.difference}` };
  }
  return agreement;
}
