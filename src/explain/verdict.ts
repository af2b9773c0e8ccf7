import type { Prediction } from './order/prediction';
import type { Verdict } from './report';
import { asFinding } from './rules';
import type { Fault, Stop } from './rules/finding';
import { at } from './wording';

type Stopping = Fault & { stop: Stop };

const OPENINGS = {
  fails: ['The start fails', 'The start may fail'],
  hangs: ['The start hangs', 'The start may hang'],
  exits: ['The process exits before it is ready', 'The process may exit before it is ready'],
};

const isCertain = ({ severity, stop }: Stopping): boolean => severity === 'error' && stop.certain;

/** The first fault that is certain to end the start, or else the first that may. */
function decisive(faults: Fault[]): Stopping | undefined {
  const stopping = faults
    .filter((fault): fault is Stopping => !!fault.stop && fault.severity !== 'note')
    .sort((a, b) => a.stop.firstSkipped - b.stop.firstSkipped);
  return stopping.find(isCertain) ?? stopping[0];
}

function whyUnknown({ cutShort, application }: Prediction, faults: Fault[]): string | undefined {
  if (cutShort) return `The order is incomplete. ${cutShort}`;
  const doubt = faults.find(({ stop }) => stop && stop.outcome !== 'exits');
  if (doubt)
    return `Unless something that was not followed prevents it, ${doubt.stop!.cause} (${at(doubt)}).`;
  const nothingFound = 'Nothing in what was read would stop it, but';
  if (!application.launch.main) return `${nothingFound} there is no main class.`;
  return application.complete ? undefined : `${nothingFound} part of the project was not read.`;
}

export function verdictOn(prediction: Prediction, faults: Fault[]): Verdict {
  const fault = decisive(faults);
  if (fault) {
    const { file, line, stop } = fault;
    const { outcome, bean, step, cause } = stop;
    const outcomeCertain = isCertain(fault);
    const opening = OPENINGS[outcome][outcomeCertain ? 0 : 1];
    const sentence = `${opening}: ${cause} (${at(fault)}).`;
    const where = { file, line, bean, step };
    return { outcome, outcomeCertain, where, finding: asFinding(fault), sentence };
  }
  const unknown = whyUnknown(prediction, faults);
  if (unknown) return { outcome: 'unknown', sentence: `Whether it starts is unknown. ${unknown}` };
  const sentence = 'No fault found that would stop the start. Nothing was run.';
  return { outcome: 'no-fault-found', sentence };
}

/** The index of the first step that a certain fault keeps from running. Infinity if there is none. */
export function firstStepNotReached(faults: Fault[]): number {
  const fault = decisive(faults);
  return fault && isCertain(fault) ? fault.stop.firstSkipped : Infinity;
}
